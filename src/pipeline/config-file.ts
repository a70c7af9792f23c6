import { posix } from "node:path";
import * as z from "zod";
import { RULES } from "../audit/catalogue.ts";
import { matchesRule } from "../audit/suppressions.ts";
import { PapergateError } from "../base/errors.ts";
import { didYouMean, nearest } from "../base/nearest.ts";
import { listed } from "../base/wording.ts";
import { YamlSource } from "../base/yaml-source.ts";
import type { SourceFile } from "../paper/source.ts";
import { agencyKeysAt } from "../venue/agency-schema.ts";
import { checkVenueId } from "../venue/catalogue.ts";
import { CONFIG_VERSION, type Config, configSchema } from "./config-schema.ts";

type Path = readonly PropertyKey[];

interface Mistake {
  readonly path: Path;
  readonly message: string;
}

const MOST_MISTAKES: number = 5;

/** Checks a config file. A mistake is named with its line and the nearest valid name. */
export function parseConfig(source: SourceFile): Config {
  try {
    return checked(source);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new PapergateError(`${source.path}:1: The config is nested too deeply, or an alias holds itself.`);
  }
}

function checked(source: SourceFile): Config {
  // Text copied from a web page brings no-break spaces, which look the same and are not YAML's.
  const document = new YamlSource(
    source.text.replace(/(?:^|[:-])[ \u00A0]+/gm, (run) => run.replaceAll("\u00A0", " ")),
  );
  const refuse = (mistakes: readonly { line: number; message: string }[]): never => {
    const lines = mistakes.map(({ line, message }) => `${source.path}:${line}: ${message}`);
    throw new PapergateError(lines.slice(0, MOST_MISTAKES).join("\n"));
  };
  const { fault } = document;
  if (fault) {
    const hint = /escape sequence/i.test(fault.message) ? " Write a path with / or without double quotes." : "";
    refuse([{ line: fault.line, message: `This is not valid YAML: ${fault.message}.${hint}` }]);
  }

  let data: unknown;
  try {
    data = withoutBlanks(document.toJS() ?? {});
  } catch (error) {
    if (error instanceof RangeError) throw error;
    refuse([{ line: 1, message: `This is not valid YAML: ${(error as Error).message}.` }]);
  }
  const result = configSchema.safeParse(data, { reportInput: true });
  const mistakes = result.success
    ? unknownNames(result.data)
    : result.error.issues.flatMap((issue) => describe(issue, []));
  if (!result.success || mistakes.length > 0) {
    return refuse(mistakes.map(({ path, message }) => ({ line: document.locate(path).line, message })));
  }
  const papers = result.data.papers?.map((paper) => ({
    ...paper,
    main: paper.main && posix.join(".", paper.main.replaceAll("\\", "/")),
  }));
  return { ...result.data, papers };
}

/** A key with nothing after it, as is left when its lines are commented out, counts as absent. False means off. */
function withoutBlanks(data: unknown, key: string = ""): unknown {
  if (Array.isArray(data)) return data.map((item) => withoutBlanks(item));
  if (typeof data !== "object" || data === null) return data;
  const entries = Object.entries(data).filter(([, value]) => value !== null);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, key === "rules" && value === false ? "off" : withoutBlanks(value, name)]),
  );
}

function describe(issue: z.core.$ZodIssue, outer: Path): Mistake[] {
  const path = [...outer, ...issue.path];
  const name = path.findLast((step) => typeof step === "string") ?? "The config";
  if (issue.code === "invalid_union") {
    // A rule's setting is a word or a mapping; the kind that was given says which was meant.
    const meant = issue.errors[typeof issue.input === "object" ? 1 : 0] ?? [];
    return meant.flatMap((inner) => describe(inner, path));
  }
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => ({ path: [...path, key], message: unknownKey(key, path) }));
  }
  if (name === "version") {
    if (issue.input === String(CONFIG_VERSION)) return [{ path, message: "Write the version without quotes." }];
    return [
      { path, message: `This Papergate reads config version ${CONFIG_VERSION}, not ${JSON.stringify(issue.input)}.` },
    ];
  }
  if (issue.code === "invalid_value") {
    const values = issue.values.map(String);
    const given = String(issue.input);
    return [{ path, message: `${name} must be ${listed(values, "or")}, not "${given}".${didYouMean(given, values)}` }];
  }
  if (path[0] === "agencies" && issue.code === "invalid_type") {
    if (issue.input === undefined) return [{ path, message: `The key "${name}" is missing here.` }];
    if (typeof issue.input === "number" && /^(limit|advised|amount)$/.test(String(name)))
      return [{ path, message: `${name} needs a unit, as in "${issue.input} pages".` }];
  }
  if (issue.code === "invalid_type") {
    const wanted = {
      object: "a mapping of keys to values",
      record: "a mapping of keys to values",
      array: 'a list, each item starting with "- "',
      int: "a whole number",
      string: "text",
    }[issue.expected as string];
    return [
      {
        path,
        message: `${typeof path.at(-1) === "number" ? `Each item of ${name}` : name} must be ${wanted ?? `a ${issue.expected}`}.`,
      },
    ];
  }
  return [{ path, message: `${name}: ${issue.message.replace(/^Too \w+: /, "")}.` }];
}

function unknownKey(key: string, path: Path): string {
  const { shape } = configSchema;
  const paperKeys = Object.keys(shape.papers.unwrap().element.shape);
  const known = { papers: paperKeys, review: Object.keys(shape.review.unwrap().shape), rules: ["level", "options"] };
  const valid =
    path[0] === "agencies" ? agencyKeysAt(path) : (known[path[0] as keyof typeof known] ?? Object.keys(shape));
  if (path.length === 0 && paperKeys.includes(key)) return `"${key}" belongs to an item of "papers", not at the top.`;
  return `Unknown key "${key}".${didYouMean(key, valid) || ` The keys here are ${listed(valid)}.`}`;
}

function unknownNames({ papers = [], agencies, rules = {}, ignore = [] }: Config): Mistake[] {
  const venues = papers.flatMap(({ venue }, index) => {
    const message = venue === undefined ? undefined : checkVenueId(venue, agencies);
    return message === undefined ? [] : [{ path: ["papers", index, "venue"], message }];
  });
  const settings = Object.entries(rules).flatMap(([pattern, setting]): Mistake[] => {
    const path = ["rules", pattern];
    const rule = RULES.find(({ id }) => /^[a-z]+\/(\*|[a-z-]+)$/.test(pattern) && matchesRule(pattern, id));
    if (rule === undefined) {
      const guess = nearest(
        pattern,
        RULES.map(({ id }) => id),
      );
      return [
        {
          path,
          message: `Unknown rule "${pattern}". ${guess ? `Did you mean "${guess}"?` : "`papergate rules` lists them."}`,
        },
      ];
    }
    if (typeof setting === "string" || setting.options === undefined) return [];
    if (rule.id !== pattern || !(rule.options instanceof z.ZodObject))
      return [{ path, message: `${pattern} takes no options.` }];
    const names = Object.keys(rule.options.shape);
    return (rule.options.safeParse(setting.options, { reportInput: true }).error?.issues ?? []).flatMap((issue) =>
      issue.code === "unrecognized_keys"
        ? issue.keys.map((key) => ({
            path: [...path, "options", key],
            message: `${pattern} has no option "${key}". It has ${listed(names)}.`,
          }))
        : describe(issue, [...path, "options"]),
    );
  });
  // To the matcher, "!a/b" is every file but that one, which would silence the whole paper.
  const negations = ignore.flatMap((glob, index) =>
    glob.startsWith("!") ? [{ path: ["ignore", index], message: `ignore takes no exceptions such as "${glob}".` }] : [],
  );
  const paths = [
    ...papers.map(({ main = "" }, index) => ({ path: ["papers", index, "main"], typed: main })),
    ...ignore.map((typed, index) => ({ path: ["ignore", index], typed })),
  ];
  // Between double quotes, YAML takes the \t of "paper\thesis.tex" for a tab.
  const escapes = paths
    .filter(({ typed }) => /[\p{Cc}\u2028\u2029]/u.test(typed))
    .map(({ path }) => ({ path, message: "A backslash in double quotes starts an escape. Write the path with /." }));
  const drives = paths
    .filter(({ typed }) => /^([a-z]:[\\/]|\\\\)/i.test(typed))
    .map(({ path, typed }) => ({
      path,
      message: `"${typed}" is a place on one computer. Give the path from the repository's root.`,
    }));
  return [...venues, ...settings, ...negations, ...escapes, ...drives];
}
