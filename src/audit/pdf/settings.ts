import type { Command } from "../../paper/latex/nodes.ts";
import { argument, listItems, optionalArgument, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import type { Target } from "../../venue/target.ts";

export interface PdfSetting {
  /** As hyperref names it, such as "pdfauthor". */
  readonly key: string;
  readonly value: string;
  /** The line of the key, in a list that may take many. */
  readonly at: Span;
}

/** What the authors tell hyperref or `\pdfinfo`, in order. */
export function pdfSettings(paper: Paper): PdfSetting[] {
  return paper.commands("usepackage", "hypersetup", "pdfinfo").flatMap((node) => {
    if (node.maybe || /\.(sty|cls)$/.test(node.origin?.file.path ?? "")) return [];
    const content = rawText(argument(node));
    if (node.name === "pdfinfo") {
      return [...content.matchAll(/\/(\w+)\s*\(([^()]*)/g)].map(([, name = "", value = ""]) =>
        settingAt(node, `/${name}`, `pdf${name.toLowerCase()}`, value),
      );
    }
    const list =
      node.name === "hypersetup" ? content : content.trim() === "hyperref" ? rawText(optionalArgument(node)) : "";
    return listItems(list).map((item) => {
      const [key = "", ...value] = item.split("=");
      return settingAt(node, key.trim(), key.trim(), value.join("="));
    });
  });
}

function settingAt(node: Command, typed: string, key: string, value: string): PdfSetting {
  const { file } = node;
  const first = file.positionAt(node.start).line;
  const lines = file.text.slice(node.start, node.end).split("\n");
  const index = lines.findIndex((line) => line.split("%")[0]?.includes(typed));
  return {
    key,
    value: value.replace(/[{}]/g, "").replace(/\s+/g, " ").trim(),
    at: file.lineSpan(first + Math.max(index, 0)),
  };
}

/** Where to set a property of the PDF. */
export function placeOfSettings(paper: Paper): Span {
  const load = paper.packages.find(({ name, direct }) => name === "hyperref" && direct) ?? paper.documentClass;
  return load?.node ?? paper.main.lineSpan(1);
}

/** Such a publisher sets the PDF's properties and bookmarks itself. */
export function publisherFinishesPdf({ venue, stage }: Target): boolean {
  return stage !== "preprint" && venue?.pdf.bookmarks?.value === false;
}
