// What a PDF itself says of its venue and stage.
import * as z from "zod";
import { lazy } from "../base/collections.ts";
import { readDataFile } from "../base/data-file.ts";
import { clipped } from "../base/wording.ts";
import type { Page } from "../build/pdf.ts";
import type { Imprint } from "../paper/model.ts";
import type { Block } from "./blocks.ts";

const noticeSchema = z.strictObject({
  says: z.string().transform((pattern) => new RegExp(pattern, "i")),
  venue: z.string().optional(),
  stage: z.enum(["anonymous", "preprint", "camera-ready"]).optional(),
});
const notices = lazy(
  () => readDataFile("notices", z.strictObject({ version: z.literal(1), notices: z.array(noticeSchema) })).notices,
);

export const NO_NAMES: RegExp =
  /^\W*anonym(?:ous|i[sz]ed)(?:$| (?:\w+ ){0,2}(?:authors?|submission|institution))|double[- ]blind review|^匿名/im;
const ONLY_A_NUMBER: RegExp = /^(?:paper|submission) ?(?:id|#|no\.|number)\W*\d*$/i;
const SIDE_TRACK: RegExp = /workshop|shared task|tutorial|student research|demonstrations?\b/i;

export function imprintOf(pages: readonly Page[], blocks: readonly Block[]): Imprint {
  const [first, second] = pages;
  const onFirst = blocks.filter(({ rows }) => rows[0]?.page === first);
  const authors = onFirst.flatMap(({ kind, rows }) => (kind === "author" ? rows.map(({ text }) => text) : []));
  const furniture = [first, second].flatMap(
    (page) => page?.furniture.filter(({ kind }) => kind !== "line-number") ?? [],
  );
  // Each on its own, and never the running text, which may well name a conference.
  const texts = [
    furniture.map(({ text }) => text).join(" "),
    ...(first?.lines.filter((line) => line.rotated || isAtEdge(line.baseline / first.height)) ?? []).map(
      ({ text }) => text,
    ),
    ...authors,
    ...(first?.lines.map(({ text }) => text).filter((text) => /^ACM Reference format/i.test(text)) ?? []),
  ].map((text) => text.replace(/(?<=\p{L})- (?=\p{Ll})/gu, ""));

  const found = notices().flatMap((notice) =>
    texts.flatMap((text) => {
      const match = notice.says.exec(text);
      return match ? [{ ...notice, text, sign: clipped(match[0], 90), year: match.groups?.year }] : [];
    }),
  );
  const named = found.find(({ venue }) => venue !== undefined);
  const staged = found.find(({ stage }) => stage !== undefined);
  const withheld = (NO_NAMES.exec(authors.join("\n")) ?? ONLY_A_NUMBER.exec(authors.join("\n")))?.[0];
  return {
    venue:
      named?.venue === undefined
        ? undefined
        : {
            family: named.venue,
            year: named.year === undefined ? undefined : Number(named.year),
            sign: named.sign,
            isSideTrack: SIDE_TRACK.test(named.text),
          },
    stage: withheld
      ? { value: "anonymous", sign: withheld }
      : staged?.stage && { value: staged.stage, sign: staged.sign },
  };
}

function isAtEdge(shareOfHeight: number): boolean {
  return shareOfHeight < 0.07 || shareOfHeight > 0.915;
}
