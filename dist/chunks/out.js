import { t as require_out } from "../vendor/fast-glob.js";
export default require_out();
export {};
