/** An array's items stand among the other operands. A string is its bytes. */
export type Operand = number | string | { readonly name: string };

const TOKEN: RegExp = /%[^\r\n]*|\(|<[\da-fA-F\s]*>|\/[^\s()<>[\]{}/%]*|[^\s()<>[\]{}/%]+/g;
const STRING_SYNTAX: RegExp = /\\[\s\S]|[()]/g;
const END_OF_PICTURE: RegExp = /\sEI(?=\s|$)/g;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", "\n": "" };

/** The operators of a content stream, each with its operands. pdf-lib only writes them, and PDF.js decodes every picture. */
export function* operationsOf(content: string): Generator<[operator: string, operands: Operand[]]> {
  const next = (pattern: RegExp, from: number): RegExpExecArray | null => {
    pattern.lastIndex = from;
    return pattern.exec(content);
  };
  let operands: Operand[] = [];
  let at = 0;
  for (let match = next(TOKEN, at); match; match = next(TOKEN, at)) {
    const [token] = match;
    at = match.index + token.length;
    if (token === "(") {
      for (let depth = 1; depth > 0; ) {
        const mark = next(STRING_SYNTAX, at);
        if (!mark) return;
        at = mark.index + mark[0].length;
        depth += mark[0] === "(" ? 1 : mark[0] === ")" ? -1 : 0;
      }
      operands.push(unescaped(content.slice(match.index + 1, at - 1)));
    } else if (token[0] === "<") operands.push(Buffer.from(token.replace(/\W/g, ""), "hex").toString("latin1"));
    else if (token[0] === "/") operands.push({ name: token.slice(1) });
    else if (/^[\d.+-]/.test(token)) operands.push(Number(token) || 0);
    else if (token[0] !== "%") {
      if (token === "ID") at = next(END_OF_PICTURE, at)?.index ?? content.length;
      yield [token, operands];
      operands = [];
    }
  }
}

function unescaped(text: string): string {
  return text.replace(/\\(?:([0-7]{1,3})|([\s\S]))/g, (_, octal: string | undefined, character: string) =>
    octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (ESCAPES[character] ?? character),
  );
}
