// The words that a text must hold for a pattern to match in it. Looking for them costs far less than compiling it.

/** A text must hold one of the phrases of each clue. No clues means that any text may match. */
export type Clues = readonly (readonly string[])[];

interface Part {
  /** All that it can match, where that is known and little. */
  readonly phrases?: readonly string[] | undefined;
  readonly clues: Clues;
}

const MOST_PHRASES: number = 24;
const SHORT_TEXT: number = 2_000;
const UNKNOWN: Part = { clues: [] };
const EMPTY: Part = { phrases: [""], clues: [] };
/** Plain characters that no quantifier follows, a class, an escape, an opening, a quantifier, or one character. */
const TOKEN: RegExp =
  /[a-z' ]+(?![?*+{])|\[(?:\\.|[^\]\\])*\]|\\(?:u\w{4}|x\w\w|c\w|k<\w+>|\d+|.)|\((?:\?(?:<?[=!]|<\w+>|\w*-?\w*:))?|(?:[?*+]|\{\d+,?\d*\})\??|./gis;
const QUANTIFIER: RegExp = /^([?*+]|\{\d)/;
const PLAIN: RegExp = /^[a-z\d' ,:!-]+$/i;

/** As clues are written: in lower case, with one kind of apostrophe and of space. */
function folded(text: string): string {
  const plain = text.replaceAll("’", "'").replace(/[^\S ]/g, " ");
  // Clues are ASCII, and a text of single bytes is searched several times as fast.
  return Buffer.from(plain, "latin1").toString("latin1").toLowerCase();
}

/** For a valid pattern without the flag `u`, in which an apostrophe and a space stand for any kind. Shortest first. */
export function cluesOf(source: string): Clues {
  const tokens = (source.match(TOKEN) ?? []).reverse();
  const next = (): string => tokens.at(-1) ?? ")";
  const choice = (): Part => {
    const branches: Part[][] = [[]];
    for (let token = tokens.pop() ?? ")"; token !== ")"; token = tokens.pop() ?? ")") {
      if (token === "|") branches.push([]);
      else {
        const part = token.startsWith("(") ? group(token, choice()) : single(token);
        branches.at(-1)?.push(QUANTIFIER.test(next()) ? repeated(part, tokens.pop() ?? "") : part);
      }
    }
    return either(branches.map(inTurn));
  };
  return allClues(choice())
    .map(withoutLonger)
    .sort((a, b) => a.length - b.length);
}

/** A text that holds "here is a" holds "here is" too. */
function withoutLonger(phrases: readonly string[]): string[] {
  return [...new Set(phrases)].filter((phrase) => !phrases.some((other) => other !== phrase && phrase.includes(other)));
}

/** Tells whether a text meets clues. Phrases share their words, so a word that it lacks settles many at once. */
export function clueTest(text: string): (clues: Clues) => boolean {
  const plain = folded(text);
  const known = new Map<string, boolean>();
  const has = (piece: string): boolean => {
    if (!known.has(piece)) known.set(piece, plain.includes(piece));
    return known.get(piece) === true;
  };
  const hasPhrase = (phrase: string): boolean =>
    plain.length < SHORT_TEXT ? plain.includes(phrase) : phrase.split(" ").every(has) && has(phrase);
  return (clues: Clues): boolean => clues.every((phrases) => phrases.some(hasPhrase));
}

function single(token: string): Part {
  return PLAIN.test(token) ? { phrases: [token.toLowerCase()], clues: [] } : UNKNOWN;
}

/** A look ahead or behind matches no text of its own. */
function group(opening: string, inside: Part): Part {
  return /[=!]$/.test(opening) ? EMPTY : inside;
}

function repeated(part: Part, quantifier: string): Part {
  if (quantifier.startsWith("?")) return either([part, EMPTY]);
  return quantifier.startsWith("+") ? { clues: allClues(part) } : UNKNOWN;
}

function inTurn(parts: readonly Part[]): Part {
  if (parts.length === 1) return parts[0] as Part;
  const clues: (readonly string[])[] = [];
  let run: readonly string[] = [""];
  let isWhole = true;
  for (const { phrases, clues: own } of parts) {
    if (phrases && run.length * phrases.length <= MOST_PHRASES) {
      run = run.flatMap((start) => phrases.map((end) => start + end));
    } else {
      clues.push(run, ...own);
      run = phrases ?? [""];
      isWhole = false;
    }
  }
  return isWhole ? { phrases: run, clues: [] } : { clues: [...clues, run] };
}

function either(branches: readonly Part[]): Part {
  if (branches.length === 1) return branches[0] as Part;
  if (branches.every(({ phrases }) => phrases))
    return { phrases: branches.flatMap(({ phrases = [] }) => phrases), clues: [] };
  return { clues: [branches.flatMap((branch) => allClues(branch)[0] ?? [""])] };
}

/** The longer its shortest phrase, the fewer texts meet a clue. */
function allClues({ phrases, clues }: Part): Clues {
  return (phrases ? [phrases] : clues)
    .map((clue) => ({ clue, shortest: Math.min(...clue.map(({ length }) => length)) }))
    .filter(({ shortest }) => shortest > 0)
    .sort((a, b) => b.shortest - a.shortest)
    .map(({ clue }) => clue);
}
