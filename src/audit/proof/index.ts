import type { Rule } from "../rule.ts";
import { circularProof } from "./circular.ts";
import { handWaving } from "./hand-waving.ts";
import { missingProof } from "./missing.ts";

export const proofRules: readonly Rule[] = [missingProof, circularProof, handWaving];
