// How large `\includegraphics` prints a picture.
import { nameSet, perObject } from "../../base/collections.ts";
import type { Command, Group, Node, Parent } from "../latex/nodes.ts";
import { argument, isNamed, optionalArgument, rawText } from "../latex/tree.ts";
import type { Paper } from "../model.ts";
import { lengthOf, type Registers, settingsOf } from "./lengths.ts";
import { ancestorsOf, registersAt } from "./surroundings.ts";
import type { TextBlock } from "./text-block.ts";

export interface Extent {
  readonly width: number;
  readonly height: number;
}

/** A picture's own size in TeX points. When that is not `exact`, only its proportions are known. */
export interface NaturalSize extends Extent {
  readonly exact: boolean;
}

/** The factors by which a picture's own width and height are multiplied on the page. */
export interface Scaling {
  readonly across: number;
  readonly down: number;
  /** The printed size of the part that shows. */
  readonly printed: Extent;
}

/** They have no bearing on size. */
const NEUTRAL_KEYS: ReadonlySet<string> = nameSet(`
  clip page keepaspectratio origin draft interpolate alt valign center left right frame fbox cfbox align type ext read`);

const defaultsOf: (paper: Paper) => string = perObject((paper) =>
  paper
    .commands("setkeys")
    .filter((command) => rawText(argument(command)).trim() === "Gin")
    .map((command) => rawText(argument(command, 1)))
    .join(),
);

export function graphicSettings(graphic: Command): Map<string, string> {
  return settingsOf(rawText(optionalArgument(graphic)));
}

/** Undefined when the source does not settle it. */
export function scalingOf(paper: Paper, graphic: Command, natural: NaturalSize, block: TextBlock): Scaling | undefined {
  const settings = new Map([...settingsOf(defaultsOf(paper)), ...graphicSettings(graphic)]);
  const box = new Box(natural);
  if (!box.apply(settings, registersAt(paper, graphic, block))) return undefined;
  let isAlone = true;
  let inner: Node = graphic;
  for (const parent of ancestorsOf(graphic)) {
    if (isNamed(parent, "scalebox", "resizebox", "adjustbox", "rotatebox")) {
      if (parent.type === "environment") isAlone &&= holdsOnly(parent, inner);
      if (!box.wrapIn(parent.name, parent.args, isAlone, registersAt(paper, parent, block))) return undefined;
    } else if (parent.type === "environment" && parent.args.some((group) => /scale/.test(rawText(group)))) {
      return undefined;
    } else isAlone &&= parent.type === "group" && holdsOnly(parent, inner);
    inner = parent;
  }
  return box.scaling();
}

function holdsOnly(parent: Parent, child: Node): boolean {
  const isBlank = (node: Node): boolean => node.type === "text" && node.text.trim() === "";
  return "children" in parent && parent.children.every((node) => node === child || isBlank(node));
}

/** A picture as one step after another crops, turns and scales it. A step that cannot be followed gives false. */
class Box {
  readonly #natural: NaturalSize;
  /** The part that shows, along the picture's own axes. */
  #shown: Extent;
  #across = 1;
  #down = 1;
  #isTurned = false;
  #hasSize: boolean;

  constructor(natural: NaturalSize) {
    this.#natural = natural;
    this.#shown = natural;
    this.#hasSize = natural.exact;
  }

  scaling(): Scaling | undefined {
    const printed = this.#extent();
    const isSound = this.#hasSize && printed.width > 0 && printed.height > 0;
    return isSound ? { across: this.#across, down: this.#down, printed } : undefined;
  }

  apply(settings: ReadonlyMap<string, string>, registers: Registers): boolean {
    const length = (key: string): number | undefined =>
      settings.has(key) ? (lengthOf(settings.get(key), registers) ?? Number.NaN) : undefined;
    const keys = [...settings.keys()];
    const sizeAt = keys.findIndex((key) => /^(width|(total)?height)$/.test(key));
    const angle = Number(settings.get("angle") ?? 0);
    const turnsFirst = keys.indexOf("angle") < sizeAt;
    const isKnown = (key: string): boolean =>
      NEUTRAL_KEYS.has(key) || /^((max )?width|(total)?height|scale|angle|trim|viewport)$/.test(key);
    if (!keys.every(isKnown) || !this.#crop(settings) || (turnsFirst && !this.#turn(angle))) return false;
    if (sizeAt < 0) this.#scale(Number(settings.get("scale") ?? 1));
    const keepsShape = (settings.get("keepaspectratio") ?? "false") !== "false";
    this.#resize(length("width"), length("height") ?? length("totalheight"), keepsShape);
    const mostWidth = length("max width");
    if (mostWidth !== undefined) this.#scale(Math.min(1, mostWidth / this.#extent().width));
    return turnsFirst || this.#turn(angle);
  }

  wrapIn(name: string, args: readonly Group[], isAlone: boolean, registers: Registers): boolean {
    const [first = "", second = ""] = args.filter(({ opener }) => opener !== "[").map((group) => rawText(group).trim());
    if (name === "rotatebox") return this.#turn(Number(first));
    if (name === "scalebox") this.#scale(Number(first));
    else if (!isAlone) return false;
    else if (name === "adjustbox") return this.apply(settingsOf(first), registers);
    else {
      const [width, height] = [first, second].map((typed) =>
        typed === "!" ? undefined : (lengthOf(typed, registers) ?? Number.NaN),
      );
      this.#resize(width, height, false);
    }
    return true;
  }

  #extent(): Extent {
    const [width, height] = [this.#shown.width * this.#across, this.#shown.height * this.#down];
    return this.#isTurned ? { width: height, height: width } : { width, height };
  }

  #crop(settings: ReadonlyMap<string, string>): boolean {
    const typed = settings.get("viewport") ?? settings.get("trim");
    if (typed === undefined) return true;
    const edges = typed.split(/\s+/).map((edge) => lengthOf(/[\d.]$/.test(edge) ? `${edge}bp` : edge) ?? Number.NaN);
    const [left = 0, bottom = 0, right = 0, top = 0] = edges;
    this.#shown = settings.has("viewport")
      ? { width: right - left, height: top - bottom }
      : { width: this.#shown.width - left - right, height: this.#shown.height - bottom - top };
    return this.#natural.exact && edges.length === 4 && this.#across === 1 && this.#shown.width > 0;
  }

  #turn(angle: number): boolean {
    if (Math.abs(angle) % 180 === 90) this.#isTurned = !this.#isTurned;
    return angle % 90 === 0;
  }

  #scale(factor: number): void {
    this.#across *= factor;
    this.#down *= factor;
  }

  #resize(width: number | undefined, height: number | undefined, keepsShape: boolean): void {
    const extent = this.#extent();
    const factors = [width && width / extent.width, height && height / extent.height].filter((x) => x !== undefined);
    const [wider = 1, taller = 1] = factors;
    if (factors.length === 0) return;
    this.#hasSize = true;
    if (factors.length === 1 || keepsShape) this.#scale(Math.min(...factors));
    else {
      this.#across *= this.#isTurned ? taller : wider;
      this.#down *= this.#isTurned ? wider : taller;
    }
  }
}
