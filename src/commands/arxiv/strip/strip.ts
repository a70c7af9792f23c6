// Takes out of a paper's TeX files all that does not reach the page.
import { decode } from "../../../paper/decode.ts";
import type { Paper } from "../../../paper/model.ts";
import { outermost, type Splice, spliced } from "../splice.ts";
import { Branches } from "./branches.ts";
import { commentCuts } from "./comments.ts";
import { cutWithBlanks, withEmptiedLines } from "./cut.ts";
import { DroppedArguments } from "./dropped-arguments.ts";
import { Reading } from "./reading.ts";
import { isStyle, type Scan, scan } from "./scan.ts";

export type Removal = "comment" | "comment environment" | "iffalse" | "tail" | "switched off" | "argument";
export type Tally = Record<Removal, number>;

/** These rest on Papergate's reading of the authors' macros and switches, which TeX may not share. */
const INFERRED: ReadonlySet<Removal> = new Set(["switched off", "argument"]);
const TEX_FILE: RegExp = /\.(tex|ltx|bbl|ind|gls|nls|acr|tikz|pgf|\w+_tex|pdf_t|pstex_t)$/i;

interface Finding {
  readonly kind: Removal;
  readonly cuts: readonly Splice[];
}

/** Make and use it inside `withDecoding`. */
export class Stripper {
  readonly tally: Tally = { comment: 0, "comment environment": 0, iffalse: 0, tail: 0, "switched off": 0, argument: 0 };
  readonly #paper: Paper;
  readonly #reading: Reading;
  readonly #dropped: DroppedArguments;
  readonly #infers: boolean;

  constructor(paper: Paper, infers: boolean) {
    this.#paper = paper;
    this.#reading = new Reading(paper);
    this.#dropped = new DroppedArguments(paper, this.#reading);
    this.#infers = infers;
  }

  /** A file that the paper shows as a listing prints its comments, and one of data has none. */
  isTex(path: string): boolean {
    const { requests, sources } = this.#paper;
    if (
      requests.some(
        ({ kind, path: listed, node }) => kind === "listing" && listed === path && node.name !== "ExecuteMetaData",
      )
    ) {
      return false;
    }
    return TEX_FILE.test(path) || isStyle(path) || sources.some((source) => source.path === path);
  }

  /** `rewrites` gives further changes to the file's code. */
  strip(path: string, content: Uint8Array, rewrites: (scan: Scan) => Splice[]): Buffer {
    const first = scan(decode(path, content), this.#reading);
    const found = this.#unprinted(first).filter(({ kind }) => this.#infers || !INFERRED.has(kind));
    const cuts = outermost(found.flatMap((finding) => finding.cuts));
    const made = new Set(cuts);
    for (const finding of found) this.tally[finding.kind] += Number(finding.cuts.some((cut) => made.has(cut)));
    const comments = commentCuts(first);
    this.tally.comment += comments.length;
    return spliced(content, first.source, [...withEmptiedLines(cuts, first), ...comments, ...rewrites(first)]);
  }

  #unprinted(file: Scan): Finding[] {
    const { path, text } = file.source;
    const branches = new Branches(file, this.#reading);
    const tail = branches.tail();
    const each = (kind: Removal, groups: readonly (readonly Splice[])[]): Finding[] =>
      groups.map((cuts) => ({ kind, cuts }));
    const isInterpreted = !isStyle(path) && this.#paper.sources.some((source) => source.path === path);
    return [
      ...each("tail", tail ? [[tail]] : []),
      ...each("iffalse", branches.fixed()),
      ...each(
        "comment environment",
        file.hidden.map((range) => [cutWithBlanks(text, range)]),
      ),
      ...each("switched off", isInterpreted ? branches.switchedOff().map((cut) => [cut]) : []),
      ...each("argument", this.#dropped.cutsIn(file)),
    ];
  }
}
