import { PDFDocument, PDFName } from "pdf-lib";
import { describe, expect, test } from "vitest";
import { examplePng } from "../../../src/audit/figure/example-images.ts";
import { fonts } from "../../../src/audit/venue/fonts.ts";
import { margins } from "../../../src/audit/venue/margins.ts";
import { paperSize } from "../../../src/audit/venue/paper-size.ts";
import { checkInvalid, checkValid, runExample } from "../../support/rule-tester.ts";

const ACL = { name: "", venue: "acl", stage: "anonymous" } as const;
const PAGE = "\\usepackage[a4paper,margin=2.5cm]{geometry}\\usepackage{graphicx}\\setlength{\\parindent}{0pt}";

/** 200 by 20, with ink over this share of its width. */
async function drawing(share: number) {
  const document = await PDFDocument.create();
  document.addPage([200, 20]).drawRectangle({ x: 0, y: 0, width: 200 * share, height: 20 });
  return document.save();
}

const picture = (share: number) => examplePng(200, 20, (x) => (x < 200 * share ? 0 : 255));

describe("venue/margins", () => {
  test("only ink counts: not blank borders, nor what is clipped away, nor a note", async () => {
    const body = [
      "\\includegraphics[width=19cm]{half.pdf}",
      "\\includegraphics[width=19cm]{half.png}",
      "\\includegraphics[trim=0 0 150 0,clip,width=16cm]{full.pdf}",
      "Text.\\marginpar{Rewritten}",
    ].join("\n\n");
    const files = { "half.pdf": await drawing(0.5), "half.png": picture(0.5), "full.pdf": await drawing(1) };
    await checkValid(margins, { ...ACL, preamble: PAGE, body, files });
  });

  test("each overflow stands on its own line", async () => {
    const finds = [
      "\\hspace*{-1cm}\\includegraphics{full.pdf}",
      "\\includegraphics[width=17cm]{full.png}",
      `\\mbox{${"This line of words is never broken. ".repeat(3)}Stop.}`,
      "\\rule{2cm}{26cm}",
    ];
    const body = `${finds.slice(0, 3).join("\n\n\\vspace{1cm}\n")}\n\\begin{figure}[p]\n${finds[3]}\n\\caption{A tower that is far too tall for its page.}\\end{figure}`;
    const files = { "full.pdf": await drawing(1), "full.png": picture(1) };
    const { findings, paper } = await runExample(margins, { ...ACL, preamble: PAGE, body, files });
    expect(findings.map(({ line }) => paper.main.text.split("\n")[line - 1]).sort()).toEqual(finds.toSorted());
    expect(findings.every(({ gate_blocker }) => gate_blocker)).toBe(true);
  });

  test("changed margins are one finding, at the change", () =>
    checkInvalid(margins, {
      ...ACL,
      preamble: "\\usepackage[a4paper,margin=1cm]{geometry}",
      body: "We sort the long lists. ".repeat(600),
      finds: ["geometry"],
    }));

  test("a wide author block is found, and a stamp and a notice on the first page are not", () =>
    checkInvalid(margins, {
      ...ACL,
      preamble: `${PAGE}\n\\title{Sorting Long Lists Quickly and Well}\n\\author{\\makebox[0pt]{${"Ada Writer, ".repeat(8)}}}`,
      body: [
        "\\maketitle\\enlargethispage{2cm}",
        "\\hfill\\rlap{\\hspace{1cm}\\rule{1cm}{2cm}}",
        "\\vfill A notice in the foot of the page.",
      ].join("\n\n"),
      level: "warning",
      finds: ["\\author"],
    }));

  test("a warning of build/overfull is not repeated", () =>
    checkValid(margins, { ...ACL, stage: "draft", preamble: PAGE, body: "\\rule{18cm}{1cm}" }));
});

describe("venue/fonts", () => {
  test.each(["pdflatex", "xelatex"])("%s: the figure that brought a Type 3 font is named", async (engine) => {
    const document = await PDFDocument.create();
    const page = document.addPage([99, 99]);
    page.drawRectangle({ width: 9, height: 9 });
    const font = { Type: "Font", Subtype: "Type3", FontMatrix: [1, 0, 0, 1, 0, 0], CharProcs: {} };
    page.node.setFontDictionary(PDFName.of("F1"), document.context.register(document.context.obj(font)));
    await checkInvalid(fonts, {
      ...ACL,
      venue: "neurips",
      preamble: `\\usepackage{graphicx${engine === "xelatex" ? ",fontspec" : ""}}`,
      body: "\\includegraphics{plots/clean}\n\\includegraphics{plots/loss}",
      files: { "plots/clean.pdf": await drawing(1), "plots/loss.pdf": await document.save() },
      finds: ["loss"],
      says: "plots/loss.pdf has Type 3 fonts",
      level: "warning",
    });
  });
});

test("venue/paper-size finds a length that sets the size", () =>
  checkInvalid(paperSize, {
    ...ACL,
    preamble: "\\pdfpagewidth=8.5in\n\\setlength{\\pdfpageheight}{11in}",
    body: "Text.",
    finds: ["pdfpageheight"],
    says: "US Letter, but ACL asks for A4",
  }));

test("in an appendix, ink in the margin and a font that is not embedded only warn", async () => {
  const wide = "\\hspace*{-1cm}\\includegraphics{full.pdf}";
  const body = `\\section{Aim}\nWe sort heaps.\\newpage\\appendix\\section{More}\n${wide}`;
  const { findings } = await runExample(margins, {
    ...ACL,
    preamble: PAGE,
    body,
    files: { "full.pdf": await drawing(1) },
  });
  expect(findings).toMatchObject([{ gate_blocker: false, explanation: expect.stringContaining("\\hspace") }]);
  const [plot] = fonts.examples.invalid;
  const late = await runExample(fonts, { ...plot, body: `\\section{Aim}\\appendix\\section{More}${plot.body}` });
  expect(late.findings).toMatchObject([{ gate_blocker: false }]);
});

test("a table is traced by a caption of one word", () =>
  checkInvalid(margins, {
    ...ACL,
    preamble: PAGE,
    body: "We sort all the heaps that we can find, one after the other.\n\\begin{table}[h]\\caption{Sizes.}\\hspace*{-1cm}\n\\begin{tabular}{p{9cm}}\\hline 1 \\\\ \\hline\\end{tabular}\\end{table}",
    finds: ["\\begin{tabular}"],
  }));
