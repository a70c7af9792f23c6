// The theorems and lemmas of a paper, and which proof belongs to which.
import { groupBy, perObject } from "../../base/collections.ts";
import type { Environment, Node } from "../../paper/latex/nodes.ts";
import { ancestor, descendants, optionalArgument, plainText } from "../../paper/latex/tree.ts";
import type { KeyUse, Paper } from "../../paper/model.ts";
import { ownPassages } from "../own-prose.ts";
import { anchorsOf } from "../refs/anchors.ts";

export interface Result {
  readonly node: Environment;
  /** "theorem", "lemma", "proposition", "corollary" or "claim". */
  readonly kind: string;
  readonly keys: readonly string[];
  /** The order of its last node. */
  readonly lastOrder: number;
}

export interface Proof {
  /** An environment, a heading such as "Proof of Lemma 2", or a run-in "Proof." */
  readonly node: Node;
  readonly title: string;
  /** Empty when it is not known what it proves. */
  readonly proves: readonly Result[];
}

const PROOF_ENVIRONMENT: RegExp = /proof(?!tree)|^(pf|prf|sketch|beweis|preuve|demo)$/i;
const RUN_IN: RegExp = /^[\s\uE006]*(?:Proof|Sketch of (?:the )?proof)\b[^.:]{0,60}[.:]?/;

export function isProofEnvironment(node: Node): node is Environment {
  return node.type === "environment" && PROOF_ENVIRONMENT.test(node.name);
}

export function proofAround(node: Node): Node | undefined {
  return ancestor(node, isProofEnvironment);
}

export const resultsOf: (paper: Paper) => readonly Result[] = perObject((paper) => {
  const anchors = anchorsOf(paper);
  const labels = groupBy(paper.labels, ({ node }) => anchors.of(node));
  return anchors.all.flatMap((anchor) => {
    const { node, kind = "" } = anchor;
    if (node.type !== "environment" || !/^(theorem|lemma|proposition|corollary|claim)$/.test(kind)) return [];
    const keys = labels.get(anchor)?.map(({ key }) => key) ?? [];
    return [{ node, kind, keys, lastOrder: descendants(node).at(-1)?.order ?? node.order }];
  });
});

export const resultsByKey: (paper: Paper) => ReadonlyMap<string, Result> = perObject(
  (paper) => new Map(resultsOf(paper).flatMap((result) => result.keys.map((key) => [key, result] as const))),
);

const referencesByNode: (paper: Paper) => ReadonlyMap<Node, readonly KeyUse[]> = perObject((paper) =>
  groupBy(paper.references, ({ node }) => node),
);

/** The results that some nodes refer to. */
export function resultsNamedIn(paper: Paper, nodes: readonly Node[]): Result[] {
  const uses = descendants(nodes).flatMap((node) => referencesByNode(paper).get(node) ?? []);
  return uses.flatMap(({ key }) => resultsByKey(paper).get(key) ?? []);
}

/** Where proofs start, each with the nodes of its title. */
function proofStarts(paper: Paper): { node: Node; title: readonly Node[]; words: string }[] {
  const environments = descendants(paper.nodes, (node) => !node.inMath)
    .filter(isProofEnvironment)
    .map((node) => ({ node, title: node.args, words: plainText(node.args) }));
  const headings = paper.sections.flatMap(({ node, title }) =>
    node.type === "command" && /\bproofs?\b/i.test(title) ? [{ node, title: node.args, words: title }] : [],
  );
  const paragraphs = ownPassages(paper).filter(({ kind }) => kind === "paragraph");
  const runIns = paragraphs.flatMap((passage) => {
    const words = RUN_IN.exec(passage.text)?.[0];
    const title = [...(words ?? "").matchAll(/\uE003/g)].map(({ index }) => passage.nodeAt(index));
    return words === undefined || proofAround(passage.nodeAt(0)) ? [] : [{ node: passage.nodeAt(0), title, words }];
  });
  return [...environments, ...headings, ...runIns];
}

/** A proof belongs to the results that its title names, else to those of its heading, else to the last one still open. */
export const proofsOf: (paper: Paper) => readonly Proof[] = perObject((paper) => {
  if (resultsOf(paper).length === 0) return [];
  const events = [...resultsOf(paper), ...proofStarts(paper)].sort((a, b) => a.node.order - b.node.order);
  const proofs: Proof[] = [];
  const proved = new Set<Result>();
  const open: Result[] = [];
  let announced: Proof | undefined;
  for (const event of events) {
    if ("kind" in event) {
      open.push(event);
      continue;
    }
    const { node, words } = event;
    const section = paper.sectionOf(node);
    const isHeading =
      section?.node === node && (section.level < 4 || !/^proof( sketch| idea| outline)?\W*$/i.test(words));
    let proves = resultsNamedIn(paper, event.title);
    if (proves.length === 0 && !isHeading) {
      while (open.length > 0 && proved.has(open.at(-1) as Result)) open.pop();
      const last = open.at(-1);
      const home = last && paper.sectionOf(last.node);
      const isNear = last !== undefined && (!home || node.order < home.endOrder || home.level >= 4);
      const heading = announced && paper.sectionOf(announced.node);
      const isAnnounced =
        heading !== undefined && node.order < heading.endOrder && (!last || last.node.order < heading.node.order);
      proves = isAnnounced ? [...(announced?.proves ?? [])] : isNear ? [last] : [];
    }
    const proof = { node, title: words, proves };
    if (isHeading) announced = proof;
    for (const result of proves) proved.add(result);
    proofs.push(proof);
  }
  return proofs;
});

/** The title in brackets, as in `\begin{theorem}[Convergence]`. */
export function titleOf({ node }: Result): string {
  return plainText(optionalArgument(node));
}
