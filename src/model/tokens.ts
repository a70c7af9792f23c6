/** LaTeX takes a token for three or four characters, and CJK text about one for each. This errs on the high side. */
export function estimateTokens(text: string): number {
  const wide = text.length - text.replace(/[\u2E80-\uD7FF]/g, "").length;
  return Math.ceil((text.length - wide) / 3 + wide * 1.2);
}

export interface Usage {
  readonly input: number;
  readonly output: number;
}

/** Tokens are set aside before a call and settled after it, so that calls side by side cannot overspend together. */
export class TokenBudget {
  readonly limit: number;
  #used: Usage = { input: 0, output: 0 };
  #reserved = 0;
  #waiting: (() => void)[] = [];

  constructor(limit: number) {
    this.limit = limit;
  }

  get used(): Usage {
    return this.#used;
  }

  /** False if spending so many would pass this share of the limit. Waits for other calls when they may leave room. */
  async reserve(tokens: number, share: number): Promise<boolean> {
    const left = (): number => this.limit * share - this.#used.input - this.#used.output;
    while (tokens <= left() && tokens > left() - this.#reserved) {
      await new Promise<void>((resume) => this.#waiting.push(resume));
    }
    if (tokens > left()) return false;
    this.#reserved += tokens;
    return true;
  }

  settle(reserved: number, { input, output }: Usage): void {
    this.#reserved -= reserved;
    this.#used = { input: this.#used.input + input, output: this.#used.output + output };
    for (const resume of this.#waiting.splice(0)) resume();
  }
}
