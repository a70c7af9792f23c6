export { st as extractImages, ct as getDocumentProxy, lt as getResolvedPDFJS } from "../vendor/unpdf.js";
