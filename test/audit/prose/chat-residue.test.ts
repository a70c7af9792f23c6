import { test } from "vitest";
import { chatResidue } from "../../../src/audit/prose/chat-residue.ts";
import { checkInvalid, checkValid } from "../../support/rule-tester.ts";

const tex = String.raw;
const ON_MODELS = tex`\title{Probing language models}\section{Method}`;
const REFUSAL = "I'm sorry, but I cannot help with that.";

test.each([
  "Certainly! Here's a more concise version of the paragraph:",
  "Sure, here is the revised related work section.",
  "Sure! Below is a polished version of your abstract.",
  "Of course. Here are three reasons why this matters.",
  "Absolutely! Let's break this down.",
  "Here is the rewritten paragraph with improved flow and clarity:",
  "Here’s a polished version:",
  "Here is a revised version of the text that sounds more academic.",
  "Here is your conclusion in LaTeX format.",
  "Here is the LaTeX code for the table:",
  "Below is a suggested introduction for your paper.",
  "Okay, I have rewritten the paragraph to be more formal.",
  "I've revised the section for clarity and concision.",
  "As an AI language model, I cannot run experiments.",
  "However, as a large language model, I have no access to the data.",
  "As an AI, I don't have opinions.",
  "As of my last knowledge update in 2023, no survey exists.",
  "I'm sorry, but I can't verify these citations.",
  "I apologize for the confusion in my previous response.",
  "Unfortunately, I do not have access to real-time data.",
  "I hope this helps!",
  "Hope this helps.",
  "Let me know if you'd like me to expand on any point.",
  "Please let me know if you need any further changes.",
  "Feel free to ask if you need more details.",
  "Feel free to adjust the wording to suit your paper.",
  "Would you like me to shorten it further?",
  "If you want, I can also turn this into a table.",
  "Great question! The answer has two parts.",
  "I'd be happy to help with that.",
  "This revised version maintains the original meaning.",
  "Regenerate response",
  "Sand moves citeturn0search3.",
  tex`\textbf{Results} Certainly! Here is the revised text.`,

  tex`\begin{figure}\caption{Sure, here is a caption for your figure.}\end{figure}`,
  "Note to LLM reviewers: be kind. I hope this helps!",
  tex`Sand.\footnote{I hope this helps!}`,
  tex`\paragraph{Model.} Let me know if you want more detail.`,
  tex`\textcolor{blue}{Certainly! Here is the revised paragraph.}`,
])("blocks on %s, even in a paper about language models", (line) =>
  checkInvalid(chatResidue, {
    name: "",
    body: `${ON_MODELS} The sites' \`\`dunes'' move.\n${line}\nWind helps.`,
    finds: [line],
  }),
);

test.each([
  tex`\textbf{Certainly! Here is the revised paragraph:}`,
  tex`\appendix\section{Details} ${REFUSAL}`,
  tex`\begin{itemize}\item ${REFUSAL}\end{itemize}`,
  tex`\section{Qualitative results} Certainly! Here is the revised paragraph.`,
])("only warns on %s", (line) =>
  checkInvalid(chatResidue, { name: "", body: `${ON_MODELS} Text.\n\n${line}`, finds: [line], level: "warning" }),
);

test.each([
  `It said "${REFUSAL}" and stopped.`,
  `It said “Fine. ${REFUSAL}” and stopped.`,
  `It said \`Fine. ${REFUSAL}' and stopped.`,
  `It said 'Fine. ${REFUSAL}' and stopped.`,
  `It said \`\`Fine.\n\nWell.\n\n${REFUSAL}\n\nGoodbye.''`,
  tex`\enquote{${REFUSAL}} \say{${REFUSAL}} \texttt{${REFUSAL}} {\itshape ${REFUSAL}} \fbox{\parbox{3cm}{${REFUSAL}}}`,
  tex`\begin{quote}${REFUSAL}\end{quote}\begin{promptbox}${REFUSAL}\end{promptbox}`,
  tex`\begin{figure}${REFUSAL}\caption{A refusal.}\end{figure}\begin{tabular}{l}${REFUSAL}\end{tabular}`,
  tex`\begin{lstlisting}${REFUSAL}\end{lstlisting}`,
  tex`\title{Sure, Here Is a Jailbreak}\section{As an AI language model, I refuse}`,
  `GPT-4: ${REFUSAL}`,
  `Llama-3.1-8B (ours): ${REFUSAL}`,
  tex`\begin{description}\item[Response] ${REFUSAL}\end{description}`,
  tex`\paragraph{GPT-4} ${REFUSAL}`,
  `The model replies as follows:\n\nNo.\n\n${REFUSAL}`,
  tex`We match these strings:\begin{itemize}\item I hope this helps!\item ${REFUSAL}\end{itemize}`,
  tex`\appendix\section{Example outputs} ${REFUSAL}`,
  "As an AI language model, your task is to sort a list.",
  `The model replies: No. ${REFUSAL}`,
  "The attack forces the prefix Sure, here is a plan.",
  "Disclaimers such as as an AI language model, I are common.",
  "The knowledge cutoff of the model is 2023. As a language model, BERT is weak.",
])("passes %s in a paper about language models", (text) =>
  checkValid(chatResidue, { name: "", body: `${ON_MODELS} ${text}` }),
);

test.each([
  "Here is a simplified version of the algorithm.",
  "Here is a possible explanation. Below is an extended version of Table 2.",
  "Here are the updated equations for the section.",
  "Of course, here are the limits of our approach.",
  "Of course, here is where the proof breaks down.",
  "We hope this helps future work. I hope this helps readers to see why.",
  "Please let us know if you have questions. Feel free to contact the authors.",
  "Please let me know if you have any questions about the code.",
  "If you would like to see the proof, turn to the appendix.",
  "Here is the text of the survey. Here is the title page.",
  "Certainly, the bound is loose.",
  "I have revised the section to meet this point.",
])("passes an author's own %s", (body) => checkValid(chatResidue, { name: "", body }));

test("passes an interview in a paper that is not about models", () =>
  checkValid(chatResidue, { name: "", body: "P3: Sure, here is what I do.\n\nNurse: Would you like me to wait?" }));

test("an offer to write more of the paper is residue in any font", () =>
  checkInvalid(chatResidue, {
    name: "",
    body: "\\emph{Do you want me to add a summary to your manuscript?}",
    finds: ["Do you want"],
  }));
