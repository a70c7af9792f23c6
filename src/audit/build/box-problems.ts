import { clipped } from "../../base/wording.ts";
import type { TexMessage } from "../../build/build.ts";
import type { Paper } from "../../paper/model.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import type { Evidence } from "../rule.ts";
import { spanOfMessage } from "./message-span.ts";

export interface Box {
  readonly at: Span;
  readonly subject: string;
  readonly amount: number;
  readonly message: TexMessage;
}

/** The worst box of this kind at each place in the authors' own text. What a style does is not theirs to mend. */
export async function boxesOf(
  { paper, build }: Pick<Evidence, "paper" | "build">,
  kind: TexMessage["kind"],
): Promise<Box[]> {
  const worst = new Map<string, Box>();
  for (const message of build.messages) {
    const { file, line, amount = 0, context } = message;
    if (message.kind !== kind || file === undefined || line === undefined || /\.(sty|cls|clo)$/.test(file)) continue;
    const place = `${file}:${line}`;
    if (amount <= (worst.get(place)?.amount ?? -1)) continue;
    const at = withItsOpening(await spanOfMessage(paper, message), paper);
    const source = sourceOf(at);
    // Title blocks overflow by design in many styles, into space that the style keeps free.
    if (/\\maketitle\b/.test(source) || (source.trim() === "" && followsTitle(at))) continue;
    worst.set(place, { at, amount, message, subject: clipped(/\p{L}{2}/u.test(context) ? context : source, 60) });
  }
  return [...worst.values()];
}

/** Some styles look ahead, so that TeX sets the title only on the blank line after it. */
function followsTitle({ file, start }: Span): boolean {
  return /\\maketitle\s*$/.test(file.text.slice(Math.max(0, start - 40), start));
}

/** TeX notices a box where it closes, and a closing brace alone tells the author nothing. */
function withItsOpening(at: Span, paper: Paper): Span {
  if (sourceOf(at).trim() !== "}") return at;
  const boxes = [...paper.macroCalls, ...paper.commands("resizebox", "scalebox", "adjustbox", "parbox", "makebox")];
  const call = boxes.find(({ file, end }) => file === at.file && at.start < end && end <= at.end);
  return call ? { ...at, start: call.start } : at;
}
