import type { PDFObject, PDFPage } from "pdf-lib";
import type { Font } from "../pdf.ts";
import { entries, entry, fileOfForm, items, textOf } from "./objects.ts";

type Place = Pick<Font, "page" | "isInFigure" | "figure">;

/** The fonts that the pages' resources name, as pdffonts lists them. */
export function fontsOf(pages: readonly PDFPage[]): Font[] {
  const fonts: Font[] = [];
  const seen = new Map<string | undefined, Set<PDFObject | undefined>>();
  const isNew = (object: PDFObject | undefined, { figure }: Place): boolean => {
    const known = seen.get(figure) ?? new Set();
    seen.set(figure, known);
    return object !== undefined && known.size < known.add(object).size;
  };
  for (const [index, page] of pages.entries()) {
    const onPage: Place = { page: index + 1, isInFigure: false, figure: undefined };
    const pending: [PDFObject | undefined, Place][] = [[page.node.Resources(), onPage]];
    for (const [resources, place] of pending) {
      if (!isNew(resources, place)) continue;
      for (const [, font] of entries(entry(resources, "Font"))) {
        if (isNew(font, place)) fonts.push({ ...described(font), ...place });
      }
      for (const [, form] of ["XObject", "Pattern"].flatMap((kind) => entries(entry(resources, kind)))) {
        pending.push([
          entry(form, "Resources"),
          { ...place, isInFigure: true, figure: place.figure ?? fileOfForm(form) },
        ]);
      }
    }
  }
  return fonts;
}

function described(font: PDFObject | undefined): Omit<Font, keyof Place> {
  const isType3 = textOf(entry(font, "Subtype")) === "Type3";
  const descriptor = entry(items(entry(font, "DescendantFonts"))[0] ?? font, "FontDescriptor");
  const name = textOf(entry(font, "BaseFont") ?? entry(descriptor, "FontName"));
  return {
    name: name?.replace(/^[A-Z]{6}\+/, ""),
    isType3,
    isEmbedded: isType3 || ["FontFile", "FontFile2", "FontFile3"].some((key) => entry(descriptor, key) !== undefined),
  };
}
