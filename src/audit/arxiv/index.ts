import type { Rule } from "../rule.ts";
import { abstract } from "./abstract.ts";
import { bbl } from "./bbl.ts";
import { engine } from "./engine.ts";
import { figureFormat } from "./figure-format.ts";
import { fileName } from "./file-name.ts";
import { size } from "./size.ts";

export const arxivRules: readonly Rule[] = [fileName, figureFormat, size, engine, abstract, bbl];
