// DOIs and arXiv numbers, as people and services write them.
const NEW_ARXIV: string = String.raw`\d\d(?:0[1-9]|1[0-2])\.\d{4,5}(?!\d)`;
const OLD_ARXIV: string = String.raw`(?:[a-z]+-[a-z]+|math|cs|physics|nlin|stat)(?:\.[a-z]{2})?/\d\d(?:0[1-9]|1[0-2])\d{3}(?!\d)`;
const BARE_ARXIV: RegExp = new RegExp(String.raw`^\s*(${NEW_ARXIV}|${OLD_ARXIV})`, "i");
const NAMED_ARXIV: RegExp = new RegExp(
  String.raw`(?:arxiv|\bcorr\b|\babs/)[^\d]{0,30}?(?<![\w-])(${NEW_ARXIV}|${OLD_ARXIV})|arxiv(${NEW_ARXIV})`,
  "i",
);
const ARXIV_PREFIX: string = "10.48550/arxiv.";

/** The first DOI in the text, in lower case. */
export function doiIn(text: string): string | undefined {
  const unescaped = text
    .slice(0, 2_000)
    .replace(/\\text(underscore|less|greater)\s*/g, (_, name: string) => ({ less: "<", greater: ">" })[name] ?? "_")
    .replace(/[\\{}$]/g, "")
    .replace(/%([2-7][\da-f])/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/[‐‑–]/g, "-");
  const doi = /\b10\.\d{4,9}\/[!#-~]{1,200}/.exec(unescaped)?.[0].replace(/\?.*|[.,;:/]+$/, "");
  // A closing bracket with no opening one belongs to the sentence.
  const closed = doi && !/[([]/.test(doi) ? doi.replace(/[)\].,;]+$/, "") : doi;
  return closed && /\/.*\w/.test(closed) ? closed.toLowerCase() : undefined;
}

/** A number that the text calls arXiv's. */
export function arxivIn(text: string): string | undefined {
  const match = NAMED_ARXIV.exec(text.slice(0, 2_000).replace(/[\\{}]/g, ""));
  return canonical(match?.[1] ?? match?.[2]);
}

/** A number that stands alone, as in an eprint field. */
export function bareArxiv(text: string): string | undefined {
  return canonical(BARE_ARXIV.exec(text)?.[1]);
}

function canonical(id: string | undefined): string | undefined {
  return id?.toLowerCase().replace(/\.[a-z]{2}\//, "/");
}

export function arxivDoi(id: string): string {
  return ARXIV_PREFIX + id;
}

/** A DOI from a service, which for an arXiv paper is only its number again. */
export function idsOfDoi(text: string | null | undefined): { doi?: string; arxiv?: string } {
  const doi = doiIn(text ?? "");
  const arxiv = doi?.startsWith(ARXIV_PREFIX) ? bareArxiv(doi.slice(ARXIV_PREFIX.length)) : undefined;
  return arxiv ? { arxiv } : doi ? { doi } : {};
}

export const PREPRINT_SERVER: RegExp =
  /rxiv|\bcorr\b|pre-?print|\be-?prints?\b|\bssrn\b|research square|computing research repository/i;
