// Tells a plot from a photograph or a diagram by its pixels.
import type { Pixels } from "../../paper/graphics/raster.ts";

export interface PlotLook {
  /** Mostly blank, with two axes that have ticks or numbers beside them. */
  readonly isPlot: boolean;
  /** The data is drawn on a grey panel, in a white surround. */
  readonly hasGreyPanel: boolean;
}

/** Larger images are reduced to about this many cells a side, each as dark as its darkest pixel. */
const MOST_CELLS: number = 900;
const MOST_EDGES: number = 200;
const WHITE: number = 249;
const LIGHTEST_INK: number = 175;
/** The default grid and frame of several themes are pale. */
const LIGHTEST_LINE: number = 215;
const LEAST_BLANK_SHARE: number = 0.5;
const LEAST_PANEL_SHARE: number = 0.12;
const LEAST_AXIS_SHARE: number = 0.2;
/** So many small marks along both axes are their numbers, however they are spaced. */
const MANY_MARKS: number = 5;
/** How far compression moves a flat shade. */
const GREY_SPREAD: number = 3;

/** As in the themes of ggplot2, seaborn and Plotly. Channels run from 0 to 255. */
export function isPanelGrey(red: number, green: number, blue: number): boolean {
  const [least, most] = [Math.min(red, green, blue), Math.max(red, green, blue)];
  return least >= 185 && least <= 243 && most - least <= 18 && blue >= red - 2;
}

interface Shades {
  readonly width: number;
  readonly height: number;
  at(x: number, y: number): number;
}

/** A vertical stretch, at `x`, from `top` to just before `bottom`. */
interface Edge {
  readonly x: number;
  readonly top: number;
  readonly bottom: number;
}

interface Frame {
  readonly side: Edge;
  /** In the turned image. */
  readonly foot: Edge;
}

export function plotLookOf(pixels: Pixels): PlotLook {
  const { shades, whiteShare, grey, greyShare } = survey(pixels);
  const hasPanel = greyShare >= LEAST_PANEL_SHARE && whiteShare >= 0.05;
  if (whiteShare + (hasPanel ? greyShare : 0) < LEAST_BLANK_SHARE) return { isPlot: false, hasGreyPanel: false };
  // Turned like this, the foot of the plot is on the left, where edges are looked for.
  const turned: Shades = {
    width: shades.height,
    height: shades.width,
    at: (x, y) => shades.at(y, shades.height - 1 - x),
  };
  const darkest = hasPanel ? Math.max(grey + GREY_SPREAD + 1, LIGHTEST_LINE) : LIGHTEST_LINE;
  const [upright, level] = [edgesOf(shades, darkest), edgesOf(turned, darkest)];
  const frames = upright.flatMap((side) => level.flatMap((foot) => cornerOf(side, foot, shades.height)));
  const axes = frames.slice(0, MOST_EDGES).filter(({ side, foot }) => {
    const [up, along] = [marksBeside(shades, side), marksBeside(turned, foot)];
    const isScale = areEven(up, side) || areEven(along, foot) || Math.min(up.length, along.length) >= MANY_MARKS;
    return isScale && Math.min(up.length, along.length) >= 2;
  });
  // A shaded region of the data does not reach along the whole top of the frame, as a panel does.
  const isFilled = ({ side, foot }: Frame): boolean => {
    const y = Math.round(side.top + (side.bottom - side.top) * 0.025) + 1;
    let filled = 0;
    for (let x = foot.top; x < foot.bottom; x++) if (Math.abs(shades.at(x, y) - grey) <= GREY_SPREAD * 2) filled++;
    return filled > (foot.bottom - foot.top) * 0.6;
  };
  return { isPlot: axes.length > 0, hasGreyPanel: hasPanel && axes.some(isFilled) };
}

/** The two edges, cut back to where they meet: a tick and its number may carry each a little past the corner. */
function cornerOf(side: Edge, foot: Edge, height: number): Frame[] {
  const y = height - foot.x;
  const reaches = (overshoot: number, { top, bottom }: Edge): boolean =>
    overshoot > (top - bottom) * 0.04 && overshoot < (bottom - top) * 0.1;
  if (!reaches(side.bottom - y, side) || !reaches(side.x - foot.top, foot)) return [];
  return [{ side: { ...side, bottom: y }, foot: { ...foot, top: side.x } }];
}

function survey({ width, height, data }: Pixels): {
  shades: Shades;
  whiteShare: number;
  grey: number;
  greyShare: number;
} {
  const step = Math.ceil(Math.max(width, height) / MOST_CELLS);
  const [across, down] = [Math.ceil(width / step), Math.ceil(height / step)];
  const cells = new Uint8Array(across * down).fill(255);
  const greys = new Uint32Array(256);
  let whites = 0;
  for (let y = 0, at = 0; y < height; y++) {
    const row = Math.floor(y / step) * across;
    for (let x = 0; x < width; x++, at += 4) {
      const [red, green, blue] = [data[at] as number, data[at + 1] as number, data[at + 2] as number];
      const opacity = data[at + 3] as number;
      const shade = 255 - Math.round(((255 - Math.min(red, green, blue)) * opacity) / 255);
      const cell = row + Math.floor(x / step);
      if (shade < (cells[cell] as number)) cells[cell] = shade;
      if (shade >= WHITE) whites++;
      else if (opacity === 255 && isPanelGrey(red, green, blue)) (greys[shade] as number)++;
    }
  }
  const grey = greys.indexOf(Math.max(...greys));
  const greyCount = greys
    .subarray(Math.max(grey - GREY_SPREAD, 0), grey + GREY_SPREAD + 1)
    .reduce((sum, count) => sum + count, 0);
  const shades = { width: across, height: down, at: (x: number, y: number): number => cells[y * across + x] ?? 255 };
  return { shades, whiteShare: whites / (width * height), grey, greyShare: greyCount / (width * height) };
}

/** Where a long straight line or panel starts, with mostly white to its left. Grid lines may break it briefly. */
function edgesOf(shades: Shades, lightest: number): Edge[] {
  const edges: Edge[] = [];
  const longestBreak = Math.ceil(shades.height / 150);
  for (let x = 3; x < shades.width; x++) {
    let [top, last, open] = [0, Number.NEGATIVE_INFINITY, 0];
    for (let y = 0; y <= shades.height + longestBreak + 1; y++) {
      if (y < shades.height && shades.at(x, y) <= lightest) {
        if (y - last > longestBreak + 1) [top, open] = [y, 0];
        last = y;
        if (shades.at(x - 3, y) >= WHITE - 8 && shades.at(x - 2, y) > lightest) open++;
      } else if (y - last === longestBreak + 2) {
        const length = last - top;
        if (length >= shades.height * LEAST_AXIS_SHARE && open > length * 0.6) edges.push({ x, top, bottom: last + 1 });
      }
    }
  }
  return edges.slice(0, MOST_EDGES);
}

/** The middles of the small marks, ticks or numbers, in a narrow band on the edge's left. */
function marksBeside(shades: Shades, { x, top, bottom }: Edge): number[] {
  const band = Math.max(12, Math.round(Math.min(bottom - top, shades.width) * 0.06));
  const middles: number[] = [];
  let start: number | undefined;
  const [from, to] = [Math.max(0, top - band), Math.min(shades.height, bottom + Math.round(band / 3))];
  for (let y = from; y <= to; y++) {
    let isInked = false;
    for (let left = Math.max(0, x - band); y < to && left < x - 2; left++)
      isInked ||= shades.at(left, y) <= LIGHTEST_INK;
    if (isInked) start ??= y;
    else if (start !== undefined) {
      if (y - start < (bottom - top) * 0.15) middles.push((start + y) / 2);
      start = undefined;
    }
  }
  return middles;
}

function areEven(middles: readonly number[], { top, bottom }: Edge): boolean {
  const gaps = middles.slice(1).map((middle, index) => middle - (middles[index] ?? 0));
  const usual = gaps.toSorted((a, b) => a - b)[gaps.length >> 1] ?? 0;
  const even = gaps.filter((gap) => Math.abs(gap - usual) <= Math.max(1.5, usual * 0.06)).length;
  return even >= 2 && even >= gaps.length * 0.6 && even * usual >= (bottom - top) * 0.45;
}
