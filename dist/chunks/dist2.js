export { r as createGoogleGenerativeAI } from "../vendor/ai-sdk-google.js";
