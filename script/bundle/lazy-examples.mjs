// A third of the rules' code is their examples, which only `explain` reads. In the bundle each list of them
// becomes a getter, so that an audit neither compiles nor builds them.
import { parseAst } from "rolldown/parseAst";

function* exampleLists(node) {
  if (node.type === "Property" && node.key.name === "examples" && node.value.type === "ObjectExpression") {
    yield* node.value.properties.filter(({ type, shorthand }) => type === "Property" && !shorthand);
    return;
  }
  for (const child of Object.values(node).flat()) if (typeof child?.type === "string") yield* exampleLists(child);
}

export const lazyExamples = {
  name: "lazy-examples",
  transform: {
    filter: { id: /[\\/]src[\\/]audit[\\/]/, code: "examples: {" },
    handler(source) {
      let code = source;
      for (const { start, end, key, value } of [...exampleLists(parseAst(source, { lang: "ts" }))].reverse()) {
        const getter = `get ${key.name}() { return ${source.slice(value.start, end)}; }`;
        code = code.slice(0, start) + getter + code.slice(end);
      }
      return code;
    },
  },
};
