import type { SyntaxProblem } from "../model.ts";
import type { Span } from "../source.ts";
import type { Frame } from "./frames.ts";

type Place = Span & { readonly maybe: boolean };

/** Keeps what the tree builder finds unbalanced, and judges which of it TeX is sure to reject. */
export class Balance {
  readonly problems: SyntaxProblem[] = [];
  /** Something has been read that may open or close groups unseen, so nothing after it is certain. */
  doubtful = false;
  /** Open `\bgroup`s, which a brace may close. */
  implicitGroups = 0;
  /** Where the last problem was noticed. One slip unbalances several things at once, and is reported once. */
  #lastNoticed: Place | undefined;

  /** `frames` were still open, innermost first, when `cause` ended what holds them. */
  leftOpen(frames: readonly Frame[], cause: string, at: Place): void {
    // A bracket that never closes was text all along.
    const open = frames.filter(({ node }) => !(node?.type === "group" && node.opener === "["));
    const frame = open.find(({ owner }) => owner) ?? open[0];
    const node = frame?.node;
    if (frame === undefined || node === undefined || open.some(({ blamed }) => blamed)) return;

    const line = at.file.positionAt(at.start).line;
    const ending = `before ${cause} (${at.file === node.file ? "line " : `${at.file.path}:`}${line})`;
    const isFinal = cause === "\\end{document}" || cause === "the end of the file";
    const subject =
      node.type === "environment" ? `\\begin{${node.name}${node.starred ? "*" : ""}}` : openerOf(frame, node.opener);
    const start = frame.owner?.type === "command" && frame.owner.file === node.file ? frame.owner.start : node.start;
    this.#add(
      {
        file: node.file,
        start,
        end: Math.min(node.end, start + subject.length),
        subject,
        message: `${subject} is not closed ${isFinal ? "anywhere" : ending}`,
        // Unclosed to the very end, it is a fault even if the command is unknown.
        certain: !node.maybe && !(frame.inUnknown && !(isFinal && node.type === "environment")),
        // TeX only remarks on a plain group that is open at the end.
        fatal: !(isFinal && node.type === "group" && frame.owner === undefined),
      },
      at,
    );
  }

  neverClosed(subject: string, at: Place): void {
    const message = `${subject} is not closed anywhere`;
    this.#add({ file: at.file, start: at.start, end: at.end, subject, message, certain: true, fatal: true }, at);
    this.doubtful = true;
  }

  strayEnd(name: string, at: Place, top: Frame): void {
    const open = top.node?.type === "environment" && top.node.name !== "document" ? top.node : undefined;
    const ends = open ? `ends \\begin{${open.name}${open.starred ? "*" : ""}}` : `has no \\begin{${name}}`;
    if (open) top.blamed = true;
    this.#stray(`\\end{${name}}`, `\\end{${name}} ${ends}`, at, top);
  }

  strayCloser(closer: string, at: Place, top: Frame): void {
    this.#stray(closer, `${closer} closes nothing`, at, top);
  }

  #stray(subject: string, message: string, at: Place, top: Frame): void {
    const certain = !top.inUnknown;
    this.#add({ file: at.file, start: at.start, end: at.end, subject, message, certain, fatal: true }, at);
  }

  #add(problem: SyntaxProblem, at: Place): void {
    const previous = this.#lastNoticed;
    const isEcho = previous?.file === at.file && !at.file.text.slice(previous.start, at.start).includes("\n\n");
    this.#lastNoticed = at;
    if (this.implicitGroups > 0) this.doubtful = true;
    this.problems.push({ ...problem, certain: problem.certain && !at.maybe && !this.doubtful && !isEcho });
    // After a guess at what was meant, a later imbalance may be the guess's own doing.
    if (!problem.certain || at.maybe || problem.subject.startsWith("\\begin")) this.doubtful = true;
  }
}

function openerOf(frame: Frame, opener: string): string {
  return frame.owner?.type === "command" ? `\\${frame.owner.name}${opener}` : opener;
}
