import { anonRules } from "./anon/index.ts";
import { arxivRules } from "./arxiv/index.ts";
import { bibRules } from "./bib/index.ts";
import { buildRules } from "./build/index.ts";
import { citeRules } from "./cite/index.ts";
import { codeRules } from "./code/index.ts";
import { draftRules } from "./draft/index.ts";
import { figureRules } from "./figure/index.ts";
import { finalRules } from "./final/index.ts";
import { hygieneRules } from "./hygiene/index.ts";
import { layoutRules } from "./layout/index.ts";
import { mathRules } from "./math/index.ts";
import { numbersRules } from "./numbers/index.ts";
import { pdfRules } from "./pdf/index.ts";
import { preambleRules } from "./preamble/index.ts";
import { proofRules } from "./proof/index.ts";
import { proposalRules } from "./proposal/index.ts";
import { proseRules } from "./prose/index.ts";
import { refsRules } from "./refs/index.ts";
import type { Rule } from "./rule.ts";
import { tableRules } from "./table/index.ts";
import { typeRules } from "./type/index.ts";
import { unitsRules } from "./units/index.ts";
import { venueRules } from "./venue/index.ts";

export const RULES: readonly Rule[] = [
  ...buildRules,
  ...refsRules,
  ...citeRules,
  ...draftRules,
  ...venueRules,
  ...proposalRules,
  ...anonRules,
  ...finalRules,
  ...hygieneRules,
  ...arxivRules,
  ...bibRules,
  ...numbersRules,
  ...tableRules,
  ...figureRules,
  ...typeRules,
  ...unitsRules,
  ...mathRules,
  ...proofRules,
  ...layoutRules,
  ...preambleRules,
  ...pdfRules,
  ...codeRules,
  ...proseRules,
];
