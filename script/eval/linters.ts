import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";

export interface Warning {
  readonly file: string;
  readonly line: number;
  readonly kind: string;
}

const LINTERS = {
  chktex: { args: ["-q", "-I0", "-f", "%l: %n\n"], warning: /^(\d+): (\d+)$/gm },
  lacheck: { args: [], warning: /^"paper\.tex", line (\d+): (?!Could not open)(.*)$/gm },
} as const;
export type Linter = keyof typeof LINTERS;
export const LINTER_NAMES: readonly Linter[] = ["chktex", "lacheck"];

/** Runs a linter with its default settings on each file alone. Undefined if it is not installed. */
export async function lint(linter: Linter, texts: ReadonlyMap<string, string>): Promise<Warning[] | undefined> {
  const { args, warning } = LINTERS[linter];
  const cwd = mkdtempSync(join(tmpdir(), "papergate-eval-"));
  try {
    const warnings: Warning[][] = [];
    for (const [file, text] of texts) {
      writeFileSync(join(cwd, "paper.tex"), text);
      const { stdout, code } = await execa(linter, [...args, "paper.tex"], { cwd, reject: false, timeout: 60_000 });
      if (code === "ENOENT") return undefined;
      warnings.push([...stdout.matchAll(warning)].map(([, line, kind = ""]) => ({ file, line: Number(line), kind })));
    }
    return warnings.flat();
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
