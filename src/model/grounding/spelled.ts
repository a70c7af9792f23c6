// Numbers that are not written in plain digits.

const ONES: readonly string[] =
  "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS: readonly string[] = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const VALUES: ReadonlyMap<string, number> = new Map([
  ...ONES.map((word, index) => [word, index + 1] as const),
  ...TENS.map((word, index) => [word, 10 * (index + 2)] as const),
  ...Object.entries({ dozen: 12, hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9 }),
]);
/** "One" alone is too often a pronoun. */
const ENGLISH: RegExp = new RegExp(
  String.raw`\b(?:(?:${TENS.join("|")})[ -](?:${ONES.slice(0, 9).join("|")})|${[...VALUES.keys()].slice(1).join("|")})(?=\b|fold\b)`,
  "gi",
);
const PARTS: readonly string[] = "half third quarter fifth sixth seventh eighth ninth tenth".split(" ");
const FRACTION: RegExp = new RegExp(
  String.raw`\b(?:(an?|one|first|last|two|three)[ -](${PARTS.join("|")})s?(?= of\b)|half(?= (?:of|the|as)\b))`,
  "gi",
);
const ROUGHLY: RegExp = /\b(?:a couple|(dozen|hundred|thousand|million|billion)s) of\b/gi;
const SUFFIXES: Readonly<Record<string, number>> = { k: 1e3, K: 1e3, M: 1e6, B: 1e9 };
const HAN_DIGITS: string = "零一二三四五六七八九";
const HAN_POWERS: Readonly<Record<string, number>> = { 十: 10, 百: 100, 千: 1_000 };
const CHINESE: RegExp =
  /(百分之)([零一二三四五六七八九十百]+)|(?!一[个次])[一二两三四五六七八九十][零一二三四五六七八九十百千]*(?=[个次倍])/g;

/** The text with such numbers in digits. `isWanted` is asked of each in English, with the text that follows it. */
export function inDigits(text: string, isWanted: (value: number, rest: string) => boolean = () => true): string {
  return text
    .replace(FRACTION, (_, count: string = "", part: string = "half") => {
      const share = (VALUES.get(count.toLowerCase()) ?? 1) / (PARTS.indexOf(part.toLowerCase()) + 2);
      return `${Math.round(100 * share)}%`;
    })
    .replace(/\b(?:an|one)(?= order of magnitude)/gi, "1")
    .replace(/(?<![\w.,-])(\d+(?:\.\d+)?)([kKMB])\b/g, (_, digits: string, suffix: string) =>
      String(Math.round(Number(digits) * (SUFFIXES[suffix] ?? 1))),
    )
    .replace(ROUGHLY, (words: string, size: string | undefined, at: number, whole: string) =>
      isWanted(0, whole.slice(at + words.length)) ? String(VALUES.get(size?.toLowerCase() ?? "two")) : words,
    )
    .replace(ENGLISH, (words: string, at: number, whole: string) => {
      const value = words.split(/[ -]/).reduce((sum, word) => sum + (VALUES.get(word.toLowerCase()) ?? 0), 0);
      return isWanted(value, whole.slice(at + words.length)) ? String(value) : words;
    })
    .replace(/\b(?:twice|double)(?= (?:as|the)\b)/gi, "2 times")
    .replace(
      CHINESE,
      (all: string, percent?: string, share?: string) => `${hanValue(share ?? all)}${percent ? "%" : ""}`,
    )
    .replace(/[０-９％]|(?<=[０-９])．/g, (character) => character.normalize("NFKC"))
    .replace(/(?<![\w])x(\d+(?:\.\d+)?)\b/g, "$1×");
}

function hanValue(numeral: string): number {
  let [total, digit] = [0, 0];
  for (const character of numeral.replace("两", "二")) {
    const power = HAN_POWERS[character];
    if (power === undefined) digit = HAN_DIGITS.indexOf(character);
    else [total, digit] = [total + (digit || 1) * power, 0];
  }
  return total + digit;
}
