// What GitHub's published descriptions allow: REST requests by its OpenAPI description, queries by its GraphQL schema.
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import description from "./openapi.generated.json" with { type: "json" };

export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const bodies = addFormats(new Ajv({ strict: false, formats: { "repo.nwo": true } }));
const parameters = addFormats(new Ajv({ strict: false, coerceTypes: true }));

/** GitHub ignores a field that it does not know, but sending one is always a mistake. */
function closed(schema) {
  if (schema?.type === "array") return { ...schema, items: closed(schema.items) };
  if (schema?.type !== "object" || !schema.properties) return schema;
  const properties = Object.fromEntries(Object.entries(schema.properties).map(([key, value]) => [key, closed(value)]));
  return { ...schema, properties, additionalProperties: false };
}

const operations = description.operations.map(({ id, method, path, parameters: properties, body }) => ({
  id,
  method,
  pattern: new RegExp(`^${path.replaceAll(".", "\\.").replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
  checkParameters: parameters.compile(closed({ type: "object", properties })),
  checkBody: bodies.compile(closed(body) ?? { not: {} }),
  takesBody: body !== undefined,
}));

/** The operation that a request is for, and its path and query parameters. */
export function describedRequest(method: string, url: URL, body: unknown) {
  const operation = operations.find((candidate) => candidate.method === method && candidate.pattern.test(url.pathname));
  if (!operation) throw new Refusal(404, "Not in the extract of GitHub's description");
  const inPath = Object.entries(operation.pattern.exec(url.pathname).groups ?? {});
  const values = Object.fromEntries([
    ...inPath.map(([key, raw]) => [key, decodeURIComponent(raw)]),
    ...url.searchParams,
  ]);
  if (!operation.checkParameters(values)) throw new Refusal(422, bodies.errorsText(operation.checkParameters.errors));
  if ((operation.takesBody || body !== undefined) && !operation.checkBody(body)) {
    throw new Refusal(422, bodies.errorsText(operation.checkBody.errors));
  }
  return { id: operation.id, values };
}

let graphqlSchema: unknown;

/** Validates a query against the real schema, and answers it from `rootValue`. */
export async function runQuery({ query, variables }, rootValue) {
  const { buildClientSchema, graphql } = await import("graphql");
  graphqlSchema ??= buildClientSchema((await import("@octokit/graphql-schema")).schema.json);
  return graphql({ schema: graphqlSchema, source: query, variableValues: variables, rootValue });
}
