import { PDFArray, type PDFObject, type PDFPage } from "pdf-lib";
import type { Box, Mark } from "../pdf.ts";
import { IDENTITY, intersection, isEmpty, type Matrix, NO_BOX, placed, product, union } from "./geometry.ts";
import { contentOf, entry, fileOfForm, items, numberOf, numbersOf, textOf } from "./objects.ts";
import { type Operand, operationsOf } from "./operations.ts";
import { PLAIN_STYLE, TextCursor, type TextStyle } from "./text-cursor.ts";

/** Forms may call each other without end. Past these, a form is left as one mark. */
const DEEPEST_FORM: number = 12;
const MOST_FORMS_A_PAGE: number = 5_000;
const NEARLY_WHITE: number = 0.97;

interface State extends TextStyle {
  readonly matrix: Matrix;
  readonly clip: Box;
  readonly whiteFill: boolean;
  readonly whiteStroke: boolean;
  readonly fillOpacity: number;
  readonly strokeOpacity: number;
  readonly hidesText: boolean;
}

interface Sheet {
  readonly marks: Mark[];
  readonly opens: ((figure: Box) => boolean) | undefined;
  formsOpened: number;
}

interface Scope {
  readonly resources: PDFObject | undefined;
  readonly depth: number;
  readonly figure: string | undefined;
}

export function inkOf(page: PDFPage, opens: Sheet["opens"]): Mark[] {
  const { x, y, height } = page.getCropBox();
  const contents = page.node.Contents();
  const streams = contents instanceof PDFArray ? items(contents) : [contents];
  const sheet: Sheet = { marks: [], opens, formsOpened: 0 };
  const state: State = {
    ...PLAIN_STYLE,
    matrix: [1, 0, 0, -1, -x, y + height],
    clip: { left: -Infinity, right: Infinity, top: -Infinity, bottom: Infinity },
    whiteFill: false,
    whiteStroke: false,
    fillOpacity: 1,
    strokeOpacity: 1,
    hidesText: false,
  };
  new Painter(sheet, { resources: page.node.Resources(), depth: 0, figure: undefined }, state).paint(streams);
  return sheet.marks;
}

/** Follows a content stream only as far as to know where it paints. */
class Painter {
  readonly #sheet: Sheet;
  readonly #scope: Scope;
  readonly #saved: State[] = [];
  readonly #cursor = new TextCursor();
  #state: State;
  #path: Box = NO_BOX;
  #pathClips = false;

  constructor(sheet: Sheet, scope: Scope, state: State) {
    this.#sheet = sheet;
    this.#scope = scope;
    this.#state = state;
  }

  paint(streams: readonly (PDFObject | undefined)[]): void {
    const content = streams.map((stream) => contentOf(stream).toString("latin1")).join("\n");
    for (const [operator, operands] of operationsOf(content)) {
      const numbers = operands.filter((operand) => typeof operand === "number");
      if (operator === "q") this.#saved.push(this.#state);
      else if (operator === "Q") this.#state = this.#saved.pop() ?? this.#state;
      else if (operator === "Do") this.#object(this.#resource("XObject", operands));
      else if (operator === "EI") this.#add("picture", placed([0, 0, 1, 1], this.#state.matrix));
      else if (!this.#drawPath(operator, numbers) && !this.#setText(operator, operands, numbers)) {
        this.#state = { ...this.#state, ...this.#change(operator, operands, numbers) };
      }
    }
  }

  #change(operator: string, operands: readonly Operand[], numbers: readonly number[]): Partial<State> {
    const [first = 0] = numbers;
    if (operator === "cm") return { matrix: product(numbers, this.#state.matrix) };
    if (/^(g|rg|k|cs|scn?)$/.test(operator)) return { whiteFill: isWhite(numbers) };
    if (/^(G|RG|K|CS|SCN?)$/.test(operator)) return { whiteStroke: isWhite(numbers) };
    if (operator === "Tf") return { font: this.#resource("Font", operands), size: first };
    if (operator === "TL") return { leading: first };
    if (operator === "Tc") return { letterSpace: first };
    if (operator === "Tw") return { wordSpace: first };
    if (operator === "Tz") return { stretch: first / 100 };
    if (operator === "Tr") return { hidesText: first === 3 || first === 7 };
    if (operator !== "gs") return {};
    const settings = this.#resource("ExtGState", operands);
    return {
      fillOpacity: numberOf(entry(settings, "ca")) ?? this.#state.fillOpacity,
      strokeOpacity: numberOf(entry(settings, "CA")) ?? this.#state.strokeOpacity,
    };
  }

  /** False for an operator that is not about paths. */
  #drawPath(operator: string, numbers: readonly number[]): boolean {
    const { matrix, clip, whiteFill, whiteStroke, fillOpacity, strokeOpacity } = this.#state;
    if (operator === "re") {
      const [x = 0, y = 0, width = 0, height = 0] = numbers;
      this.#path = union(this.#path, placed([x, y, x + width, y + height], matrix));
    } else if (/^[mlcvy]$/.test(operator)) {
      // A curve's control points may lie far from it, so only its end counts.
      this.#path = union(this.#path, placed(numbers.slice(-2), matrix));
    } else if (/^W\*?$/.test(operator)) this.#pathClips = true;
    else if (operator === "sh") {
      if (Number.isFinite(clip.left)) this.#add("path", clip);
    } else if (/^([fFbB]\*?|[sSn])$/.test(operator)) {
      const fills = /[fb]/i.test(operator) && !whiteFill && fillOpacity > 0;
      if (fills || (/[sb]/i.test(operator) && !whiteStroke && strokeOpacity > 0)) this.#add("path", this.#path);
      if (this.#pathClips) this.#state = { ...this.#state, clip: intersection(clip, this.#path) };
      [this.#path, this.#pathClips] = [NO_BOX, false];
    } else return false;
    return true;
  }

  /** False for an operator that neither places nor shows text. */
  #setText(operator: string, operands: readonly Operand[], numbers: readonly number[]): boolean {
    if (!/^(BT|T[mdDjJ*]|['"])$/.test(operator)) return false;
    const state = this.#state;
    const [x = 0, y = 0] = numbers;
    if (operator === "BT" || operator === "Tm") this.#cursor.startAt(operator === "Tm" ? numbers : IDENTITY);
    if (operator === "Td" || operator === "TD") this.#cursor.moveBy(x, y);
    if (operator === "TD") this.#state = { ...state, leading: -y };
    if (/[*'"]/.test(operator)) this.#cursor.moveBy(0, -state.leading);
    if (/[jJ'"]/.test(operator)) {
      const { box, glyphs } = this.#cursor.show(operator === "TJ" ? operands : operands.slice(-1), state, state.matrix);
      if (!state.whiteFill && !state.hidesText && state.fillOpacity > 0) this.#add("text", box, { glyphs });
    }
    return true;
  }

  #object(object: PDFObject | undefined): void {
    const subtype = textOf(entry(object, "Subtype"));
    if (subtype === "Form") this.#form(object);
    if (subtype !== "Image") return;
    const { matrix } = this.#state;
    const [a = 0, b, c, d = 0] = matrix;
    const whole = placed([0, 0, 1, 1], matrix);
    const [width = 0, height = 0] = ["Width", "Height"].map((key) => numberOf(entry(object, key)));
    this.#add("picture", whole, a > 0 && d < 0 && b === 0 && c === 0 ? { pixels: { width, height, whole } } : {});
  }

  #form(form: PDFObject | undefined): void {
    const matrix = product(numbersOf(entry(form, "Matrix")), this.#state.matrix);
    const clip = intersection(this.#state.clip, placed(numbersOf(entry(form, "BBox")), matrix));
    const figure = this.#scope.figure ?? fileOfForm(form);
    const depth = this.#scope.depth + 1;
    if (depth <= DEEPEST_FORM && this.#sheet.opens?.(clip) && ++this.#sheet.formsOpened <= MOST_FORMS_A_PAGE) {
      const resources = entry(form, "Resources") ?? this.#scope.resources;
      new Painter(this.#sheet, { resources, depth, figure }, { ...this.#state, matrix, clip }).paint([form]);
    } else this.#add("figure", clip, { figure, isInFigure: true });
  }

  #resource(kind: string, [first]: readonly Operand[]): PDFObject | undefined {
    return typeof first === "object" ? entry(this.#scope.resources, kind, first.name) : undefined;
  }

  #add(kind: Mark["kind"], box: Box, details: Partial<Mark> = {}): void {
    const shown = intersection(box, this.#state.clip);
    const { depth, figure } = this.#scope;
    if (!isEmpty(shown)) this.#sheet.marks.push({ ...shown, kind, isInFigure: depth > 0, figure, ...details });
  }
}

/** Grey, RGB or CMYK. A pattern or a new colour space has no numbers, and is taken to be dark. */
function isWhite(components: readonly number[]): boolean {
  const lightness = components.length === 4 ? components.map((ink) => 1 - ink) : components;
  return lightness.length > 0 && lightness.every((value) => value >= NEARLY_WHITE);
}
