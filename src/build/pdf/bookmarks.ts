import type { Bookmark } from "../pdf.ts";
import type { PdfDocument } from "./runs.ts";

const MOST_BOOKMARKS: number = 2_000;

/** At every depth. One that leads nowhere is left out. */
export async function readBookmarks(document: PdfDocument): Promise<Bookmark[]> {
  const items = [...((await document.getOutline().catch(() => null)) ?? [])];
  const bookmarks: Bookmark[] = [];
  for (let index = 0; index < Math.min(items.length, MOST_BOOKMARKS); index++) {
    const { title, dest, items: children } = items[index] as (typeof items)[number];
    items.push(...children.slice(0, MOST_BOOKMARKS));
    try {
      const [target] = (typeof dest === "string" ? await document.getDestination(dest) : dest) ?? [];
      bookmarks.push({ title, page: (await document.getPageIndex(target)) + 1 });
    } catch {}
  }
  return bookmarks;
}
