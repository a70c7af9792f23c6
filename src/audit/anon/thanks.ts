import type { Node } from "../../paper/latex/nodes.ts";
import { ancestor, isNamed } from "../../paper/latex/tree.ts";
import { EMAIL, identifies, namesOnlyVenue, saysWithheld } from "../../venue/placeholders.ts";

export const TITLE_NOTES: readonly string[] = ["thanks", "Thanks", "titlenote"];

const THANKS: RegExp =
  /\b(we|I|authors?|[A-Z]\w*\.?) (\w+ ){0,5}(thanks?|acknowledges?|appreciates?|grateful|thankful|indebted|gratitude)\b|(^|[.!] |special |many )thanks (to|go|also|are)\b|\bfor (\w+ ){0,3}(discussions|comments|feedback|advice|help)\b|\bhelped (us|with)\b|感谢|致谢/i;
const FUNDING: RegExp =
  /\b(supported|funded|financed|sponsored) (\w+,? ){0,3}(by|through|under|from)\b|\breceived (\w+ ){0,2}(funding|support)|\b(funding|support) (\w+ ){0,5}provided by|资助|基金/i;
const GRANT: RegExp =
  /\b(grants?|awards?|contracts?|fellowships?|projects?|agreements?)\b[^.]{0,40}?(nos?\.)?[^.]{0,20}\d{4}/i;

/** A sentence of funding that stands with no heading over it. */
export const FUNDING_STATEMENT: RegExp =
  /\b(This|Our|The present) (work|research|project|paper|material)\b[\w ,]{0,40} (supported|funded|financed|sponsored)[\w ,]{0,16} by (the |an? )?(\p{Lu}|grant)/u;

/** Whether the text thanks someone or names support, rather than speaking about doing so. */
export function givesCredit(text: string): boolean {
  return THANKS.test(text) || FUNDING.test(text) || GRANT.test(text);
}

/** Whether a note holds an address, a grant or a proper name. */
export function namesSomebody(text: string): boolean {
  const sentences = text.split(/(?<=[a-z]{2}[.!?])\s+/).filter((sentence) => !isAboutThePaper(sentence));
  return sentences.some((sentence) => {
    const address = EMAIL.exec(sentence)?.[0];
    if (address !== undefined && identifies(address)) return true;
    if (saysWithheld(sentence.replace(/anonymous (reviewer|referee)/gi, ""))) return false;
    const capitalised = sentence.trim().match(/(?<=[^\p{L}])\p{Lu}[\p{L}.]*|\p{sc=Han}+/gu) ?? [];
    return GRANT.test(sentence) || (!namesOnlyVenue(sentence) && capitalised.some(identifies));
  });
}

/** "Code is at ...", "Accepted at ...": other rules judge links, and a venue's name is nobody's. */
function isAboutThePaper(sentence: string): boolean {
  return (
    !givesCredit(sentence) &&
    !EMAIL.test(sentence) &&
    /\b(code|data|datasets?|appendix|version|submitted|accepted|supplement\w*|warning|available)\b/i.test(sentence)
  );
}

export function isInTitleNote(node: Node): boolean {
  return ancestor(node, (parent) => isNamed(parent, ...TITLE_NOTES)) !== undefined;
}
