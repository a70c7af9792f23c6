import { data, Evaluator, Lexer, Parser } from "@actions/expressions";

function evaluate(expression: string, contexts, failed = false) {
  const statuses = { success: !failed, failure: failed, cancelled: false, always: true };
  const functions = Object.entries(statuses).map(([name, value]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(value),
  }));
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), functions).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  return new Evaluator(tree, values, new Map(functions.map((entry) => [entry.name, entry]))).evaluate();
}

export function interpolate(value: unknown, contexts) {
  return String(value ?? "").replace(/\$\{\{(.*?)\}\}/gs, (_, code) => evaluate(code, contexts).coerceString());
}

export function interpolateAll(values: Record<string, unknown> | undefined, contexts) {
  return Object.fromEntries(Object.entries(values ?? {}).map(([key, value]) => [key, interpolate(value, contexts)]));
}

/** A condition that names no status function holds only while nothing has failed. */
export function holds(condition: string | undefined, contexts, failed = false) {
  const code = (condition ?? "true").replace(/^\s*\$\{\{(.*)\}\}\s*$/s, "$1");
  const whole = /\b(success|failure|cancelled|always)\(/.test(code) ? code : `success() && (${code})`;
  return evaluate(`!!(${whole})`, contexts, failed).value;
}
