// One Markdown file, written into the paper's tree.
import { micromark } from "micromark";
import { nameSet } from "../../base/collections.ts";
import type { Command } from "../latex/nodes.ts";
import { lastAtOrBefore, type Span } from "../source.ts";
import type { MarkdownEvent } from "./events.ts";
import { citedKeys, type Island } from "./islands.ts";
import type { Place, TreeWriter } from "./tree-writer.ts";

export interface Translation {
  /** The command for a heading of this depth, from 1 to 6. */
  headingName(depth: number): string;
  /** Without a bibliography, what looks like a citation stays text. */
  readonly hasBibliography: boolean;
  readonly comments: Span[];
  onImage(node: Command, name: string): void;
}

const WRAPPERS: Readonly<Record<string, string>> = {
  strong: "textbf",
  emphasis: "emph",
  strikethrough: "sout",
  gfmFootnoteDefinition: "footnotetext",
};
const ENVIRONMENTS: Readonly<Record<string, string>> = {
  listOrdered: "enumerate",
  listUnordered: "itemize",
  blockQuote: "quote",
};
const UNPRINTED: ReadonlySet<string> = nameSet(`
  definition resource reference tableDelimiterRow gfmFootnoteCall gfmFootnoteDefinitionLabel thematicBreak`);
const CROSS_REFERENCE: RegExp = /^(fig|tbl|eq|sec|lst)[:-]/i;
const HTML: RegExp = /<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1>|$)|<[^<>]*>|&#?\w+;/gi;

export function headingDepth({ type, start, end }: MarkdownEvent, text: string): number | undefined {
  if (type === "setextHeading") return text.slice(start, end).trimEnd().endsWith("=") ? 1 : 2;
  return type === "atxHeading" ? /^#*/.exec(text.slice(start, start + 6))?.[0].length : undefined;
}

export class Translator {
  readonly #out: TreeWriter;
  readonly #events: readonly MarkdownEvent[];
  readonly #islands: readonly Island[];
  readonly #translation: Translation;
  #index = 0;
  #cellsInRow = 0;

  constructor(out: TreeWriter, events: readonly MarkdownEvent[], islands: readonly Island[], translation: Translation) {
    this.#out = out;
    this.#events = events;
    this.#islands = islands;
    this.#translation = translation;
  }

  run(): void {
    for (let event = this.#events[0]; event; event = this.#events[++this.#index]) {
      if (event.enters) this.#enter(event);
      else this.#leave(event);
    }
  }

  #enter(event: MarkdownEvent): void {
    const out = this.#out;
    const { type } = event;
    const depth = headingDepth(event, out.file.text);
    if (depth) out.open(this.#translation.headingName(depth), event);
    else if (WRAPPERS[type]) out.open(WRAPPERS[type], event);
    else if (ENVIRONMENTS[type]) out.begin(ENVIRONMENTS[type], event);
    else if (UNPRINTED.has(type)) this.#inside();
    else if (type === "data") this.#data(event);
    else if (type === "lineEnding" || type === "characterEscapeValue") out.text(event);
    else if (type === "characterReference") out.text(event, decoded(out.typed(event)));
    else if (type === "listItemPrefix") out.command("item", event);
    else if (/^code(Text|Fenced|Indented)$/.test(type)) this.#code(event);
    else if (type === "htmlFlow" || type === "htmlText") this.#html(event);
    else if (type === "autolink" || type === "literalAutolink") this.#address(event);
    else if (type === "image") this.#image(event);
    else if (type === "table") this.#table(event);
    else if (type === "tableRow") this.#cellsInRow = 0;
    else if ((type === "tableHeader" || type === "tableData") && this.#cellsInRow++ > 0) {
      out.mark("tab", { start: event.start, end: event.start });
    }
  }

  #leave(event: MarkdownEvent): void {
    const out = this.#out;
    const { type } = event;
    const isHeading = type === "atxHeading" || type === "setextHeading";
    if (isHeading || WRAPPERS[type]) out.close(event);
    if (ENVIRONMENTS[type]) out.end(ENVIRONMENTS[type], event);
    if (isHeading || type === "paragraph") out.mark("par", event);
    if (type === "tableRow") out.command("\\", { start: event.end, end: event.end });
    if (type === "tableHead") out.command("midrule", { start: event.end, end: event.end });
    if (type === "table") for (const name of ["tabular", "table"]) out.end(name, event);
  }

  /** Passes over the construct just entered, and gives what it holds. */
  #inside(): MarkdownEvent[] {
    const held: MarkdownEvent[] = [];
    for (let depth = 1; depth > 0; ) {
      const event = this.#events[++this.#index];
      depth += event?.enters ? 1 : -1;
      if (event?.enters) held.push(event);
    }
    return held;
  }

  #data({ start, end }: Place): void {
    let from = start;
    const first = lastAtOrBefore(this.#islands, start - 1, (island) => island.start) + 1;
    for (
      let index = first, island = this.#islands[index];
      island && island.end <= end;
      island = this.#islands[++index]
    ) {
      this.#out.text({ start: from, end: island.start });
      this.#island(island);
      from = island.end;
    }
    this.#out.text({ start: from, end });
  }

  #island(island: Island): void {
    const out = this.#out;
    const { kind, start, end } = island;
    const typed = out.typed(island);
    if (kind === "math" || kind === "display-math") {
      const margin = kind === "math" ? 1 : typed.startsWith("\\begin") ? 0 : 2;
      out.math(island, { start: start + margin, end: end - margin }, kind === "display-math");
    } else if (kind === "tex") out.tex(island);
    else if (kind === "citation") this.#citation(island);
    else if (kind === "attributes") {
      const label = /#([^\s}]+)/.exec(typed)?.[1];
      if (label) out.call("label", island, label);
    }
  }

  #citation(island: Island): void {
    const out = this.#out;
    const keys = citedKeys(out.file.text, island);
    if (!this.#translation.hasBibliography && !keys.every(({ key }) => CROSS_REFERENCE.test(key))) {
      out.text(island);
      return;
    }
    const cite = out.typed(island).startsWith("[") ? "citep" : "citet";
    for (const { key, start } of keys) {
      const at = { start, end: start + key.length };
      const name = CROSS_REFERENCE.test(key) ? "cref" : cite;
      out.call(
        name,
        { start: start - 1, end: at.end },
        name === "cref" ? key.replace(/^./, (c) => c.toLowerCase()) : key,
        at,
      );
    }
  }

  #code(event: MarkdownEvent): void {
    const lines = this.#inside().filter(({ type }) => type === "codeTextData" || type === "codeFlowValue");
    this.#out.code(event, lines.map((line) => this.#out.typed(line)).join("\n"), event.type !== "codeText");
  }

  #address(event: MarkdownEvent): void {
    this.#inside();
    // An address ends at Chinese text, though micromark reads on to the next space.
    const typed = this.#out.typed(event);
    const end = event.start + (/[\u3000-\u9fff\uff00-\uffef]/.exec(typed)?.index ?? typed.length);
    this.#out.call("url", { start: event.start, end }, this.#out.typed({ start: event.start, end }));
    this.#data({ start: end, end: event.end });
  }

  /** The text between tags is the author's; a comment is not printed. */
  #html(event: MarkdownEvent): void {
    this.#inside();
    const out = this.#out;
    let from = event.start;
    for (const { 0: markup, index } of out.typed(event).matchAll(HTML)) {
      const at = { start: event.start + index, end: event.start + index + markup.length };
      this.#data({ start: from, end: at.start });
      if (markup.startsWith("<!--")) this.#translation.comments.push({ file: out.file, ...at });
      else if (markup.startsWith("&")) out.text(at, decoded(markup));
      else if (/^<\/?(br|p|t[dh]|li|div)\b/i.test(markup)) out.text(at, " ");
      from = at.end;
    }
    this.#data({ start: from, end: event.end });
    if (event.type === "htmlFlow") out.mark("par", event);
  }

  /** As in Pandoc, an image's text is its caption. */
  #image(event: MarkdownEvent): void {
    const out = this.#out;
    const held = this.#inside();
    const label = held.find(({ type }) => type === "labelText");
    const destination = held.findLast(({ type }) => type === "resourceDestinationString");
    out.begin("figure", event);
    if (destination) {
      const name = out.typed(destination);
      this.#translation.onImage(out.call("includegraphics", event, name, destination), name);
    }
    if (label) {
      out.open("caption", label);
      this.#data(label);
      out.close(label);
    }
    out.end("figure", event);
  }

  #table(event: MarkdownEvent): void {
    let columns = 0;
    for (let at = this.#index; at < this.#events.length && this.#events[at]?.type !== "tableDelimiterRow"; at++) {
      if (this.#events[at]?.enters && this.#events[at]?.type === "tableHeader") columns++;
    }
    this.#out.begin("table", event);
    this.#out.begin("tabular", event, "l".repeat(columns));
  }
}

const ESCAPED: Readonly<Record<string, string>> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };

function decoded(reference: string): string {
  return micromark(reference)
    .replace(/<\/?p>/g, "")
    .replace(/&\w+;/g, (name) => ESCAPED[name] ?? name);
}
