import { t as require_jpeg_js } from "../vendor/jpeg-js.js";
export default require_jpeg_js();
export {};
