import { parse, postprocess, preprocess } from "micromark";
import { gfm } from "micromark-extension-gfm";

/** micromark enters or leaves a construct, such as "atxHeading" or "data". */
export interface MarkdownEvent {
  readonly enters: boolean;
  readonly type: string;
  readonly start: number;
  readonly end: number;
}

export function eventsOf(text: string): MarkdownEvent[] {
  // In Chinese a single tilde marks a range, as in 10~20, and strikes nothing out.
  const tokenizer = parse({ extensions: [gfm({ singleTilde: false })] }).document();
  return postprocess(tokenizer.write(preprocess()(text, undefined, true))).map(([side, { type, start, end }]) => ({
    enters: side === "enter",
    type,
    start: start.offset,
    end: end.offset,
  }));
}
