export { n as parse, t as stringify } from "../vendor/smol-toml.js";
