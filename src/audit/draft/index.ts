import type { Rule } from "../rule.ts";
import { authorNote } from "./author-note.ts";
import { todo } from "./todo.ts";

export const draftRules: readonly Rule[] = [todo, authorNote];
