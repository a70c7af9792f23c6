export { t as execa } from "../vendor/execa.js";
