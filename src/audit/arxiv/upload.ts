// What an upload to arXiv would hold, and how arXiv would build it.
import type { Build } from "../../build/build.ts";
import { detectEngine } from "../../build/engine.ts";
import type { Engine, FileRequest, Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import type { Target } from "../../venue/target.ts";

export type Upload = FileRequest & { readonly path: string };

export function isPreprint({ stage }: Target): boolean {
  return stage === "preprint";
}

/** The files that the paper asks for and has, each once, with the first request that is sure to be made. */
export function uploadsOf(paper: Paper): Upload[] {
  const found = paper.requests.filter(
    (request): request is Upload => request.path !== undefined && !request.node.maybe,
  );
  const firsts = new Map(found.toReversed().map((request) => [request.path, request]));
  return found.filter((request) => firsts.get(request.path) === request);
}

export function engineOf(paper: Paper, build: Build): Engine {
  return build.engine ?? detectEngine(paper);
}

/** Where a finding about the paper as a whole stands. */
export function topOf({ documentClass, main }: Paper): Span {
  return documentClass?.node ?? main.lineSpan(1);
}
