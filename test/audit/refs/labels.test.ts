import { describe, expect, it } from "vitest";
import { labelBeforeCaption } from "../../../src/audit/refs/label-before-caption.ts";
import { unreferencedFloat } from "../../../src/audit/refs/unreferenced-float.ts";
import { wrongKind } from "../../../src/audit/refs/wrong-kind.ts";
import { checkInvalid, checkValid, runExample } from "../../support/rule-tester.ts";

const within = (name, content) => `\\begin{${name}}${content}\\end{${name}}`;
const figure = (key) => within("figure", `\\caption{Run}\\label{${key}}`);

describe("a label and its caption", () => {
  it.each([
    within("figure", `${within("subfigure", "{1cm}\\caption{}\\label{a}")}\\caption{Both}`),
    within("figure", `${within("equation", "x\\label{a}")}\\caption{Rule}`),
    within("figure", `${within("tikzpicture", "\\addplot{x};\\label{a}")}\\caption{Plot}`),
    within("figure", "\\phantomsubcaption\\label{a}\\caption{Both}"),
    within("figure", "\\ffigbox{X}{\\caption{Boxed}}\\label{a}"),
    within("algorithm", `${within("algorithmic", "\\State x\\label{a}")}\\caption{Loop}`),
    within("longtable", "{l}\\label{a}\\\\\\caption{Long}"),
    `\\section{Aim}${figure("b")}\\label{a}`,
    `\\usepackage{algorithm2e}${within("algorithm", "\\label{a}\\caption{Loop}")}`,
  ])("is in order: %s", (body) => checkValid(labelBeforeCaption, { name: "", body: `${body}\\ref{a}` }));

  it.each([
    [within("figure", within("subfigure", "{1cm}\\label{a}\\caption{Left}")), "\\caption{Left}\\label{a}"],
    [within("minipage", "{1cm}\\label{a}\\captionof{table}{Costs}"), "{Costs}\\label{a}"],
    [within("table*", "\\resizebox{1cm}{!}{\\caption{Costs}}\\label{a}"), "{Costs}\\label{a}}"],
    [`${within("figure", "\\caption{Run}")} \\label{a}`, "{Run}\\label{a}\\end"],
  ])("is astray: %s", (body, fixed) => checkInvalid(labelBeforeCaption, { name: "", body, finds: ["\\label"], fixed }));

  it("gives the figure's number in a real build only after the fix", async () => {
    const numberOf = async (content) => {
      const body = `\\setcounter{section}{6}\\section{Aim}\\ref{a}${within("figure", content)}`;
      let number: string | undefined;
      const check = ({ build }) => {
        number = build.answers.labels.get("a").number;
      };
      await runExample({ ...labelBeforeCaption, check }, { body, build: true });
      return number;
    };
    expect(await numberOf(`${within("center", "\\caption{Run}")}\\label{a}`)).not.toBe("1");
    expect(await numberOf(within("center", "\\caption{Run}\\label{a}"))).toBe("1");
  });
});

describe("the kind of a reference", () => {
  const targets = `\\section{Aim}\\label{s}${figure("f")}${within("table", "\\caption{Costs}\\label{t}")}
    ${within("equation", "x\\label{e}")}\\step{One}\\label{x}\\appendix\\section{More}\\label{app}\n`;
  it.each([
    "Section~\\ref{app} and Appendix~\\ref{app}",
    "Appendix Figure~\\ref{f}",
    "in the table (\\cref{f})",
    "as in the table. \\ref{f} differs",
    "Algorithm~\\eqref{e}",
    "Table~\\ref{x}",
    "Figure~\\ref{f} and \\eqref{e}",
    `${within("figure", "\\captionsetup{type=table}\\caption{A}\\label{u}")}Table~\\ref{u}`,
    `\\makeatletter${within("figure", "\\def\\@captype{table}\\caption{A}\\label{u}")}Table~\\ref{u}`,
  ])("is right: %s", (text) => checkValid(wrongKind, { name: "", body: targets + text }));

  it.each([
    "Figs.~\\ref{f} and~\\ref{t}",
    "see figure \\ref{t}",
    "Eq.~(\\ref{s})",
    "Section~\\ref{e}",
    "Appendix~\\ref{s}",
    "Table~\\cref{f}",
  ])("is wrong: %s", (text) => checkInvalid(wrongKind, { name: "", body: targets + text, finds: [text] }));
});

describe("a mention of a float", () => {
  const three = ["a", "b", "c"].map(figure).join("\n");
  it.each([
    `${three}\\crefrange{a}{c}`,
    `${three}Figure~\\ref{a} to Figure~\\ref{c}`,
    `${three}See Figures 1--3.`,
    `\\newcommand{\\fig}[1]{\\ref{fig:#1}}${figure("fig:a")}\\fig{a}`,
    `${figure("a")}\\figureref{a}`,
    `${figure("a")}${within("figure", "\\ContinuedFloat\\caption{More}")}\\ref{a}`,
    `${figure("a")}The figure above has the run.`,
    within("figure", "\\caption*{Unnumbered}"),
  ])("counts: %s", (body) => checkValid(unreferencedFloat, { name: "", body }));

  it.each([
    [`${three}\n\\ref{a} and \\ref{c}`, "{b}"],
    [within("figure", "\\subfloat{\\label{a}}\\caption{Left: \\subref{a}}"), "Left"],
    [`${within("figure", `${within("minipage", "{1cm}\\caption{A}\\label{a}")}\n\\caption{B}`)}\\ref{a}`, "{B}"],
    [`${figure("a")}\nSee Figure 1 of \\cite{k}.`, "{a}"],
  ])("is lacking: %s", (body, line) => checkInvalid(unreferencedFloat, { name: "", body, finds: [line] }));
});
