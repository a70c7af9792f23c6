import { descendants, isNamed } from "../../paper/latex/tree.ts";
import type { Float, Paper } from "../../paper/model.ts";
import { captionText, floatOf } from "../figure/float-content.ts";
import { type Picture, picturesByFloat } from "../figure/pictures.ts";

/** Pictures that are all that a float shows, where the float's kind or caption says that it is this sort of text. */
export function picturedText(paper: Paper, kind: Float["kind"], caption: RegExp): Picture[] {
  return picturesByFloat(paper).flatMap(([picture, ...others]) => {
    const float = picture && others.length === 0 ? floatOf(paper, picture.node) : undefined;
    if (!picture || !float) return [];
    const isAnnounced = float.kind === kind || (picture.format === "raster" && caption.test(captionText(float)));
    const isTypeset = (): boolean =>
      descendants(float.node).some((node) => node.type === "verbatim" || isNamed(node, "algorithmic", ";"));
    return isAnnounced && !isTypeset() ? [picture] : [];
  });
}
