// Writes the files that are made from the source: the rule reference and the config's JSON Schema.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as z from "zod";
import { RULES } from "../src/audit/catalogue.ts";
import { installationRoot } from "../src/base/installation.ts";
import { configSchema } from "../src/pipeline/config-schema.ts";
import { referencePages } from "./rule-pages.ts";

function write(path: string, text: string): void {
  const target = join(installationRoot(), path);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, text);
}

rmSync(join(installationRoot(), "docs/rules"), { recursive: true, force: true });
for (const [path, text] of Object.entries(referencePages(RULES))) write(`docs/${path}`, text);
const schema = { title: "Papergate config", ...z.toJSONSchema(configSchema, { target: "draft-7" }) };
write("schema/papergate.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
