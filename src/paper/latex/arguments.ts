// Which tokens a signature takes as arguments.
import type { ArgumentKind, Awaiting } from "./frames.ts";
import type { Command, Group } from "./nodes.ts";
import type { Token } from "./tokens.ts";

export type Role =
  /** White space that an argument may yet follow. */
  | { readonly as: "space" }
  | { readonly as: "star"; readonly of: Command }
  /** It starts an argument; with no opener, it is all of one. */
  | { readonly as: Group["opener"]; readonly kind: ArgumentKind };

/** Undefined when the arguments are over. Uses up the signature as far as the token reaches. */
export function roleAsArgument(token: Token, awaiting: Awaiting, inMath: boolean): Role | undefined {
  if (awaiting.signature === undefined) return roleAfterUnknown(token, awaiting, inMath);
  // A bracket on the next line of a table or a theorem is nearly always text.
  const mustTouch = !/[^sOop]/.test(awaiting.signature) && awaiting.node.name !== "item";
  if (token.kind === "space" && !mustTouch) return { as: "space" };
  while (awaiting.signature !== "") {
    const kind = awaiting.signature.charAt(0) as ArgumentKind;
    awaiting.signature = awaiting.signature.slice(1);
    const role = roleFor(token, kind, awaiting);
    if (role || !"sOop".includes(kind)) return role;
  }
  return undefined;
}

function roleAfterUnknown(token: Token, { node }: Awaiting, inMath: boolean): Role | undefined {
  if (token.kind === "open") return { as: "{", kind: "?" };
  if (token.kind !== "text" || inMath) return undefined;
  if (token.text === "[") return { as: "[", kind: "?" };
  return token.text === "*" && node.type === "command" ? { as: "star", of: node } : undefined;
}

function roleFor(token: Token, kind: ArgumentKind, { node }: Awaiting): Role | undefined {
  const text = token.kind === "text" ? token.text : "";
  if (kind === "s") return text.startsWith("*") && node.type === "command" ? { as: "star", of: node } : undefined;
  if (kind === "o" || kind === "O") return text === "[" ? { as: "[", kind } : undefined;
  if (kind === "p") return text.startsWith("(") ? { as: "(", kind } : undefined;
  if (token.kind === "open") return { as: "{", kind };
  return token.kind === "command" || text !== "" ? { as: "", kind } : undefined;
}
