import type { Span } from "../source.ts";
import type { Token } from "./tokens.ts";

export type Parameter =
  | { readonly kind: "required" }
  /** Without a default, a missing argument is xparse's "no value". */
  | {
      readonly kind: "optional";
      readonly opener: string;
      readonly closer: string;
      readonly fallback?: readonly Token[];
    }
  | { readonly kind: "flag"; readonly character: string }
  | { readonly kind: "delimited"; readonly delimiter: Token }
  /** Text that a `\def` demands before or between arguments. It takes no number. */
  | { readonly kind: "literal"; readonly token: Token };

export interface Macro {
  readonly kind: "macro";
  /** Undefined when they are declared in a way that Papergate does not follow. */
  readonly parameters: readonly Parameter[] | undefined;
  readonly body: readonly Token[];
  readonly definedAt: Span;
  readonly fromPackage: boolean;
  /** Another definition may be the one in force. */
  readonly maybe: boolean;
}

export type Meaning =
  | Macro
  /** `\let` to a command that the paper does not define. */
  | { readonly kind: "alias"; readonly name: string }
  | { readonly kind: "switch"; readonly value: boolean | undefined }
  /** `\drafttrue` and `\draftfalse`. */
  | { readonly kind: "setter"; readonly target: string; readonly value: boolean }
  | { readonly kind: "environment"; readonly begin: Macro; readonly end: Macro }
  /** An environment that takes its content as a last argument, or as `\BODY`. */
  | { readonly kind: "collector"; readonly macro: Macro }
  | { readonly kind: "verbatim"; readonly prints: boolean }
  /** An environment known only to hold ordinary text, such as a theorem. */
  | { readonly kind: "plain" };

export const environmentKey = (name: string): string => `environment ${name}`;
export const toggleKey = (name: string): string => `toggle ${name}`;

/** What each name means now. A local definition is undone when its group closes, as in TeX. */
export class Meanings {
  readonly #current = new Map<string, Meaning>();
  #saved: { name: string; meaning: Meaning | undefined; scope: number }[] = [];

  get(name: string): Meaning | undefined {
    return this.#current.get(name);
  }

  /** Scope 0 is global. */
  set(name: string, meaning: Meaning | undefined, scope: number): void {
    if (scope > 0) this.#saved.push({ name, meaning: this.#current.get(name), scope });
    else if (this.#saved.length > 0) this.#saved = this.#saved.filter((saved) => saved.name !== name);
    this.#assign(name, meaning);
  }

  leaveScopesAbove(scope: number): void {
    for (let saved = this.#saved.at(-1); saved && saved.scope > scope; saved = this.#saved.at(-1)) {
      this.#assign(saved.name, saved.meaning);
      this.#saved.pop();
    }
  }

  #assign(name: string, meaning: Meaning | undefined): void {
    if (meaning) this.#current.set(name, meaning);
    else this.#current.delete(name);
  }
}
