import type { Rule } from "../rule.ts";
import { bookmarks } from "./bookmarks.ts";
import { metadata } from "./metadata.ts";

export const pdfRules: readonly Rule[] = [metadata, bookmarks];
