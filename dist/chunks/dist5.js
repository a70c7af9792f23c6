export { t as imageMeta } from "../vendor/image-meta.js";
