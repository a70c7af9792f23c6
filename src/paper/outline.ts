import type { Command, Environment, Group, Node } from "./latex/nodes.ts";
import { HEADING_LEVELS } from "./latex/signatures.ts";
import { ancestor, argument, childrenOf, descendants, isNamed, plainText } from "./latex/tree.ts";
import type { Section, SectionRole } from "./model.ts";
import { roleOfTitle } from "./section-roles.ts";

type OpenSection = { -readonly [Key in keyof Section]: Section[Key] };

interface Heading {
  readonly node: Command | Environment | Group;
  /** Undefined: the paper's top level, whether that is chapters or sections. */
  readonly level: number | undefined;
  readonly title: string;
  readonly numbered: boolean;
}

const REFERENCES: RegExp = /^(bibliography|printbibliography|thebibliography)$/;
const ACKNOWLEDGEMENTS: RegExp = /^(acks?|acknowledge?ments?)$/;
const APPENDIX_START: RegExp = /^(appendix|appendices|maketitlesupplementary|beginsupplement|beginappendix)$/;
/** Roles that authors also give to a run-in phrase or a subsection at the end of the last section. */
const END_MATTER: ReadonlySet<SectionRole> = new Set(["acknowledgements", "contributions", "ai-use"]);

/** The sections of a document, from all its nodes in reading order. */
export function outlineOf(nodes: readonly Node[], usesBiblatex: boolean): Section[] {
  const topLevel = nodes.some((node) => isNamed(node, "chapter")) ? 0 : 1;
  const sections: OpenSection[] = [];
  const open: OpenSection[] = [];
  let inAppendix = false;
  let followsReferences = false;
  for (const node of nodes) {
    if ((node.type === "command" || node.type === "environment") && APPENDIX_START.test(node.name)) inAppendix = true;
    const heading = headingAt(node, usesBiblatex);
    if (heading === undefined) continue;
    const level = heading.level ?? topLevel;
    for (let last = open.at(-1); last && (last.level >= level || last.endOrder <= node.order); last = open.at(-1)) {
      last.endOrder = Math.min(last.endOrder, node.order);
      open.pop();
    }
    const parent = open.at(-1);
    const isTopLevel = level <= topLevel;
    const titled = ownRole(heading, isTopLevel, parent);
    // Whatever follows an article's references, or a heading that says so, is an appendix even without \appendix.
    if (isTopLevel && (titled === "appendix" || (followsReferences && !titled))) inAppendix = true;
    if (isTopLevel && topLevel === 1 && titled === "references" && sections.length > 0) followsReferences = true;
    const inherited = parent && parent.level >= topLevel ? parent.role : inAppendix ? "appendix" : "body";
    const endOrder = node.type === "environment" ? node.order + descendants(node).length : Number.MAX_SAFE_INTEGER;
    const { title, numbered } = heading;
    const section = {
      node: heading.node,
      level,
      title,
      numbered,
      role: titled ?? inherited,
      inAppendix,
      parent,
      endOrder,
    };
    sections.push(section);
    open.push(section);
  }
  return sections;
}

function ownRole(
  { title, numbered, node }: Heading,
  isTopLevel: boolean,
  parent: Section | undefined,
): SectionRole | undefined {
  const role = parent?.role === "checklist" ? undefined : roleOfTitle(title);
  // A paper may have a section about references or supplements; its own are not numbered.
  if (role === "references") return isTopLevel || (isNamed(node, "subsection") && !numbered) ? role : undefined;
  if (role === "appendix") return isTopLevel && (!numbered || /^(appendi|anhang|附)/i.test(title)) ? role : undefined;
  return role && (isTopLevel || !numbered || END_MATTER.has(role)) ? role : undefined;
}

function headingAt(node: Node, usesBiblatex: boolean): Heading | undefined {
  if (node.type === "group")
    return node.opener === "{" && isNamed(node.children[0], "bf", "bfseries") ? runIn(node, node) : undefined;
  if (node.type !== "command" && node.type !== "environment") return undefined;
  const level = node.type === "command" ? HEADING_LEVELS.get(node.name) : undefined;
  if (level !== undefined) {
    const title = argument(node);
    const numbered = !node.starred && level < 4 && !node.name.startsWith("add");
    // A heading without braces is the command being passed to another, as in \titleformat{\section}.
    return title?.opener === "{" ? { node, level, title: plainText(title), numbered } : undefined;
  }
  if (REFERENCES.test(node.name) && !(usesBiblatex && node.name === "bibliography")) {
    return { node, level: undefined, title: "References", numbered: false };
  }
  if (ACKNOWLEDGEMENTS.test(node.name)) return { node, level: undefined, title: "Acknowledgements", numbered: false };
  return node.name === "textbf" ? runIn(node, argument(node)) : undefined;
}

/** A bold "Acknowledgements." that opens a paragraph serves as a heading. */
function runIn(node: Command | Environment | Group, content: Group | undefined): Heading | undefined {
  if (content === undefined || content.children.length > 6) return undefined;
  // Looking only a few levels down keeps deeply nested bold text linear.
  const inner = content.children.flatMap((child) => [child, ...childrenOf(child)]);
  const near = inner.flatMap((child) => [child, ...childrenOf(child)]);
  if (!near.some((child) => child.type === "text" && /^\s*(ac?kn|funding)/i.test(child.text))) return undefined;
  const title = plainText(content).replace(/[\s.:]+$/, "");
  if (roleOfTitle(title) !== "acknowledgements") return undefined;
  const holder = ancestor(
    node,
    (parent) => parent.type === "command" || isNamed(parent, "tabular", "itemize", "enumerate"),
  );
  return holder ? undefined : { node, level: 4, title, numbered: false };
}
