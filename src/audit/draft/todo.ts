import { clipped } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { ancestor, descendants, isNamed } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import { isHiddenByStyle } from "../anon/printed.ts";
import { holderAmong } from "../holders.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { definedAbbreviations, markersIn } from "./markers.ts";
import { notesOf } from "./notes.ts";
import { ifUnprinted, type Trace, textShowing } from "./unprinted.ts";

type Leftover = Problem & { readonly node: Node; readonly trace?: Trace };

const CHECKLIST: string = "\\newcommand{\\answerTODO}{\\textcolor{red}{[TODO]}}\\newcommand{\\answerYes}{[Yes]}";
const FINISH: string = "Finish the text, or take the mark out.";

export const todo: Rule = {
  id: "draft/todo",
  level: "blocker",
  summary: "A TODO, placeholder or filler text that reaches the PDF",
  description:
    'It finds TODO, FIXME, XXX, TBD, XX%, ???, [VERIFY], [NEEDS INPUT], \\todo, lorem ipsum, a template\'s "text goes here", ' +
    "unanswered checklist items, and the marks of a merge conflict. Comments, code, notes that are switched off, and a paper's own talk of TODO " +
    "comments are fine. In an anonymous paper XXX may hide a name on purpose, so there it only warns, as does a gap in a " +
    "boxed prompt or a quotation, a mark that the built PDF does not hold, and one in a footnote that LaTeX drops.",
  commentType: "missing_information",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      {
        name: "Not typeset",
        preamble: "\\newcommand{\\hide}[1]{}",
        body: "% TODO: shorten\n\\hide{FIXME}\\iffalse TBD \\fi Text.",
      },
      {
        name: "The paper's subject",
        body: "We mine TODO comments, such as \\texttt{FIXME}, and solve the XXX spin chain.",
      },
      { name: "A defined abbreviation", body: "We use track-before-detect (TBD). In clutter, TBD wins." },
      { name: "todonotes is disabled", preamble: "\\usepackage[disable]{todonotes}", body: "Text.\\todo{Redo.}" },
      {
        name: "The checklist's instructions",
        preamble: CHECKLIST,
        body: "Change \\answerTODO{} to \\answerYes{}.\n\\begin{enumerate}\\item Code? \\answerYes{}\\end{enumerate}",
      },
    ],
    invalid: [
      { name: "A mark in the text", body: "We reach XXX\\% accuracy.\n\nTODO: add the proof.", finds: ["XXX", "TODO"] },
      { name: "One note", body: "\\todo[inline]{TODO redo \\emph{this}}", finds: ["redo"], says: "redo this" },
      {
        name: "The authors' own macro",
        preamble: "\\newcommand{\\TODO}[1]{\\textbf{[TODO: #1]}}",
        body: "Text.\n\\TODO{Cite.}",
        finds: ["Cite."],
      },
      {
        name: "In a table and in math",
        body: "\\begin{tabular}{ll}Ours & TBD\\end{tabular}\n\n$k = \\text{TODO}$",
        finds: ["Ours", "k ="],
      },
      {
        name: "A merge conflict",
        body: "<<<<<<< HEAD\nWe use five seeds.\n=======\nWe use three seeds.\n>>>>>>> rerun",
        finds: ["HEAD"],
        says: "merge conflict",
      },
      { name: "A section that is yet to come", body: "\\paragraph{Placeholder.} To follow.", finds: ["Placeholder"] },
      { name: "Filler", body: "Lorem ipsum dolor sit amet.\n\n\\lipsum[1]", finds: ["Lorem", "lipsum"] },
      {
        name: "An unanswered checklist item",
        preamble: CHECKLIST,
        body: "\\begin{enumerate}\n\\item Code? \\answerTODO{}\n\\end{enumerate}",
        finds: ["Code?"],
        says: "checklist",
      },
    ],
  },
  async check({ paper, target, pdf, length, report }: RuleContext): Promise<void> {
    const all = [...todoNotes(paper), ...checklistItems(paper), ...fillerCommands(paper), ...marks(paper)];
    const leftovers = all.filter(({ node }) => !node.maybe && !isHiddenByStyle(node, paper, target));
    const traces = leftovers.flatMap(({ trace }) => trace ?? []);
    const printed = pdf && (await textShowing(traces, pdf, length.body_pages));
    for (const { node, trace, ...problem } of leftovers.sort((a, b) => a.node.order - b.node.order)) {
      const mayHideName = target.anonymous && /^X+$/.test(problem.subject);
      const milder = mayHideName ? ({ level: "warning", confidence: "medium" } as const) : {};
      report({ ...problem, ...milder, ...(trace && ifUnprinted(node, trace, printed)) });
    }
  },
};

function todoNotes(paper: Paper): Leftover[] {
  return notesOf(paper)
    .filter(({ kind }) => kind === "todo")
    .map(({ name, text, node, file, start, end }) => ({
      at: { file, start, end },
      node,
      trace: { note: text },
      subject: `\\${name}{${clipped(text, 60)}}`,
      title: `A \\${name} shows in the PDF${text === "" ? "" : `: "${clipped(text, 60)}"`}`,
      explanation: FINISH,
    }));
}

/** The instructions above the list show the same macro, and are not an item. */
function checklistItems(paper: Paper): Leftover[] {
  const usesOf = (name: string): { at: Span; node: Node }[] => [
    ...paper.macroCalls.flatMap((call) =>
      call.name === name ? call.output.slice(0, 1).map((node) => ({ at: call, node })) : [],
    ),
    ...paper.commands(name).map((node) => ({ at: node, node })),
  ];
  const listAround = ({ node }: { node: Node }): Node | undefined =>
    ancestor(node, (parent) => isNamed(parent, "enumerate", "itemize"));
  const answers = usesOf("answerTODO").filter(listAround);
  const unanswered = new Set(answers.map(listAround));
  const reasons = usesOf("justificationTODO").filter((use) => listAround(use) && !unanswered.has(listAround(use)));
  const explanation = "Reviewers see [TODO] here, and a checklist that is not filled in can get the paper rejected.";
  return [
    ...answers.map((use) => ({
      ...use,
      subject: "\\answerTODO",
      title: "A checklist item is unanswered",
      explanation,
    })),
    ...reasons.map((use) => ({
      ...use,
      subject: "\\justificationTODO",
      title: "A checklist answer has no justification",
      explanation,
    })),
  ];
}

function fillerCommands(paper: Paper): Leftover[] {
  return paper.commands("lipsum", "blindtext", "Blindtext", "blinddocument", "kant", "zhlipsum").map((node) => ({
    at: node,
    node,
    subject: `\\${node.name}`,
    title: `\\${node.name} prints filler text`,
    explanation: "Replace it with the real text.",
  }));
}

/** A prompt or a form that the paper shows has gaps of its own. */
function isSample(word: string, node: Node): boolean {
  const isBox = (parent: Node): boolean => parent.type === "environment" && /box|prompt|framed|quot/i.test(parent.name);
  return !/todo|to-do|fixme|tbd|lorem/i.test(word) && ancestor(node, isBox) !== undefined;
}

/** In these, a run of X is a column type or a measure of width. */
function isLayout(word: string, node: Node): boolean {
  const isSetUp = (parent: Node): boolean => isNamed(parent, "tabbing", "tabu", "longtabu");
  return /^X+$/.test(word) && ancestor(node, isSetUp) !== undefined;
}

function marks(paper: Paper): Leftover[] {
  const inProse = paper.passages.flatMap((passage) =>
    // A table may well have a column of placeholders.
    markersIn(passage.text)
      .filter(({ word }) => word !== "Placeholder" || passage.kind !== "cell")
      .map(({ word, from, to }) => ({
        word,
        node: passage.nodeAt(from),
        at: passage.spanOf(from, to),
      })),
  );
  const inMath = paper
    .commands("text", "mbox", "textrm", "textbf")
    .flatMap((command) => (command.inMath ? descendants(command) : []))
    .flatMap((node) =>
      node.type === "text" ? markersIn(node.text).map(({ word }) => ({ word, node, at: node })) : [],
    );
  const found = [...inProse, ...inMath];
  if (found.length === 0) return [];

  const abbreviations = definedAbbreviations(paper.passages.map(({ text }) => text));
  const noteAround = holderAmong(notesOf(paper));
  return found
    .filter(
      ({ word, node, at }) =>
        !abbreviations.has(word) &&
        !isLayout(word, node) &&
        !/^(answer|justification)TODO$/.test(node.call?.name ?? "") &&
        noteAround(at) === undefined,
    )
    .map(({ word, node, at }) => ({
      at,
      node,
      ...(isSample(word, node) ? ({ level: "warning", confidence: "medium" } as const) : {}),
      trace: { mark: word },
      subject: word,
      title: `${word.startsWith("<") ? "A merge conflict" : `"${word}"`} shows in the ${paper.format === "markdown" ? "text" : "PDF"}`,
      explanation: word.startsWith("<") ? "Keep one of the two versions, and delete git's three marker lines." : FINISH,
    }));
}
