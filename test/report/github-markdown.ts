// Reads Markdown as GitHub does: a GFM parser that lets HTML through, then a browser's HTML parser.
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { parseFragment } from "parse5";

export function parsed(markdown: string) {
  const html = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  const page = { tags: [], links: [], code: [], headings: [], text: "", prose: "", unfolded: "" };
  const visit = (node, around: string[]) => {
    if (node.nodeName === "#text") {
      page.text += node.value;
      page.prose += around.includes("code") ? " " : node.value;
      if (around.filter((tag) => tag === "details").length <= Number(around.includes("summary"))) {
        page.unfolded += node.value;
      }
      if (around.some((tag) => /^h\d$/.test(tag))) page.headings.push(node.value);
      if (around.includes("code")) page.code.push(node.value);
      return;
    }
    page.tags.push(node.nodeName);
    if (node.nodeName === "a") page.links.push(node.attrs.find(({ name }) => name === "href")?.value);
    if (node.nodeName === "br") visit({ nodeName: "#text", value: "\n" }, around);
    for (const child of node.childNodes ?? []) visit(child, [...around, node.nodeName]);
  };
  for (const node of parseFragment(html).childNodes) visit(node, []);
  return page;
}

/** What GitHub acts on in text outside code, once the Markdown is parsed. */
export const ACTED_ON = /@\w|#\d|\b(?:gh|cve)-\d|\bghsa-|\$|:[\w+-]+:|:\/\/|www\./i;
