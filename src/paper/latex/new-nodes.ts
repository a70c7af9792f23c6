// The kinds of node that a paper has thousands of. Their fields are spelled out, since a spread is several times as slow.
import type { Command, Group, Mark, Node, Text } from "./nodes.ts";

export type Shared = Pick<Node, "file" | "start" | "end" | "origin" | "call" | "order" | "parent" | "inMath" | "maybe">;

export function textNode(type: (Text | Mark)["type"], text: string, shared: Shared): Text | Mark {
  const { file, start, end, origin, call, order, parent, inMath, maybe } = shared;
  return { type, text, file, start, end, origin, call, order, parent, inMath, maybe };
}

export function commandNode(name: string, shared: Shared): Command {
  const { file, start, end, origin, call, order, parent, inMath, maybe } = shared;
  return {
    type: "command",
    name,
    starred: false,
    args: [],
    file,
    start,
    end,
    origin,
    call,
    order,
    parent,
    inMath,
    maybe,
  };
}

export function groupNode(opener: Group["opener"], shared: Shared): Group {
  const { file, start, end, origin, call, order, parent, inMath, maybe } = shared;
  return { type: "group", opener, children: [], file, start, end, origin, call, order, parent, inMath, maybe };
}
