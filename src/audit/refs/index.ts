import { gathering } from "../gather.ts";
import { sparingKit } from "../kit-instructions.ts";
import type { Rule } from "../rule.ts";
import { duplicateLabel } from "./duplicate-label.ts";
import { equationReference } from "./eqref.ts";
import { hardCoded } from "./hard-coded.ts";
import { labelBeforeCaption } from "./label-before-caption.ts";
import { labelLocation } from "./label-location.ts";
import { nameStyle } from "./name-style.ts";
import { orphanLabel } from "./orphan-label.ts";
import { subfigureStyle } from "./subfigure-style.ts";
import { referenceTie } from "./tie.ts";
import { undefinedReference } from "./undefined.ts";
import { unreferencedFloat } from "./unreferenced-float.ts";
import { wrongKind } from "./wrong-kind.ts";

export const refsRules: readonly Rule[] = [
  undefinedReference,
  duplicateLabel,
  labelBeforeCaption,
  wrongKind,
  sparingKit(unreferencedFloat),
  ...[hardCoded, referenceTie, nameStyle, equationReference, subfigureStyle].map(gathering),
  ...[labelLocation, orphanLabel].map(sparingKit),
];
