import { t as require_png } from "../vendor/pngjs.js";
export default require_png();
export {};
