import { r as require_token_util } from "../vendor/vercel-oidc.js";
export default require_token_util();
export {};
