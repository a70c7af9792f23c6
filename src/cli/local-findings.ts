// On the command line a finding is named from the last audit, and dismissed by a comment in the source.

import { resolve } from "node:path";
import { PapergateError } from "../base/errors.ts";
import { type AnchoredEdit, contentsAfter, sourceNamed } from "../commands/edits/anchored.ts";
import { keepSafe } from "../commands/edits/safe.ts";
import type { Host } from "../commands/host.ts";
import { openPapers } from "../commands/papers.ts";
import type { CitedFinding } from "../findings/dismissal.ts";
import { causeDigest } from "../findings/fingerprint.ts";
import { likeness } from "../findings/pairing.ts";
import { isMarkdownEntry } from "../paper/markdown/entry.ts";
import { sourceOf } from "../paper/source.ts";
import { plain } from "../report/escape.ts";
import { storedAudit } from "./earlier-audit.ts";

/** `name` is FILE:LINE, as the audit prints it, or a fingerprint. */
export function findingsNamed(name: string | undefined, root: string, cwd: string): CitedFinding[] {
  if (name === undefined) throw new PapergateError("Name the finding first, as FILE:LINE or by its fingerprint.");
  const memo = storedAudit(root);
  if (memo === undefined) throw new PapergateError("There is no audit here to take the finding from. Run one first.");
  const [, path = "", number] = /^(.+?):(\d+)(?::\d+)?$/.exec(name) ?? [];
  const places = [resolve(root, path), resolve(cwd, path)];
  const named = memo.papers
    .flatMap(({ findings }) => findings)
    .filter(
      ({ fingerprint, file, line }) =>
        fingerprint === name || (line === Number(number) && places.includes(resolve(root, file))),
    );
  if (named.length === 0) throw new PapergateError(`The last audit has no finding at "${name}".`);
  return named.map((finding) => ({ ...finding, cause: causeDigest(finding.root_cause_key) }));
}

export async function silenceInSource(host: Host, findings: readonly CitedFinding[], why: string): Promise<string> {
  const { file, line, quote } = findings[0] as CitedFinding;
  const open = (await openPapers(host, { command: "ignore", takesMarkdown: true })).find(({ paper }) =>
    sourceNamed(paper, file),
  );
  const source = open && sourceNamed(open.paper, file);
  if (open === undefined || source === undefined)
    throw new PapergateError(`${file} cannot hold a comment that silences it. List it under "ignore" in the config.`);
  const anchor = line > source.lineCount ? "" : sourceOf(source.lineSpan(line));
  if (likeness(anchor, quote) === 0 && !anchor.includes(quote))
    throw new PapergateError(`${file}:${line} has changed since the last audit. Run it again.`);

  const rules = [...new Set(findings.map(({ rule }) => rule))].join(", ");
  const directive = `papergate-ignore ${rules} -- ${plain(why)}`;
  // On a line of its own, a comment would cut a Markdown paragraph or table in two.
  const text = isMarkdownEntry(file)
    ? anchor.replace(/\s*\|?\s*$/, (end) => ` <!-- ${directive.replaceAll(/[<>|]/g, " ")} -->${end}`)
    : `% ${directive}\n${anchor}`;
  const edit: AnchoredEdit = { file, line, anchor, text };
  const { contents, refused } = await keepSafe(host, [open], [edit], (edits) => contentsAfter(open.paper, edits));
  if (refused[0]) throw new PapergateError(`A comment cannot stand above ${file}:${line}. ${refused[0].reason}`);
  return host.deliver({ command: "ignore", title: "Silence a finding", description: "", contents });
}
