import { t as require_picomatch } from "../vendor/picomatch.js";
export default require_picomatch();
export {};
