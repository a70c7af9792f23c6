export { n as createAnthropic } from "../vendor/ai-sdk-anthropic.js";
