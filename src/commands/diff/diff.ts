import { readFileSync } from "node:fs";
import { PapergateError } from "../../base/errors.ts";
import { counted, listed } from "../../base/wording.ts";
import type { Build } from "../../build/build.ts";
import { checkOutBase } from "../../pipeline/base-commit.ts";
import type { Host, Invocation, Reply } from "../host.ts";
import { buildOptionsOf, type OpenPaper, openPaper } from "../papers.ts";
import type { Pen } from "../pen.ts";
import { buildMarked, type Losses, type Marking } from "./marked-build.ts";
import { NOTICE } from "./repair.ts";
import { earlierPaper, type Versions, versionsOf } from "./versions.ts";

const MOST_NAMED: number = 10;

export async function run({ host, input }: Invocation): Promise<Reply> {
  const { pen } = host;
  const revision =
    input
      .trim()
      .split(/\s+/)[0]
      ?.replace(/^`(.+)`$/, "$1") || undefined;
  buildOptionsOf(host);
  const open = await openPaper(host, { command: "diff" });
  const commit = await host.commitAt(revision);
  const short = commit.slice(0, 7);
  const versions = await versionsAt(open, commit);
  const marking: Marking =
    versions.earlier === versions.current ? { kind: "unmarked" } : await buildMarked(host, open, versions);

  // What an earlier run left must not pass for this one's result.
  const shelf = await host.shelf("diff");
  await shelf.write({
    "diff.pdf": marking.kind === "built" ? readFileSync(marking.pdf) : null,
    "diff.tex": marking.kind === "marks-fail" ? marking.source : null,
  });

  const named = revision === undefined || commit.startsWith(revision) ? short : `${pen.code(revision, 80)} (${short})`;
  const compared = `${pen.code(open.paper.main.path)} against ${revision === undefined ? `the base (${short})` : named}`;
  switch (marking.kind) {
    case "unmarked":
      return {
        outcome: "done",
        headline: `No changes to the text since ${short}`,
        blocks: [`${compared}: there is nothing to mark, so there is no PDF.`, unmarkedBlock(pen, versions)],
      };
    case "built":
      return {
        outcome: "done",
        headline: `The changes since ${short} are marked`,
        blocks: [
          `${shelf.link("diff.pdf")} shows ${compared}. Added text is blue, and deleted text is red.`,
          unmarkedBlock(pen, versions, marking.losses),
        ],
      };
    case "paper-fails":
      return {
        outcome: "failed",
        headline: "The paper does not build, so its changes cannot be marked",
        blocks: [...errorBlocks(host, marking.build, true), `${pen.command("audit")} lists every error.`],
      };
    case "marks-fail":
      return {
        outcome: "failed",
        headline: "The paper builds, but not with its changes marked",
        blocks: [
          `Even with the fewest marks, ${compared} fails. ${shelf.link("diff.tex")} is the marked source, to mend by hand and build in place of the main file.`,
          ...errorBlocks(host, marking.build, false),
        ],
      };
  }
}

async function versionsAt({ paper, location }: OpenPaper, commit: string): Promise<Versions> {
  const base = await checkOutBase(location, commit, true);
  try {
    const earlier = await earlierPaper(paper, base);
    if (earlier) return versionsOf(earlier, paper, base.changed);
    throw new PapergateError(
      `${paper.main.path} is new since ${commit.slice(0, 7)}, so there is nothing to compare it with. Name a later tag or commit.`,
    );
  } finally {
    await base.remove();
  }
}

function unmarkedBlock(pen: Pen, { unmarked }: Versions, losses?: Losses): string {
  const { concessions = [], repairs = 0, commands = [] } = losses ?? {};
  const naming = (opening: string, names: readonly string[], prefix: string = ""): string => {
    const named = names.slice(0, MOST_NAMED).map((name) => pen.code(prefix + name));
    const rest = names.length > MOST_NAMED ? [counted(names.length - MOST_NAMED, "other")] : [];
    return names.length > 0 ? `${opening} ${listed([...named, ...rest])}.` : "";
  };
  const items = [
    ...concessions.map(({ loss }) => loss),
    repairs > 0
      ? `${counted(repairs, "passage")} that did not build with marks. The PDF says ${pen.code(NOTICE)} there.`
      : "",
    unmarked.drawings > 0 ? `${counted(unmarked.drawings, "new or changed drawing")}.` : "",
    unmarked.authors ? "The change to the authors." : "",
    naming("New wording inside", commands, "\\"),
    naming("The new meaning of", unmarked.macros, "\\"),
    naming("The changes to", unmarked.paths),
  ].filter((item) => item !== "");
  if (items.length === 0) return "";
  return `${concessions.length > 0 ? "With every mark it did not build. " : ""}Not marked:\n\n${pen.bullets(items)}`;
}

function errorBlocks({ pen }: Host, { messages, detail }: Build, isOwn: boolean): string[] {
  const error = messages.find(({ kind }) => kind === "error");
  if (!error) return [pen.text(detail ?? "")];
  const { file, line, text } = error;
  const place = file === undefined || line === undefined ? "" : `${isOwn ? pen.place(file, line) : `Line ${line}`}: `;
  return [place + pen.text(text, 400), detail === text ? "" : pen.text(detail ?? "")];
}
