import { LIMITS } from "../../base/limits.ts";
import type { Span } from "../source.ts";
import { roleAsArgument } from "./arguments.ts";
import { Balance } from "./balance.ts";
import { type ArgumentKind, type Awaiting, type Frame, frameInside, rootFrame } from "./frames.ts";
import { nestedTooDeep } from "./fuel.ts";
import { commandNode, groupNode, type Shared, textNode } from "./new-nodes.ts";
import type { Command, Environment, Formula, Group, Node, Parent } from "./nodes.ts";
import { COMMANDS, MATH_ENVIRONMENTS, type Signature } from "./signatures.ts";
import { firstCharacterLength, remainder, slice, type Token } from "./tokens.ts";

/** Builds the tree from expanded tokens, one at a time, without recursion and whatever their balance. */
export class TreeBuilder {
  /** Every node, at its `order`. */
  readonly all: Node[] = [];
  readonly balance: Balance = new Balance();
  readonly #root: Frame = rootFrame();
  readonly #frames: Frame[] = [this.#root];
  readonly #onCommand: (command: Command) => void;
  #top: Frame = this.#root;
  /** The tokens that follow lie in a branch that could not be decided. */
  undecided = false;

  /** `onCommand` hears of each command as soon as its last argument has closed. */
  constructor(onCommand: (command: Command) => void) {
    this.#onCommand = onCommand;
  }

  get nodes(): readonly Node[] {
    return this.#root.children;
  }

  get frame(): Readonly<Frame> {
    return this.#top;
  }

  /** The kind of the required argument that the next token would start. */
  get awaitedArgument(): string | undefined {
    return this.#top.awaiting?.signature?.replace(/^[sOop]+/, "")[0];
  }

  add(token: Token): void {
    if (this.#top.awaiting && this.#offer(token, this.#top.awaiting)) return;
    const { node: parent, isRaw } = this.#top;
    if (token.kind === "open") this.#openGroup(token, "{");
    else if (token.kind === "close") this.#closeBrace(token);
    else if (token.kind === "command") this.#command(token);
    else if (token.kind === "par") this.#paragraph(token);
    else if (token.kind === "leave") this.endEnvironment(token.text, token);
    else if (token.text === "]" && parent?.type === "group" && parent.opener === "[") this.#close(token);
    else if (token.kind === "text" && parent?.type === "group" && parent.opener === "(" && token.text.includes(")"))
      this.#closeWith(token, token.text.indexOf(")") + 1);
    else if (token.kind === "dollar" && !isRaw) this.#dollar(token);
    else if ((token.kind === "tab" || token.kind === "script") && !isRaw) {
      this.#append(textNode(token.kind, token.text, this.#shared(token)));
    } else this.#text(token);
  }

  addVerbatim(token: Token, name: string, text: string, display: boolean): void {
    this.settle();
    this.#append({ type: "verbatim", name, text, display, ...this.#shared(token) });
  }

  /** `token` spans the whole `\begin{name}`. */
  beginEnvironment(name: string, token: Token, signature: Signature | undefined): void {
    this.settle();
    const plainName = name.replace(/\*$/, "");
    const starred = plainName !== name;
    const node: Environment = {
      type: "environment",
      name: plainName,
      starred,
      args: [],
      children: [],
      ...this.#shared(token),
    };
    this.#append(node);
    this.#enter(node, MATH_ENVIRONMENTS.has(plainName) ? "e" : signature === undefined ? "?" : "M");
    if (signature !== "") this.#top.awaiting = { node, signature, spaces: [] };
  }

  endEnvironment(name: string, token: Token): void {
    this.settle();
    const isMatch = ({ node }: Frame): boolean =>
      node?.type === "environment" && name === (node.starred ? `${node.name}*` : node.name);
    const frame = this.#frames.findLast(isMatch);
    if (frame === undefined) {
      // A class's macro, such as \alignauthor, may end what the class itself will have begun.
      if (token.expansion?.macro.fromPackage) this.balance.doubtful = true;
      this.balance.strayEnd(name, this.#where(token), this.#top);
      return;
    }
    this.#unwindTo(frame, token, `\\end{${name}}`);
    this.#close(token);
  }

  /** Ends the wait for arguments: whatever comes next is not one. */
  settle(): void {
    const { awaiting } = this.#top;
    if (awaiting === undefined) return;
    this.#top.awaiting = undefined;
    if (awaiting.node.type === "command") this.#onCommand(awaiting.node);
    for (const space of awaiting.spaces) this.#text(space);
  }

  /** Closes whatever is still open where the text ends. */
  finish(last: Token): void {
    this.settle();
    this.#unwindTo(this.#root, last, "the end of the file");
  }

  /** True if the token became, or opened, an argument. */
  #offer(token: Token, awaiting: Awaiting): boolean {
    const role = roleAsArgument(token, awaiting, this.#top.inMath);
    if (role === undefined) this.settle();
    else if (role.as === "space") awaiting.spaces.push(token);
    else if (role.as === "star") {
      role.of.starred = true;
      this.#extend(role.of, slice(token, 0, 1));
      for (const rest of remainder(token, 1)) this.add(rest);
    } else if (role.as === "(") {
      this.#openGroup(slice(token, 0, 1), "(", awaiting, role.kind);
      this.add(token);
    } else if (role.as === "") {
      this.#openGroup(token.kind === "text" ? slice(token, 0, 1) : token, "", awaiting, role.kind);
      this.#closeWith(token, firstCharacterLength(token));
    } else this.#openGroup(token, role.as, awaiting, role.kind);
    return role !== undefined;
  }

  /** Ends an argument that has no braces with a command, or with so much of a text. */
  #closeWith(token: Token, length: number): void {
    const taken = token.kind === "text" ? slice(token, 0, length) : token;
    if (token.kind === "text") this.#text(taken);
    else this.#append(commandNode(token.text, this.#shared(token)));
    this.#close(taken);
    if (token.kind === "text") for (const rest of remainder(token, length)) this.add(rest);
  }

  #command(token: Token): void {
    const name = token.text;
    if (!this.#top.isRaw && (name === "(" || name === "[")) this.#openFormula(token, `\\${name}`);
    else if (!this.#top.isRaw && (name === ")" || name === "]"))
      this.#closeFormula(token, name === ")" ? "\\(" : "\\[");
    else {
      const node = commandNode(name, this.#shared(token));
      this.#append(node);
      const signature = COMMANDS.get(name) ?? (/^[a-z@]/i.test(name) ? undefined : "");
      if (signature === "") this.#onCommand(node);
      else this.#top.awaiting = { node, signature, spaces: [] };
    }
  }

  #text(token: Token): void {
    const last = this.#top.children.at(-1);
    if (last?.type === "text" && !last.call && !token.expansion && last.file === token.file) {
      if (last.end === token.start && last.maybe === this.#isMaybe(token)) {
        last.text += token.text;
        last.end = token.end;
        return;
      }
    }
    this.#append(textNode("text", token.text, this.#shared(token)));
  }

  #paragraph(token: Token): void {
    // A blank line ends math and a key, in TeX with an error. Ending them here keeps the rest of the tree sound.
    const { endsAtParagraph } = this.#top;
    if (endsAtParagraph) {
      const outside = this.#frames[endsAtParagraph.depth - 1] ?? this.#root;
      this.#unwindTo(outside, token, "a blank line");
    }
    this.#append(textNode("par", token.text, this.#shared(token)));
  }

  #dollar(token: Token): void {
    const frame = this.#top.formula;
    const formula = frame?.node;
    if (frame === undefined || formula?.type !== "math" || formula.opener === "\\[") {
      this.#openFormula(token, "$");
    } else if (formula.opener === "$" && frame === this.#top && formula.children.length === 0) {
      (formula as { opener: Formula["opener"] }).opener = "$$";
    } else if (formula.opener === "$$" && !frame.halfClosed) {
      frame.halfClosed = true;
    } else {
      this.#unwindTo(frame, token, "$");
      this.#close(token);
    }
  }

  #openFormula(token: Token, opener: Formula["opener"]): void {
    const node: Formula = { type: "math", opener, children: [], ...this.#shared(token) };
    this.#append(node);
    this.#enter(node, "e");
  }

  #closeFormula(token: Token, opener: Formula["opener"]): void {
    const frame =
      this.#top.formula ?? this.#frames.findLast(({ node }) => node?.type === "math" && node.opener === opener);
    if (frame === undefined) this.balance.strayCloser(`\\${token.text}`, this.#where(token), this.#top);
    else {
      this.#unwindTo(frame, token, `\\${token.text}`);
      this.#close(token);
    }
  }

  #openGroup(token: Token, opener: Group["opener"], owner?: Awaiting, kind?: ArgumentKind): void {
    const node = groupNode(opener, this.#shared(token, owner?.node));
    if (owner) {
      owner.spaces = [];
      owner.node.args.push(node);
      this.all.push(node);
    } else this.#append(node);
    this.#enter(node, kind ?? "M", owner?.node);
  }

  #closeBrace(token: Token): void {
    const frame = this.#top.brace;
    if (frame === undefined) this.balance.strayCloser("}", this.#where(token), this.#top);
    else {
      this.#unwindTo(frame, token, "}");
      this.#close(token);
    }
  }

  #enter(node: Group | Environment | Formula, kind: ArgumentKind, owner?: Command | Environment): void {
    if (this.#frames.length > LIMITS.groupDepth) throw nestedTooDeep(node);
    this.#top = frameInside(this.#top, node, kind, owner);
    this.#frames.push(this.#top);
  }

  #close(token: Token): void {
    const { node, owner } = this.#top;
    this.#frames.pop();
    this.#top = this.#frames.at(-1) ?? this.#root;
    if (node) this.#extend(node, token);
    if (owner) this.#extend(owner, token);
    if (this.#top.awaiting?.signature === "") this.settle();
  }

  #unwindTo(frame: Frame, token: Token, cause: string): void {
    const left: Frame[] = [];
    while (this.#top !== frame) {
      left.push(this.#top);
      this.#top.awaiting = undefined;
      this.#close(token);
      // A command whose argument never closed is not acted on.
      this.#top.awaiting = undefined;
    }
    if (left.length > 0) this.balance.leftOpen(left, cause, this.#where(token));
  }

  #append(node: Node): void {
    this.#top.children.push(node);
    this.all.push(node);
  }

  #extend(node: Parent, token: Token): void {
    const { file, end } = token.expansion?.call ?? token;
    if (file === node.file && end > node.end) node.end = end;
  }

  #isMaybe(token: Token): boolean {
    return token.maybe || this.undecided || this.#top.maybe;
  }

  #where(token: Token): Span & { maybe: boolean } {
    const { file, start, end } = token.expansion?.call ?? token;
    return { file, start, end, maybe: this.#isMaybe(token) };
  }

  #shared(token: Token, parent: Parent | undefined = this.#top.node): Shared {
    const call = token.expansion?.call;
    const { file, start, end } = call ?? token;
    const origin = call && token;
    const maybe = this.#isMaybe(token);
    return { file, start, end, origin, call, order: this.all.length, parent, inMath: this.#top.inMath, maybe };
  }
}
