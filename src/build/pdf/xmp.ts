import type { Property } from "../pdf.ts";

const ELEMENTS: Readonly<Record<string, string>> = { "dc:creator": "Author", "dc:title": "Title" };
const LONGEST_ELEMENT: number = 2_000;

/** The author and title in the first XMP packet of some text. */
export function xmpProperties(text: string): Omit<Property, "isOfFigure">[] {
  return Object.entries(ELEMENTS).flatMap(([element, name]) => {
    const start = text.indexOf(`<${element}>`);
    const [content = ""] = start < 0 ? [] : text.slice(start, start + LONGEST_ELEMENT).split(`</${element}>`);
    const value = content
      .split(/<[^<>]*>/)
      .map((piece) => piece.trim())
      .filter(Boolean)
      .join(", ");
    return value === "" ? [] : [{ name, value }];
  });
}
