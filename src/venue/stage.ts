export const STAGES = ["draft", "anonymous", "preprint", "camera-ready"] as const;
export type Stage = (typeof STAGES)[number];
