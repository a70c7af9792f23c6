import type { Rule } from "../rule.ts";
import { acknowledgements } from "./acknowledgements.ts";
import { author } from "./author.ts";
import { metadata } from "./metadata.ts";
import { selfCitation } from "./self-citation.ts";
import { url } from "./url.ts";

export const anonRules: readonly Rule[] = [author, acknowledgements, url, selfCitation, metadata];
