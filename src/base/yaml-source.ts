import type { Document, LineCounter } from "yaml";
import { yamlLibrary } from "./yaml-library.cjs";

type Path = readonly PropertyKey[];

/** A YAML file that knows on which line each of its parts stands. */
export class YamlSource {
  readonly #lines: LineCounter = new (yamlLibrary().LineCounter)();
  readonly #document: Document;

  constructor(text: string) {
    this.#document = yamlLibrary().parseDocument(text, {
      lineCounter: this.#lines,
      prettyErrors: false,
      logLevel: "error",
    });
  }

  /** The first reason why this is not YAML. */
  get fault(): { line: number; message: string } | undefined {
    const [error] = this.#document.errors;
    if (error) {
      const message = error.code === "MULTIPLE_DOCS" ? 'A "---" here starts a second document' : error.message;
      return { line: this.#lines.linePos(error.pos[0]).line, message };
    }
    const anchors = new Set<string | undefined>();
    let fault: { line: number; message: string } | undefined;
    yamlLibrary().visit(this.#document, {
      Value: (_, node) => void anchors.add(node.anchor),
      Alias: (_, { source, range }) => {
        if (anchors.has(source)) return;
        const message = `A value that starts with * needs quotes: "*${source}"`;
        fault ??= { line: this.#lines.linePos(range?.[0] ?? 0).line, message };
      },
    });
    return fault;
  }

  toJS(): unknown {
    return this.#document.toJS();
  }

  /** How many steps of the path exist, and the line of the last that does. */
  locate(path: Path): { depth: number; line: number } {
    const { isMap, isNode } = yamlLibrary();
    const document = this.#document;
    for (let depth = path.length; depth > 0; depth--) {
      const holder = depth === 1 ? document.contents : document.getIn(path.slice(0, depth - 1), true);
      const step = String(path[depth - 1]);
      const key = isMap(holder) ? holder.items.find((pair) => String(pair.key) === step)?.key : undefined;
      const node = key ?? document.getIn(path.slice(0, depth), true);
      if (isNode(node) && node.range) return { depth, line: this.#lines.linePos(node.range[0]).line };
    }
    return { depth: 0, line: 1 };
  }
}
