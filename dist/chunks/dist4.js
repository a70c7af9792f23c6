export { n as createOpenAI } from "../vendor/ai-sdk-openai.js";
