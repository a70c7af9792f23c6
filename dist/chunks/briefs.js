export { n as roleFor } from "./briefs2.js";
