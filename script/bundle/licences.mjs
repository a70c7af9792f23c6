// The licences of the bundled libraries, which must go wherever their code goes.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice|copyright)/i;
/** None of these asks more of a bundle than that it carry the notice. Any other needs a person's look. */
const PERMISSIVE = /^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|BlueOak-1\.0\.0|Zlib|CC0-1\.0|Unlicense|Python-2\.0)$/;

function isPermissive(expression) {
  const choices = expression.replace(/[()]/g, "").split(" OR ");
  return choices.some((choice) => choice.split(" AND ").every((id) => PERMISSIVE.test(id)));
}

function noticeOf(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const { name, version, author, license = manifest.licenses?.[0]?.type ?? "none" } = manifest;
  if (!isPermissive(license)) throw new Error(`${name} would be bundled, but its licence is ${license}.`);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => entry.name)
    .sort()
    .map((file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trim());
  const by = author ? `, by ${author.name ?? author}` : "";
  return {
    title: `${name} ${version} (${license})`,
    text: texts.join("\n\n") || `Published under ${license}${by}. The package holds no licence file.`,
  };
}

/** `others` are the folders of packages whose code arrives inside another's. */
export function licencesOf(chunks, others) {
  const bundled = chunks.flatMap(({ moduleIds = [] }) => moduleIds).flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []);
  const notices = [...new Set([...bundled, ...others])].map(noticeOf).sort((a, b) => (a.title < b.title ? -1 : 1));
  const titlesByText = new Map();
  for (const { title, text } of notices) titlesByText.set(text, (titlesByText.get(text) ?? new Set()).add(title));
  const sections = [...titlesByText].map(([text, titles]) => `${[...titles].join("\n")}\n\n${text}`);
  return `${["Papergate's bundles hold code from these packages.", ...sections].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}
