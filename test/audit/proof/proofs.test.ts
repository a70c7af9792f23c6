import { describe, it } from "vitest";
import { circularProof } from "../../../src/audit/proof/circular.ts";
import { missingProof } from "../../../src/audit/proof/missing.ts";
import { checkInvalid, checkValid } from "../../support/rule-tester.ts";

const lemma = (key, words = `Claim ${key} holds.`) => `\\begin{lemma}\\label{${key}}${words}\\end{lemma}\n`;
const proof = (words = "Count.", title = "") => `\\begin{proof}${title}${words}\\end{proof}\n`;

describe("a result", () => {
  it.each([
    `${lemma("a")}${lemma("b")}${proof()}${proof()}`,
    `${lemma("a")}\\section{Rest}${proof("Count.", "[Proof of Lemma~\\ref{a}]")}`,
    `${lemma("a")}\\section{Rest}${proof("Count.", "[Proof of Lemma 1]")}`,
    `${lemma("a")}\\textit{Proof.} Count.`,
    `${lemma("a")}\\paragraph{Proof} Count.`,
    `${lemma("a")}The proof is in the supplement.`,
    `We recall the following from \\cite{k}.${lemma("a")}`,
    `${lemma("a", "It ends.")}\\appendix\\section{More}${lemma("b", "It ends.")}${proof()}`,
    `${lemma("a")}\\section{Rest}We now prove Lemma~\\ref{a}.`,
    `All proofs are in the full version.\\section{Results}${lemma("a")}`,
    "\\begin{restatable}{lemma}{ends}It ends.\\end{restatable}\\section{Rest}\\ends*",
    "\\begin{lemma}[Jensen's inequality]It is convex.\\end{lemma}",
  ])("is backed: %s", (body) => checkValid(missingProof, { name: "", body }));

  it.each([
    `${lemma("b")}${proof()}${lemma("a")}`,
    `Grids are common~\\cite{k}.\n${lemma("a")}We use Lemma~\\ref{a} below.`,
    `${lemma("a")}${lemma("b")}\\appendix\\section{Proofs}\\subsection{Proof of Lemma~\\ref{b}}${proof()}`,
  ])("is not backed: %s", (body) => checkInvalid(missingProof, { name: "", body, finds: ["{a}"] }));
});

describe("a circle", () => {
  it.each([
    `${lemma("a")}${proof("Use Lemma~\\ref{b}.")}${lemma("b")}${proof()}`,
    `${lemma("a")}${proof("Use Lemma~\\ref{b}.")}${lemma("b")}${proof("Take the assumptions of Lemma~\\ref{a}.")}`,
    `${lemma("a")}${proof("This proves Lemma~\\ref{a}.")}`,
    `${lemma("a")}${proof("By Lemma~\\ref{a}(i), part two holds.")}`,
  ])("is none: %s", (body) => checkValid(circularProof, { name: "", body }));

  it.each([
    `${lemma("a")}${proof("Start from \\cref{c}.")}${lemma("b")}${proof("By \\ref{a}.")}${lemma("c")}${proof("By \\ref{b}.")}`,
    `${lemma("a")}${lemma("b")}${proof("Start with \\ref{b}.", "[Proof of \\ref{a}]")}${proof("By \\ref{a}.", "[Proof of \\ref{b}]")}`,
    `${lemma("a")}${proof("Start: by Lemma~\\ref{a}, it holds.")}`,
  ])("is one: %s", (body) => checkInvalid(circularProof, { name: "", body, finds: ["Start"] }));
});
