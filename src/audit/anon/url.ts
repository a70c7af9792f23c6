import { clipped } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { ancestor, isNamed } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { authorFields, isInAuthorField } from "../../venue/authors.ts";
import { identifies } from "../../venue/placeholders.ts";
import { isAnonymised, type Link, linksOf, wordingOf } from "../links.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { saysItIsOurs } from "./own-links.ts";
import { isHiddenByStyle } from "./printed.ts";

/** Each captures the account that an address belongs to. */
const ACCOUNTS: readonly RegExp[] = [
  /^([\w-]+)\.(?:github\.io|gitlab\.io|readthedocs\.io|netlify\.app|pages\.dev)\b/,
  /^(?:colab\.research\.google\.com\/github|nbviewer\.[a-z.]+\/github|mybinder\.org\/v2\/gh|hub\.docker\.com\/[ru])\/([\w.-]+)/,
  /^(?:huggingface|hf)\.co\/(?:(?:datasets|spaces|collections)\/)?([\w.-]+)/,
  /^(?:(?:gist\.)?github\.com|raw\.githubusercontent\.com|gitlab\.[a-z.-]+|bitbucket\.org|codeberg\.org|gitee\.com|wandb\.ai)\/([\w.-]+)/,
];
/** Stand-ins, and hosts whose addresses name nobody and which authors use for that reason. */
const NAMELESS: RegExp =
  /^$|^[^.]*$|x{3}|\*{3}|\.{3}|redacted|hidden|blinded|removed|withheld|placeholder|\b(user(name)?|your[\w-]*)\/|^(example\.(com|org)|openreview\.net|sites\.google\.com\/view|(drive|docs)\.google\.com|figshare\.com\/s|dropbox\.com|youtu\.?be)\b/i;
/** The front door of a site that everybody uses. */
const HOME_PAGE: RegExp =
  /^(www\.)?(huggingface|hf|github|gitlab|bitbucket|codeberg|gitee|zenodo|osf|figshare|kaggle|wandb|pypi|arxiv|paperswithcode|modelscope|pytorch|tensorflow|openai|physionet|cran\.r-project)\.[a-z]+(\/(models|datasets|spaces))?\/?$/i;
const LEAST_NAME_LETTERS: number = 7;
const REMEDY: string =
  "Link to an anonymous copy, as anonymous.4open.science makes, or leave it out until the camera-ready.";
const REVIEW: string = "\\usepackage[review]{acl}";

export const url: Rule = {
  id: "anon/url",
  level: "blocker",
  formats: ["latex", "markdown", "pdf"],
  summary: "An anonymous paper links to the authors' own code or pages.",
  description:
    "A link blocks when its account is the one that owns this repository. It warns when its address holds an " +
    "author's name, or when the sentence presents it as the authors' own. Links to other people's work, to " +
    "anonymising hosts, and in what the style hides are fine.",
  appliesTo: (target) => target.anonymous,

  async check({ paper, target, repository, report }: RuleContext): Promise<void> {
    const links = linksOf(paper).filter(
      // anon/author has the author block.
      ({ node }) => !isInAuthorField(node) && !isHiddenByStyle(node, paper, target),
    );
    if (links.length === 0) return;
    const owner = (await repository.owner())?.toLowerCase();
    const names = joinedNames(paper);
    for (const link of links) {
      const address = link.address.toLowerCase();
      const account = ACCOUNTS.map((pattern) => pattern.exec(address)?.[1]).find(Boolean);
      const isOwners = owner !== undefined && account === owner && !isAnonymised(owner);
      const isNamedAfter = names.some((name) => address.replace(/[^a-z]/g, "").includes(name));
      if (!isOwners && !isNamedAfter && !isPresentedAsOwn(link, paper)) continue;
      const reason = isOwners
        ? `The account ${account} also owns this repository.`
        : isNamedAfter
          ? "The address holds an author's name."
          : "The text presents it as your own, and reviewers who follow it may learn who you are.";
      report({
        at: link.at,
        subject: link.address,
        title: `The link ${clipped(link.address, 60)} ${isOwners ? "identifies" : "may identify"} the authors`,
        explanation: `${reason} ${REMEDY}`,
        ...(isOwners ? {} : { level: "warning", confidence: "medium" }),
      });
    }
  },

  examples: {
    valid: [
      {
        name: "Another's repository",
        preamble: REVIEW,
        owner: "made-up-lab",
        body: "Our code builds on FastThing.\\footnote{\\url{https://github.com/other-lab/fast-thing}}",
      },
      {
        name: "An anonymising host",
        preamble: REVIEW,
        body: "Our code is available at \\url{https://anonymous.4open.science/r/thing-1A2B}.",
      },
    ],
    invalid: [
      {
        name: "The repository's owner",
        preamble: REVIEW,
        owner: "Made-Up-Lab",
        body: "See the \\href{https://made-up-lab.github.io/thing}{videos}.",
        finds: ["\\href"],
        says: "owns this repository",
      },
      {
        name: "Presented as the authors' own",
        preamble: REVIEW,
        body: "We release our code.\\footnote{\n\\url{https://github.com/some-lab/thing}}",
        finds: ["\\url"],
        level: "warning",
      },
    ],
  },
};

function isPresentedAsOwn(link: Link, paper: Paper): boolean {
  const { address, node } = link;
  if (
    isAnonymised(address) ||
    NAMELESS.test(address) ||
    HOME_PAGE.test(address) ||
    paper.sectionOf(node)?.role === "references"
  )
    return false;
  if (node.type === "verbatim" && node.display) return false;
  const wording = wordingOf(link);
  if (/\banonym/i.test(`${wording.before} ${wording.label}`)) return false;
  const isInNote = ancestor(node, (parent) => isNamed(parent, "thanks", "links")) !== undefined;
  const isUpFront = isInNote || node.order < (paper.sections[0]?.node.order ?? 0) || isInAbstract(node);
  return saysItIsOurs(wording, isUpFront);
}

function isInAbstract(node: Node): boolean {
  return ancestor(node, (parent) => isNamed(parent, "abstract")) !== undefined;
}

/** "Ada Writer" as an address may have it: "adawriter", "writerada". */
function joinedNames(paper: Paper): string[] {
  return authorFields(paper)
    .flatMap(({ names }) => names.filter(identifies))
    .flatMap((name) => {
      const words =
        name
          .normalize("NFKD")
          .replace(/\p{M}/gu, "")
          .toLowerCase()
          .match(/[a-z]{2,}/g) ?? [];
      const [first, last] = [words[0], words.at(-1)];
      return words.length < 2 || words.length > 4 ? [] : [`${first}${last}`, `${last}${first}`];
    })
    .filter((name) => name.length >= LEAST_NAME_LETTERS);
}
