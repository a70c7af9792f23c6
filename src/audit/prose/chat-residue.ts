import { clipped } from "../../base/wording.ts";
import { ancestor, isNamed } from "../../paper/latex/tree.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { ownPassages, type ProseMatch } from "../own-prose.ts";
import type { Level, Rule, RuleContext } from "../rule.ts";
import { sentenceBefore } from "../sentences.ts";
import { isAboutLanguageModels, isIntroduced, isUnderExhibitHeading } from "./transcripts.ts";
import { isShown, voiceAt } from "./voice.ts";
import { wordLists } from "./word-list.ts";

const KINDS = ["editing", "manners", "anywhere"] as const;
type Residue = ProseMatch & { readonly kind: (typeof KINDS)[number] };

const phrases = wordLists("chat-residue", ...KINDS);
/** What may stand before a phrase that opens its sentence: marks, a heading that runs in, a linking word. */
const OPENING: RegExp = /(^|[:;!?.\uE001\uE006]|---|—)[^\p{L}\d]*((however|also|finally|unfortunately|and|but),? )?$/iu;
const MENTION: RegExp =
  /\b(such as|like|e\.g\.|phrases?|strings?|prefix(es)?|(begin|start|open|end)\w* with|saying)[,:]? *$/i;

/** All that comes before is a name, as in an interview. */
const TURN: RegExp = /^\p{Lu}[\w.-]*( [\w.-]+)?: $/u;

export const chatResidue: Rule = {
  id: "prose/chat-residue",
  level: "blocker",
  summary: "A chatbot's framing, printed as the authors' own text",
  description:
    'It finds lines such as "Certainly! Here is the revised paragraph", offers of further help, a model\'s remarks ' +
    "on itself, and leftover citation tokens. It judges those words alone, and says nothing of who wrote the rest. " +
    "Text in quotation marks, a box, a table, a figure or a listing is fine, and so are a chatbot's manners in another font, and text after a " +
    "speaker's label or a lead-in. In a paper about language models, sections of prompts and examples are passed " +
    "over, and a phrase in the appendix or a list only warns. The phrases are in rules/words/chat-residue.yml.",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      {
        name: "Quoted",
        body: "Most refusals begin with ``I'm sorry, but I cannot'' or \\emph{As an AI language model, I}.",
      },
      {
        name: "In a box",
        body: "\\begin{tcolorbox}\nCertainly! Here is the revised abstract.\n\\end{tcolorbox}",
      },
      {
        name: "A transcript",
        body: "\\textbf{Assistant:} Sure, here is a haiku.\n\nI hope this helps!",
      },
      { name: "The authors' own words", body: "Here is an improved version of the bound. Of course, it is not tight." },
    ],
    invalid: [
      {
        name: "The line before an answer",
        body: "\\section{Introduction}\nCertainly! Here is a possible introduction for your topic:\n\nTides move sand.",
        finds: ["Certainly!"],
      },
      {
        name: "The line after one",
        body: "Tides move sand.\nLet me know if you would like a shorter version.",
        finds: ["Let me know"],
      },
      { name: "A citation token", body: "Tides move sand :contentReference[oaicite:2]{index=2}.", finds: ["oaicite"] },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const passages = ownPassages(paper).filter(({ kind }) => kind !== "cell");
    const found = KINDS.flatMap((kind) =>
      phrases()
        [kind].matchesIn(paper, passages)
        .map((match): Residue => ({ ...match, kind })),
    ).sort((a, b) => a.node.order - b.node.order || a.match.index - b.match.index);
    const reached = new Map<Passage, number>();
    for (const residue of found) {
      const { passage, match, at } = residue;
      const level = match.index > (reached.get(passage) ?? -1) ? levelOf(residue, paper) : undefined;
      if (level === undefined) continue;
      // One phrase often runs into another.
      reached.set(passage, match.index + match[0].length + 2);
      report({
        at,
        level,
        confidence: level === "blocker" ? "high" : "medium",
        subject: match[0].toLowerCase(),
        title: `"${clipped(match[0], 60)}" reads as a chatbot's framing`,
        explanation: "It prints as your own words. Delete it, or mark it as a quotation if you mean to show it.",
      });
    }
  },
};

/** Undefined when the words are shown, not said. */
function levelOf({ passage, match, node, kind }: Residue, paper: Paper): Level | undefined {
  const before = sentenceBefore(passage.text, match.index);
  const opensSentence =
    OPENING.test(before.slice(-40)) || (/^[A-Z]/.test(match[0]) && startsLine(passage, match.index));
  if ((kind !== "anywhere" && !opensSentence) || MENTION.test(before)) return undefined;
  const voice = voiceAt(passage, match.index);
  if (isShown(voice)) return undefined;
  const isOnModels = isAboutLanguageModels(paper);
  const followsColon = /:\s*$/.test(before);
  const isHeading = passage.kind === "title" || passage.kind === "heading";
  const isTurn = TURN.test(passage.text.slice(0, Math.min(match.index, 40)));
  if (kind !== "editing" && (voice === "styled" || isTurn || (isHeading && isOnModels))) return undefined;
  if (voice === "styled" && followsColon) return undefined;
  const isAnnounced = isIntroduced(paper, passage, match.index);
  // Nobody's transcript is likely to be about the wording of a paper, unless that is the subject.
  if (isAnnounced || (isOnModels && isUnderExhibitHeading(passage)))
    return kind === "editing" && !(isAnnounced && isOnModels) && !followsColon ? "warning" : undefined;
  if (voice === "styled" || isHeading) return isOnModels ? "warning" : "blocker";
  if (!isOnModels || kind === "editing") return "blocker";
  if (!opensSentence) return /^(as|my|i)\b/i.test(match[0]) ? "warning" : "blocker";
  const isInList = ancestor(node, (parent) => isNamed(parent, "itemize", "enumerate", "description")) !== undefined;
  return passage.section?.inAppendix || isInList || voice === "coloured" ? "warning" : "blocker";
}

/** Pasted text may follow a line that has no full stop, such as a bold heading. */
function startsLine(passage: Passage, index: number): boolean {
  const { file, start } = passage.spanOf(index, index + 1);
  return /(\n|\} )\s*$/.test(file.text.slice(Math.max(0, start - 20), start));
}
