// Follows colour, size and opacity through the paper, and collects the text that is hard or impossible to see.
import { nameSet } from "../../../base/collections.ts";
import type { Command, Environment, Node, Text } from "../../../paper/latex/nodes.ts";
import { argumentKinds, printedArguments } from "../../../paper/latex/printing.ts";
import { CODE_ENVIRONMENTS, TABLE_ENVIRONMENTS } from "../../../paper/latex/signatures.ts";
import { ancestor, argument, descendants, isNamed, optionalArgument, rawText } from "../../../paper/latex/tree.ts";
import type { Paper } from "../../../paper/model.ts";
import { Palette } from "./colours.ts";
import { Grounds, holdersOf } from "./grounds.ts";
import {
  appliedBy,
  type Concealment,
  concealmentOf,
  declaredBy,
  hasNoGround,
  INK_COMMANDS,
  type Ink,
  PLAIN_INK,
  styled,
} from "./ink.ts";

import { fontSizes } from "./primitives.ts";

/** Text with nothing visible inside it. */
export interface HiddenRun {
  readonly how: Concealment;
  readonly cause: Node;
  readonly nodes: Text[];
  text: string;
  /** The visible text just before it. */
  readonly before: string;
}

const FRONT_MATTER: ReadonlySet<string> = nameSet(`
  title subtitle author date thanks abstract affiliation affil address institute keywords icmltitle hypersetup pdfinfo
  document`);
const REMEMBERED: number = 400;

export function hiddenRuns(paper: Paper): HiddenRun[] {
  return new InkWalk(paper).runs;
}

class InkWalk {
  readonly runs: HiddenRun[] = [];
  readonly #palette = new Palette();
  readonly #grounds: Grounds;
  readonly #fontSizes: ReadonlyMap<string, number>;
  /** Formulas and environments that are not in this are passed over, unless the ink is already faint. */
  readonly #inked: ReadonlySet<Node>;
  /** Nodes still to read, last first, and between them what to do on leaving one. */
  readonly #pending: (Node | (() => void))[] = [];
  /** The ink outside each `\begingroup`. */
  readonly #saved: Ink[] = [];
  #ink: Ink;
  #run: HiddenRun | undefined;
  #visible = "";
  /** What a TikZ node's options do to the group that holds its text, which comes later. */
  #awaited: Partial<Ink> | undefined;
  /** Something was painted in this paragraph, and text may be moved over it. */
  #followsPaint = false;

  constructor(paper: Paper) {
    const all = paper.commands("font").length > 0 ? descendants(paper.nodes) : [];
    this.#grounds = new Grounds(paper);
    this.#fontSizes = fontSizes(all);
    this.#inked = holdersOf([
      ...paper.commands(...INK_COMMANDS, ...this.#fontSizes.keys()),
      ...paper.environments("tiny", "adjustbox"),
    ]);
    this.#ink = this.#grounds.isPagePainted ? { ...PLAIN_INK, ground: undefined } : PLAIN_INK;
    // The rest of a preamble only says how things will look.
    this.#queue(paper.nodes.filter((node) => "name" in node && (FRONT_MATTER.has(node.name) || definesColour(node))));
    for (let item = this.#pending.pop(); item; item = this.#pending.pop()) {
      if (typeof item === "function") item();
      else this.#visit(item);
    }
  }

  #visit(node: Node): void {
    if (node.type === "text") this.#text(node);
    else if ((node.type === "math" || node.type === "environment") && !this.#ink.cause && !this.#inked.has(node)) {
      this.#run = undefined;
      if (node.type === "environment") this.#followsPaint = false;
    } else if (node.type === "command") this.#command(node);
    else if (node.type === "environment") this.#environment(node);
    else if (node.type === "group" || node.type === "math") {
      this.#within(node.children, this.#awaited);
      this.#awaited = undefined;
    } else if (node.type === "par") {
      this.#followsPaint = false;
      this.#space();
    }
  }

  #text(node: Text): void {
    if (node.inMath) return;
    const ink = this.#followsPaint ? { ...this.#ink, ground: undefined } : this.#ink;
    const how = node.maybe || ink.cause === undefined ? undefined : concealmentOf(ink);
    if (!/\S/.test(node.text)) this.#space();
    else if (how === undefined || ink.cause === undefined) {
      this.#run = undefined;
      this.#visible = (this.#visible + node.text).slice(-REMEMBERED);
    } else {
      if (this.#run?.how !== how) {
        this.#run = { how, cause: ink.cause, nodes: [], text: "", before: this.#visible };
        this.runs.push(this.#run);
      }
      this.#run.nodes.push(node);
      this.#run.text += node.text;
    }
  }

  #space(): void {
    if (this.#run) this.#run.text += " ";
  }

  #command(node: Command): void {
    const { name } = node;
    if (definesColour(node)) this.#palette.define(node);
    else if (name === "begingroup" || name === "bgroup") this.#saved.push(this.#ink);
    else if (name === "endgroup" || name === "egroup") this.#ink = this.#saved.pop() ?? this.#ink;
    else if (name === "node") this.#node(node);
    else if (name === "tikz" && argument(node)) this.#drawing(node, argument(node)?.children ?? []);
    else {
      const size = this.#fontSizes.get(name);
      const declared = size === undefined ? declaredBy(node, this.#ink, this.#palette) : { size };
      if (declared) this.#ink = this.#changed(declared, node);
      else this.#arguments(node);
    }
  }

  #arguments(node: Command): void {
    const applied = appliedBy(node, this.#ink, this.#palette);
    const hasOwnGround = applied === undefined && node.args.length > 0 && this.#grounds.mayChangeIn(node);
    const content = applied || argumentKinds(node) === undefined ? node.args.slice(-1) : printedArguments(node);
    if (this.#grounds.paints(node) && !isNamed(node, "caption", "footnote", "twocolumn")) this.#followsPaint = true;
    if (isNamed(node, "caption", "footnote")) this.#followsPaint = false;
    // Only a caption's place in its float is certain: nothing is drawn behind it.
    const ground = node.name === "caption" && isNamed(node.parent, "figure", "table") ? this.#pageGround() : {};
    if (node.name === "twocolumn" || node.name === "item") this.#within(node.args, undefined);
    else if (content.length > 0)
      this.#within(content, hasOwnGround ? { ground: undefined } : (applied ?? ground), node);
    else this.#space();
  }

  #pageGround(): Partial<Ink> {
    return { ground: this.#grounds.isPagePainted ? undefined : PLAIN_INK.ground };
  }

  #node(node: Command): void {
    const style = styled(rawText(optionalArgument(node)), this.#ink, this.#palette);
    const change = { ...style, cause: node, ground: hasNoGround(node) ? this.#pageGround().ground : undefined };
    const text = argument(node);
    this.#followsPaint = false;
    if (text) this.#within([text], change);
    else this.#awaited = change;
  }

  #environment(node: Environment): void {
    const { name, children } = node;
    this.#pending.push(() => {
      this.#followsPaint = false;
    });
    if (CODE_ENVIRONMENTS.has(name) && name !== "picture") {
      this.#drawing(node, children);
      return;
    }
    const change: Partial<Ink> = {
      ...(this.#grounds.mayChangeIn(node) ? { ground: undefined } : {}),
      ...(name === "tiny" ? { size: 5 } : {}),
      ...(name === "adjustbox" ? styled(rawText(argument(node)), this.#ink, this.#palette) : {}),
    };
    const parts = TABLE_ENVIRONMENTS.has(name) ? this.#asCells(children, this.#changed(change, node)) : children;
    this.#within(parts, change, node);
  }

  #drawing(node: Command | Environment, content: readonly Node[]): void {
    const parts = content.filter(({ type }) => type === "command" || type === "environment");
    const isInFigure = ancestor(node, (parent) => isNamed(parent, "figure", "wrapfigure")) !== undefined;
    const placesOneText = parts.length === 1 && isNamed(parts[0], "node") && !isInFigure;
    const { opacity = this.#ink.opacity } = styled(rawText(optionalArgument(node)), this.#ink, this.#palette);
    this.#within(content, placesOneText ? { opacity, ground: undefined } : { place: "elsewhere" }, node);
  }

  /** Each cell is a group of its own. */
  #asCells(children: readonly Node[], ink: Ink): (Node | (() => void))[] {
    const reset = (): void => {
      [this.#ink, this.#run] = [ink, undefined];
    };
    return children.map((child) => (child.type === "tab" || isNamed(child, "\\", "tabularnewline") ? reset : child));
  }

  #within(items: readonly (Node | (() => void))[], change: Partial<Ink> | undefined, cause?: Node): void {
    const outer = this.#ink;
    this.#pending.push(() => {
      this.#ink = outer;
    });
    this.#queue(items);
    if (change) this.#ink = this.#changed(change, change.cause ?? cause);
  }

  #changed(change: Partial<Ink>, cause: Node | undefined): Ink {
    const ink = { ...this.#ink, ...change };
    if (cause?.maybe) return { ...PLAIN_INK, colour: undefined, ground: undefined };
    const [before, after] = [concealmentOf(this.#ink), concealmentOf(ink)];
    const isWorse = after !== undefined && (before === undefined || (before === "faint" && after !== "faint"));
    return { ...ink, cause: isWorse ? cause : this.#ink.cause };
  }

  #queue(items: readonly (Node | (() => void))[]): void {
    for (let index = items.length - 1; index >= 0; index--) this.#pending.push(items[index] as Node | (() => void));
  }
}

function definesColour(node: Node): boolean {
  return isNamed(node, "definecolor", "providecolor", "colorlet");
}
