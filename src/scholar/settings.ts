// Where look-ups go comes from the environment alone, never from a file of the repository.
import * as z from "zod";
import { PapergateError } from "../base/errors.ts";
import type { Variables } from "../model/settings.ts";
import { SCHOLAR_KEY_VARIABLES } from "./variables.ts";
import type { ServiceName } from "./work.ts";

export const URL_VARIABLES: Readonly<Record<ServiceName, string>> = {
  Crossref: "PAPERGATE_CROSSREF_URL",
  DataCite: "PAPERGATE_DATACITE_URL",
  "doi.org": "PAPERGATE_DOI_URL",
  arXiv: "PAPERGATE_ARXIV_URL",
  OpenAlex: "PAPERGATE_OPENALEX_URL",
  "Semantic Scholar": "PAPERGATE_SEMANTIC_SCHOLAR_URL",
  DBLP: "PAPERGATE_DBLP_URL",
};
const DEFAULT_SECONDS: number = 90;
const REQUEST_MILLISECONDS: number = 10_000;

export interface ScholarSettings {
  /** Only those that the environment moves. DBLP is asked only if it has one. */
  readonly urls: Readonly<Partial<Record<ServiceName, string | undefined>>>;
  readonly keys: Readonly<Partial<Record<ServiceName, string | undefined>>>;
  /** An email address, for which Crossref and DataCite raise their limits. */
  readonly contact: string | undefined;
  /** For all the references of a run. */
  readonly seconds: number;
  readonly requestMilliseconds: number;
  /** Multiplies the pauses between requests. Only a stand-in can be asked at less than 1. */
  readonly pace: number;
}

const baseUrl = z
  .url({ protocol: /^https?$/, abort: true })
  .refine((url) => !/[?#@]/.test(url))
  .transform((url) => url.replace(/\/+$/, ""));

export function scholarSettingsFrom(variables: Variables): ScholarSettings {
  const read = <Value>(name: string, schema: z.ZodType<Value>, expected: string): Value | undefined => {
    const text = variables[name]?.trim();
    if (!text) return undefined;
    const parsed = schema.safeParse(text);
    // The value may be a secret, so it is not repeated.
    if (!parsed.success) throw new PapergateError(`${name} must be ${expected}.`);
    return parsed.data;
  };
  const each = (
    names: Readonly<Record<string, string>>,
    schema: z.ZodType<string>,
    expected: string,
  ): ScholarSettings["urls"] =>
    Object.fromEntries(Object.entries(names).map(([service, name]) => [service, read(name, schema, expected)]));
  const seconds = z.coerce.number().positive().max(3_600);
  return {
    urls: each(URL_VARIABLES, baseUrl, "an http or https address, with no query and no password"),
    keys: each(SCHOLAR_KEY_VARIABLES, z.string().regex(/^[!-~]+$/), "a key, with no spaces"),
    contact: read("PAPERGATE_CONTACT", z.email(), "an email address"),
    seconds:
      read("PAPERGATE_LOOKUP_SECONDS", seconds, "a number of seconds, above 0 and up to 3600") ?? DEFAULT_SECONDS,
    requestMilliseconds: REQUEST_MILLISECONDS,
    pace: 1,
  };
}
