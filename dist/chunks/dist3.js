export { o as createOpenAICompatible } from "../vendor/ai-sdk-openai-compatible.js";
