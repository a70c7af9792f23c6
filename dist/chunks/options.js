// src/pipeline/options.ts
const PRESETS = ["default", "strict"];
export { PRESETS as t };
