import iconv from "iconv-lite";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { describe, expect, it } from "vitest";
import { ledgerWith } from "../../../src/audit/final/ledger.ts";
import { FORMATS, render } from "../../../src/cli/output.ts";
import { audit } from "../../../src/pipeline/audit.ts";
import { article, auditChange, auditFiles, CONFIG, findingsOf } from "../../support/audits.ts";
import { folderWith } from "../../support/folder.ts";

const SEEDS = { concern: "R1-C2", text: "Report the spread between seeds." };
const CUPS = { concern: "R2-C1", text: "Try cups of size ≥ 5_000 from @saucer." };
const STAGE = { stage: "camera-ready" } as const;

describe("ledgerWith", () => {
  it("adds each promise once, whether or not it is ticked", async () => {
    const first = await ledgerWith(undefined, [SEEDS, CUPS, SEEDS]);
    expect(first.toString()).toMatch(/^<!-- papergate-promises: version 1 -->\n.*Tick a box.*\n- \[ \] R1-C2: Report/s);
    expect(first.toString().match(/^- /gm)).toHaveLength(2);
    const ticked = Buffer.from(first.toString().replace("[ ]", "[x]").replace("seeds.", "seeds. Now in Table 1."));
    expect(await ledgerWith(ticked, [CUPS, SEEDS])).toEqual(ticked);
  });

  it("tells promises apart that differ in a sign", async () => {
    const promises = ["Try p < 1", "Try p > 1", "Try p > 1.5"].map((text) => ({ concern: "R1-C1", text }));
    expect((await ledgerWith(undefined, promises.toReversed())).toString().match(/^- /gm)).toHaveLength(3);
  });

  it.each(["utf8", "utf16le", "utf16be", "windows-1252"])("keeps a file in %s with CRLF", async (encoding) => {
    const existing = iconv.encode("Notes from the café\r\n\r\n* [x] Thank Zoë", encoding, { addBOM: true });
    const written = await ledgerWith(existing, [CUPS]);
    expect(written.subarray(0, existing.length)).toEqual(existing);
    expect(iconv.decode(written, encoding)).toMatch(/Zoë\r\n- \[ \] R2-C1: Try cups of size (≥|&#8805;) .*\r\n$/);
    expect(await ledgerWith(written, [CUPS])).toEqual(written);
  });

  it("writes a promise as one inert line", async () => {
    const text = "<b>a</b> [b](https://example.invalid) <!-- `c\n- [x] **d** #12 ~~e~~";
    const markdown = (await ledgerWith(Buffer.from("```\nleft open"), [{ concern: "R1-C1", text }])).toString();
    const html = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
    expect(new Set(html.match(/(?<=<)[\w!]+/g))).toEqual(new Set(["pre", "code", "ul", "li", "input"]));
    expect(html.match(/<li>/g)).toHaveLength(1);
  });

  it("refuses a later version", async () => {
    const later = Buffer.from("<!-- papergate-promises: version 2 -->\n");
    await expect(ledgerWith(later, [SEEDS])).rejects.toThrow("version 2");
  });
});

describe("final/promise", () => {
  const files = {
    "paper/main.tex": article("Text."),
    "paper/REBUTTAL_PROMISES.md": "- [x] Kept\n- [ ] ~~Dropped~~\n<!--\n- [ ] Hidden\n-->\n- [ ] R1-C2: Add seeds.\n",
    "REBUTTAL_PROMISES.md": iconv.encode("Ours:\r\n1. [ ] Thank Zoë\r\n", "utf16le", { addBOM: true }),
  };
  const places = (report: Parameters<typeof findingsOf>[0]) =>
    findingsOf(report, "final/promise")
      .map(({ file, line }) => `${file}:${line}`)
      .sort();

  it("stands at the open lines of both ledgers", async () => {
    expect(places(await auditFiles(files, STAGE))).toEqual(["REBUTTAL_PROMISES.md:2", "paper/REBUTTAL_PROMISES.md:6"]);
  });

  it("obeys the config's ignore", async () => {
    const report = await auditFiles({ ...files, [CONFIG]: "version: 1\nignore: [paper/*.md]\n" }, STAGE);
    expect(places(report)).toEqual(["REBUTTAL_PROMISES.md:2"]);
  });

  it("goes once a change ticks the box", async () => {
    const report = await auditChange(files, { "REBUTTAL_PROMISES.md": "- [x] Thank Zoë\n" }, STAGE);
    expect(places(report)).toEqual(["paper/REBUTTAL_PROMISES.md:6"]);
  });

  it.each(FORMATS)("is in the %s report", async (format) => {
    const shown = await render(await audit({ cwd: folderWith(files), ...STAGE }), format, false);
    expect(shown).toContain("paper/REBUTTAL_PROMISES.md");
    expect(shown).toContain("seeds.");
  });
});
