// The nodes that LaTeX would have had for a PDF's blocks, so that the outline, the length and the review read them.
import { opensWithMark } from "../build/pdf/furniture.ts";
import type { Row } from "../length/rows.ts";
import type { Command, Environment, Group, Node, Parent, Text } from "../paper/latex/nodes.ts";
import { roleOfTitle } from "../paper/section-roles.ts";
import { type Span, sourceOf } from "../paper/source.ts";
import type { Block } from "./blocks.ts";
import { ABSTRACT_LABEL } from "./front.ts";
import type { Transcript } from "./transcript.ts";

/** Text nodes that make one passage, each with the rows that it holds. */
export interface Stretch {
  readonly kind: "title" | "abstract" | "heading" | "paragraph" | "caption" | "footnote" | "cell";
  readonly pieces: readonly { readonly node: Text; readonly rows: readonly Row[] }[];
}

const HEADINGS: readonly string[] = ["chapter", "section", "subsection", "subsubsection", "paragraph"];

export class Tree {
  /** In reading order. */
  readonly all: Node[] = [];
  readonly stretches: Stretch[] = [];
  readonly document: Environment;
  readonly #transcript: Transcript;
  #abstract: Environment | undefined;
  #inAppendix = false;

  constructor(transcript: Transcript, blocks: readonly Block[]) {
    const { file } = transcript;
    this.#transcript = transcript;
    this.document = this.#environment(undefined, "document", { file, start: 0, end: file.text.length });
    for (const block of withBodyFloatsFirst(blocks)) this.#add(block);
  }

  #add(block: Block): void {
    const { document } = this;
    const span = this.#spanOver(block.kind === "heading" ? [block.heading.row] : block.rows);
    if (block.kind === "heading") {
      const { level, numbered, title, isAppendix } = block.heading;
      if (isAppendix && !this.#inAppendix) this.#command(document, "appendix", span);
      this.#inAppendix ||= isAppendix;
      const group = this.#argument(this.#command(document, HEADINGS[level] ?? "paragraph", span, !numbered));
      const node = this.#node<Text>(group, span, { type: "text", text: title });
      // An agency's form is known by its numbers too, so the passage has the heading as it is printed.
      const whole = block.rows.length > 0 ? this.#spanOver(block.rows) : undefined;
      const printed = whole && { ...node, ...whole, text: sourceOf(whole) };
      if (printed) this.stretches.push({ kind: "heading", pieces: [{ node: printed, rows: [] }] });
    } else if (block.kind === "float") this.#float(block);
    else if (block.kind === "abstract") {
      this.#abstract ??= this.#environment(document, "abstract", span);
      const label = ABSTRACT_LABEL.exec(block.rows[0]?.text ?? "")?.[0] ?? "";
      this.#text(this.#abstract, "abstract", block.rows, label.length);
      this.#node(this.#abstract, span, { type: "par", text: "\n\n" });
    } else if (block.kind === "paragraph" || block.kind === "line") this.#text(document, "paragraph", block.rows);
    else if (block.kind === "display") this.#lines(document, block.rows);
    else {
      const [first] = block.rows;
      const mark = block.kind === "footnote" && first && opensWithMark(first) ? first.runs[0] : undefined;
      const group = this.#argument(this.#command(document, block.kind, span));
      this.#text(group, block.kind === "author" ? undefined : block.kind, block.rows, mark?.text.length);
    }
    this.#node(document, span, { type: "par", text: "\n\n" });
  }

  #float({ caption, rows }: Block & { kind: "float" }): void {
    const span = this.#spanOver(caption.rows);
    const float = this.#environment(this.document, caption.kind, span);
    const content = rows.filter((row) => !caption.rows.includes(row));
    const addCaption = (): void =>
      this.#text(this.#argument(this.#command(float, "caption", span)), "caption", caption.rows);
    if (caption.leads) addCaption();
    // The lettering of a figure, without the picture, would only mislead a reader of the text.
    const holder = this.#environment(float, caption.kind === "figure" ? "picture" : "tabular", span);
    this.#lines(holder, content);
    if (!caption.leads) addCaption();
  }

  #lines(parent: Environment, rows: readonly Row[]): void {
    for (const row of rows) {
      this.#text(parent, "cell", [row]);
      this.#command(parent, "\\", this.#spanOver([row]));
    }
  }

  /** One node for each run of rows that follow each other on a page. */
  #text(parent: Group | Environment, kind: Stretch["kind"] | undefined, rows: readonly Row[], skip: number = 0): void {
    const runs: Row[][] = [];
    for (const row of rows) {
      const last = runs.at(-1)?.at(-1);
      if (last?.page === row.page && last.index === row.index - 1) runs.at(-1)?.push(row);
      else runs.push([row]);
    }
    const pieces = runs.map((run, index) => {
      const whole = this.#spanOver(run);
      const span = { ...whole, start: whole.start + (index === 0 ? skip : 0) };
      const text = sourceOf(span);
      return { node: this.#node<Text>(parent, span, { type: "text", text }), rows: run };
    });
    if (kind) this.stretches.push({ kind, pieces });
  }

  #spanOver(rows: readonly Row[]): Span {
    const [first, last] = [rows[0] as Row, rows.at(-1) as Row];
    return { ...this.#transcript.spanOf(first), end: this.#transcript.spanOf(last).end };
  }

  #environment(parent: Environment | undefined, name: string, span: Span): Environment {
    return this.#node<Environment>(parent, span, { type: "environment", name, starred: false, args: [], children: [] });
  }

  #command(parent: Environment, name: string, span: Span, starred: boolean = false): Command {
    return this.#node<Command>(parent, span, { type: "command", name, starred, args: [] });
  }

  #argument(command: Command): Group {
    return this.#node<Group>(command, command, { type: "group", opener: "{", children: [] });
  }

  #node<Made extends Node>(parent: Parent | undefined, { file, start, end }: Span, own: Partial<Made>): Made {
    const common = { origin: undefined, call: undefined, inMath: false, maybe: false };
    const node = { ...common, file, start, end, order: this.all.length, parent, ...own } as Made;
    this.all.push(node);
    if (parent?.type === "command") parent.args.push(node as Group);
    else parent?.children.push(node);
    return node;
  }
}

/**
 * A float that lands among the references is the body's, unless an appendix starts on its page or its number is an
 * appendix's. So is a footnote of the page on which the body ends. Each is moved ahead of them, where its source stands.
 */
function withBodyFloatsFirst(blocks: readonly Block[]): readonly Block[] {
  const roleOf = (block: Block): string | undefined =>
    block.kind === "heading" && block.heading.level <= 1 ? (roleOfTitle(block.heading.title) ?? "other") : undefined;
  const pageOf = (block: Block | undefined): number => (block?.kind === "heading" ? block.heading.row.page.number : 0);
  const references = blocks.findIndex((block) => roleOf(block) === "references");
  if (references < 0) return blocks;
  const next = blocks.find((block, index) => index > references && roleOf(block) !== undefined);
  const endPage = next?.kind === "heading" ? next.heading.row.page.number : Infinity;
  const lastEntry = blocks.findLast(
    (block, index) => index > references && block.kind === "paragraph" && (block.rows[0]?.page.number ?? 0) < endPage,
  );
  // Pages of floats after the last entry may as well be a supplement that has no heading.
  const lastPage = Math.min(endPage - 1, lastEntry?.rows.at(-1)?.page.number ?? 0);
  const opening = pageOf(blocks[references]);
  const sharesPage = blocks
    .slice(0, references)
    .some(({ kind, rows }) => kind === "paragraph" && rows.at(-1)?.page.number === opening);
  const isLate = (block: Block, index: number): boolean => {
    if (index <= references) return false;
    if (block.kind === "footnote") return sharesPage && block.rows[0]?.page.number === opening;
    return (
      block.kind === "float" && block.caption.row.page.number <= lastPage && /^[\dIVXL]/.test(block.caption.number)
    );
  };
  const lastOfBody = blocks.findLastIndex((block, index) => index < references && roleOf(block) === "other");
  const closing = blocks.findIndex(
    (block, index) =>
      index > lastOfBody && roleOf(block) !== undefined && (index === references || pageOf(block) >= opening - 1),
  );
  const rest = blocks.filter((block, index) => !isLate(block, index));
  return [...rest.slice(0, closing), ...blocks.filter(isLate), ...rest.slice(closing)];
}
