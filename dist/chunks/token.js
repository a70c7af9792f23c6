import { n as require_token } from "../vendor/vercel-oidc.js";
export default require_token();
export {};
