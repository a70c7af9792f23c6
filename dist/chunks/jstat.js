import { t as require_jstat } from "../vendor/jstat.js";
export default require_jstat();
export {};
