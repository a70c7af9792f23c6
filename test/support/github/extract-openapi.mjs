// Rewrites openapi.generated.json. The whole description is 400 MB installed, so install it outside the project:
//   npm install --prefix DIR @octokit/openapi@24.0.0 && node test/support/github/extract-openapi.mjs DIR
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const OPERATIONS = new Set([
  "apps/create-from-manifest",
  "apps/create-installation-access-token",
  "apps/get-authenticated",
  "apps/revoke-installation-access-token",
  "issues/delete-comment",
  "pulls/create",
  "pulls/create-reply-for-review-comment",
  "pulls/delete-review-comment",
  "pulls/update",
  "reactions/create-for-issue",
  "reactions/create-for-issue-comment",
  "reactions/create-for-pull-request-review-comment",
  "repos/get-collaborator-permission-level",
  "repos/get-commit",
  "repos/get-content",
  "repos/list-activities",
  "checks/create",
  "checks/get",
  "checks/list-for-ref",
  "checks/update",
  "issues/create-comment",
  "issues/list-comments",
  "issues/update-comment",
  "pulls/create-review",
  "pulls/get",
  "pulls/list",
  "pulls/list-review-comments",
  "pulls/update-review-comment",
  "repos/compare-commits",
  "users/get-authenticated",
]);

const installed = join(process.argv[2] ?? ".", "node_modules/@octokit/openapi");
const read = (file) => JSON.parse(readFileSync(join(installed, file), "utf8"));
const { version, license } = read("package.json");

/** Keeps the constraints and drops GitHub's prose. The keys under `properties` are field names, not keywords. */
function constraints(schema, named = false) {
  if (Array.isArray(schema)) return schema.map((item) => constraints(item));
  if (typeof schema !== "object" || schema === null) return schema;
  return Object.fromEntries(
    Object.entries(schema)
      .filter(([key]) => named || !/^(description|examples?|title|discriminator|x-.*)$/.test(key))
      .map(([key, value]) => [key, constraints(value, !named && key === "properties")]),
  );
}

const operations = Object.entries(read("generated/api.github.com.deref.json").paths).flatMap(([path, methods]) =>
  Object.entries(methods)
    .filter(([, { operationId }]) => OPERATIONS.has(operationId))
    .map(([method, { operationId, parameters = [], requestBody }]) => ({
      id: operationId,
      method: method.toUpperCase(),
      path,
      parameters: Object.fromEntries(parameters.map(({ name, schema }) => [name, constraints(schema)])),
      body: constraints(requestBody?.content["application/json"].schema),
    })),
);
const missing = [...OPERATIONS].filter((id) => !operations.some((operation) => operation.id === id));
if (missing.length > 0) throw new Error(`The description lacks ${missing.join(", ")}`);

const source = `GitHub's REST API description, copyright GitHub, from @octokit/openapi ${version} (${license} licence)`;
writeFileSync(
  new URL("openapi.generated.json", import.meta.url),
  `${JSON.stringify({ source, operations }, null, 1)}\n`,
);
