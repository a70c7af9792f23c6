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
const HAN_DIGITS: string = "零一二三四五六七八九";
const HAN_POWERS: Readonly<Record<string, number>> = { 十: 10, 百: 100, 千: 1_000 };
const CHINESE: RegExp =
  /(百分之)([零一二三四五六七八九十百]+)|(?!一[个次])[一二两三四五六七八九十][零一二三四五六七八九十百千]*(?=[个次倍])/g;

/** The text with such numbers in digits. `isWanted` is asked of each in English, with the place where it ends. */
export function inDigits(text: string, isWanted: (value: number, end: number) => boolean = () => true): string {
  return text
    .replace(ENGLISH, (words: string, at: number) => {
      const value = words.split(/[ -]/).reduce((sum, word) => sum + (VALUES.get(word.toLowerCase()) ?? 0), 0);
      return isWanted(value, at + words.length) ? String(value) : words;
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
