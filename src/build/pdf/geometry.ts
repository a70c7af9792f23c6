import type { Box } from "../pdf.ts";

export type Matrix = readonly number[];
export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
/** Holds nothing, and so adds nothing to a union. */
export const NO_BOX: Box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };

/** `inner` applies first. */
export function product(inner: Matrix, outer: Matrix): Matrix {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = inner;
  const [g = 1, h = 0, i = 0, j = 1, k = 0, l = 0] = outer;
  return [a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + l];
}

/** The bounds of a rectangle, given by two corners, once it is transformed. */
export function placed([x = 0, y = 0, farX = x, farY = y]: readonly number[], matrix: Matrix): Box {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = matrix;
  return {
    left: Math.min(a * x, a * farX) + Math.min(c * y, c * farY) + e,
    right: Math.max(a * x, a * farX) + Math.max(c * y, c * farY) + e,
    top: Math.min(b * x, b * farX) + Math.min(d * y, d * farY) + f,
    bottom: Math.max(b * x, b * farX) + Math.max(d * y, d * farY) + f,
  };
}

export function union(one: Box, other: Box): Box {
  return {
    left: Math.min(one.left, other.left),
    right: Math.max(one.right, other.right),
    top: Math.min(one.top, other.top),
    bottom: Math.max(one.bottom, other.bottom),
  };
}

export function intersection(one: Box, other: Box): Box {
  return {
    left: Math.max(one.left, other.left),
    right: Math.min(one.right, other.right),
    top: Math.max(one.top, other.top),
    bottom: Math.min(one.bottom, other.bottom),
  };
}

export function isEmpty({ left, right, top, bottom }: Box): boolean {
  return !(left <= right && top <= bottom);
}
