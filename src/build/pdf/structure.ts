import { PDFDocument, type PDFObject, type PDFPage } from "pdf-lib";
import { lazy, perObject } from "../../base/collections.ts";
import type { PdfStructure, Property } from "../pdf.ts";
import { fontsOf } from "./fonts.ts";
import { inkOf } from "./ink.ts";
import { contentOf, entries, entry, textOf } from "./objects.ts";
import { xmpProperties } from "./xmp.ts";

/** Of a built paper, or of a figure. */
export async function readStructure(bytes: Uint8Array): Promise<PdfStructure> {
  const document = await PDFDocument.load(bytes, {
    updateMetadata: false,
    parseSpeed: Number.POSITIVE_INFINITY,
    // Otherwise it writes warnings to the console.
    throwOnInvalidObject: true,
  });
  const pages = document.getPages();
  const closedInk = perObject((page: PDFPage) => inkOf(page, undefined));
  return {
    sizes: pages.map((page) => page.getCropBox()),
    hasBookmarks: entry(document.catalog, "Outlines", "First") !== undefined,
    properties: lazy(() => propertiesOf(document)),
    fonts: lazy(() => fontsOf(pages)),
    ink: (number, opens) => {
      const page = pages[number - 1];
      return page === undefined ? [] : opens ? inkOf(page, opens) : closedInk(page);
    },
  };
}

function propertiesOf({ context, catalog }: PDFDocument): Property[] {
  const listed = (info: PDFObject | undefined, isOfFigure: boolean): Property[] =>
    entries(info).map(([name, value]) => ({ name, value: textOf(value)?.trim() ?? "", isOfFigure }));
  const packet = xmpProperties(contentOf(entry(catalog, "Metadata")).toString());
  return [
    ...listed(context.lookup(context.trailerInfo.Info), false),
    ...packet.map((property) => ({ ...property, isOfFigure: false })),
    // pdfTeX copies in the properties of each PDF that it includes.
    ...context.enumerateIndirectObjects().flatMap(([, object]) => {
      const file = textOf(entry(object, "PTEX.FileName"));
      if (file === undefined) return [];
      return [{ name: "FileName", value: file, isOfFigure: true }, ...listed(entry(object, "PTEX.InfoDict"), true)];
    }),
  ].filter(({ value }) => value !== "");
}
