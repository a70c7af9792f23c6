// For an error that no one passage explains. Each concession marks less everywhere, and is likelier to build.
import { nameSet } from "../../base/collections.ts";
import type { TexMessage } from "../../build/build.ts";
import { FLOAT_ENVIRONMENTS } from "../../paper/floats.ts";
import { CODE_ENVIRONMENTS } from "../../paper/latex/signatures.ts";

export interface Concession {
  readonly name: "figures" | "arguments" | "underlining" | "math" | "floats";
  /** For the reply. */
  readonly loss: string;
  /** An error that reads like this calls for it at once. */
  readonly symptom?: RegExp;
}

/** Marks would break their code, so they never get any. */
export const DRAWINGS: readonly string[] = [...CODE_ENVIRONMENTS].filter(
  (name) => !/^(?:algorithmic|CCSXML)$/.test(name),
);

/** Their last argument is marked, and goes when they do. latexdiff's own list has \author, where marks often fail. */
const HOLDERS: ReadonlySet<string> = nameSet(`title subtitle icmltitle aistatstitle keywords twocolumn resizebox
  scalebox adjustbox multicolumn multirow makecell thead centerline`);

export const CONCESSIONS: readonly Concession[] = [
  {
    name: "arguments",
    loss: "Headings, footnotes, the title and the arguments of the paper's own macros have no marks.",
  },
  {
    name: "figures",
    loss: "Pictures have no marks, and deleted ones are left out.",
    symptom: /\b(?:settobox|letltxmacro)\b/,
  },
  {
    name: "underlining",
    loss: "Nothing is underlined or struck out: deleted text is small and red.",
    symptom: /\bulem\b/,
  },
  { name: "math", loss: "Displayed equations are shown as they are now, with no marks." },
  {
    name: "floats",
    loss: "Figures, tables and algorithms are shown as they are now, with no marks, even in captions.",
  },
];

export function calledFor(left: readonly Concession[], error: TexMessage | undefined): Concession | undefined {
  return left.find(({ symptom }) => symptom?.test(error?.text ?? ""));
}

/** `wrappers` are the authors' macros that hold prose. */
export function latexdiffOptions(made: readonly Concession[], wrappers: readonly string[]): string[] {
  const has = (wanted: Concession["name"]): boolean => made.some(({ name }) => name === wanted);
  const untouched = [...DRAWINGS, "CCSXML", "DIFnomarkup", ...(has("floats") ? FLOAT_ENVIRONMENTS : [])];
  const inArguments = has("arguments")
    ? [
        "--exclude-textcmd=part,chapter,(sub)*section\\*?,(sub)?paragraph\\*?,footnote,href",
        "--replace-context2cmd=none",
      ]
    : [
        `--append-context1cmd=${["abstract", "captionof", ...wrappers].join(",")}`,
        `--replace-context2cmd=${[...HOLDERS].join(",")}`,
      ];
  return [
    "--encoding=utf8",
    "--no-label",
    `--type=${has("underlining") ? "CFONT" : "UNDERLINE"}`,
    `--graphics-markup=${has("figures") ? "none" : "both"}`,
    `--math-markup=${has("math") ? "off" : "coarse"}`,
    `--config=PICTUREENV=(?:${untouched.join("|")})[*]?`,
    ...inArguments,
  ];
}
