import { t as require_ignore } from "../vendor/ignore.js";
export default require_ignore();
export {};
