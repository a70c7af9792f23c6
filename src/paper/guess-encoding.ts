// Tells legacy encodings apart. Every string here holds one character for each byte.
import { analyse } from "chardet";

interface Script {
  /** As chardet names it, in lower case; iconv-lite knows the same names. */
  readonly encoding: string;
  /** Cuts bytes into characters, and captures those of the blocks where the standard put its everyday ones. */
  readonly characters: RegExp;
  /** What must also be there, where the blocks lie inside those of another encoding. */
  readonly sign?: RegExp;
}

/** Where two fit equally well and chardet has no opinion, the earlier wins. */
const SCRIPTS: readonly Script[] = [
  {
    encoding: "euc-kr",
    characters: /([\xa1\xb0-\xc8][\xa1-\xfe])|[\x81-\xfe].?/gs,
    // Korean has spaces between its words, and Chinese would soon stray out of these rows.
    sign: /[\xa1-\xfe]{2} [\xb0-\xc8]|(?:[\xa1-\xfe][^\x80-\xff]{0,200}){20}/,
  },
  { encoding: "gb18030", characters: /([\xa1-\xa3\xb0-\xd7][\xa1-\xfe])|[\x81-\xfe].?/gs },
  { encoding: "euc-jp", characters: /([\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe])|[\x81-\xfe].?/gs, sign: /[\xa4\xa5]/ },
  { encoding: "big5", characters: /([\xa1\xa4-\xc6][@-~\xa1-\xfe])|[\x81-\xfe].?/gs },
  { encoding: "shift_jis", characters: /([\x81-\x83\x88-\x98][@-~\x80-\xfc])|[\x81-\x9f\xe0-\xfc].?/gs },
  { encoding: "windows-1251", characters: /([\xc0-\xdf]?[\xe0-\xff\xb8]+)/g },
  { encoding: "koi8-r", characters: /([\xe0-\xff]?[\xc0-\xdf\xa3]+)/g },
];

const MARKS: string = String.raw`\x80\x85\x91-\x97\xa0\xab\xb0\xbb`;
const LETTERS: string = String.raw`\x8a\x8c\x8e\x9a\x9c\x9e\xa1\xbf-\xff`;
/** A sign or an accent on its own, or a few of them in a word of ASCII letters. */
const WESTERN: RegExp = new RegExp(
  String.raw`(?<![\x80-\xff])(?:[^\0-\x7f\x81-\x83\x88\x8d\x8f\x90\x9d]|[${MARKS}]{2}|[\x91-\x97\xa0][${LETTERS}]` +
    String.raw`|(?<=[a-zA-Z])[${MARKS}${LETTERS}]{2,3}|[${MARKS}${LETTERS}]{2,3}(?=[a-zA-Z]))(?![\x80-\xff])`,
  "g",
);
/** Shares closer than this are a tie, since any text has a few rare characters. */
const TIE: number = 0.05;
const LEAST_CONFIDENCE: number = 30;

/** The encoding under which most of the sample is ordinary text. chardet alone needs more than a few words. */
export function guessEncoding(sample: string): string {
  const total = highBytesIn(sample);
  const shareOf = (parts: readonly string[]): number => highBytesIn(parts.join("")) / total;
  const fits = SCRIPTS.filter(({ sign }) => sign?.test(sample) ?? true).map(({ encoding, characters }) => ({
    encoding,
    share: shareOf([...sample.matchAll(characters)].map((match) => match[1] ?? "")),
  }));
  const best = Math.max(...fits.map(({ share }) => share));
  if (shareOf(sample.match(WESTERN) ?? []) >= best - TIE) return "windows-1252";
  const tied = fits.filter(({ share }) => share >= best - TIE).map(({ encoding }) => encoding);
  const likeliest = analyse(Buffer.from(sample, "latin1"))
    .filter(({ confidence }) => confidence > LEAST_CONFIDENCE)
    .map(({ name }) => name.toLowerCase())
    .find((name) => tied.includes(name));
  return likeliest ?? tied[0] ?? "windows-1252";
}

function highBytesIn(text: string): number {
  return text.replace(/[^\x80-\xff]+/g, "").length;
}
