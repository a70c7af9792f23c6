// The tests that take their branches as arguments: `\iftoggle{name}{yes}{no}`.
import { compare, isDefined, negated, type Truth } from "./conditionals.ts";
import { readName } from "./definitions.ts";
import { NO_VALUE, textOf } from "./macros.ts";
import { toggleKey } from "./meanings.ts";
import { each, type Primitive, type Reader } from "./reader.ts";
import { asMaybe, spell, standIn, type Token } from "./tokens.ts";

/** `branches` says which follow: "TF", "T" or "F". */
function choose(reader: Reader, truth: Truth, branches: string = "TF"): readonly Token[] {
  const yes = (branches.includes("T") && reader.stream.argument()?.tokens) || [];
  const no = (branches.includes("F") && reader.stream.argument()?.tokens) || [];
  if (truth === undefined) return [...yes, ...no].map(asMaybe);
  return truth ? yes : no;
}

function choice(test: (reader: Reader) => Truth): Primitive {
  return (reader: Reader, token: Token): void => {
    reader.stream.push(choose(reader, test(reader), /[a-z](TF|T|F)$/.exec(token.text)?.[1]));
  };
}

function switchValue(reader: Reader, key: string): Truth {
  const meaning = reader.meanings.get(key);
  return meaning?.kind === "switch" ? meaning.value : undefined;
}

const readTyped = (reader: Reader): string => spell(reader.stream.argument()?.tokens ?? []).trim();
const readDefined = (reader: Reader): Truth => isDefined(reader, readTyped(reader).slice(1));

function equalTexts(a: string | undefined, b: string | undefined): Truth {
  return a === undefined || b === undefined ? undefined : a === b;
}

/** One test of the ifthen package, perhaps under `\not`. */
function ifThenTest(reader: Reader): Truth {
  const { stream } = reader;
  const condition = stream.argument();
  if (condition === undefined) return undefined;
  const end = standIn(condition.last, "command", "end of test");
  stream.push([...condition.tokens, end]);
  const isNegated = /^not$/i.test(stream.peek()?.text ?? "") && stream.nextSingle() !== undefined;
  const head = stream.peek();
  const test = head?.kind === "command" && Object.hasOwn(IFTHEN_TESTS, head.text) ? IFTHEN_TESTS[head.text] : undefined;
  if (test) stream.nextSingle();
  let truth = test?.(reader);
  const rest = stream.until(end)?.tokens ?? [];
  if (test && spell(rest).trim() !== "") truth = undefined;
  const numbers = test ? undefined : /^(-?\d+)\s*([<=>])\s*(-?\d+)$/.exec(textOf(reader, rest) ?? "");
  if (numbers) truth = compare(Number(numbers[1]), numbers[2] ?? "", Number(numbers[3]));
  return isNegated ? negated(truth) : truth;
}

const IFTHEN_TESTS: Readonly<Record<string, (reader: Reader) => Truth>> = {
  boolean: (reader) => switchValue(reader, `if${readName(reader)}`),
  equal: (reader) => equalTexts(readName(reader), readName(reader)),
  isundefined: (reader) => negated(readDefined(reader)),
  isempty: (reader) => readTyped(reader) === "",
};

function fileExists(reader: Reader, name: string | undefined): Truth {
  if (name === undefined) return undefined;
  if (reader.files.locate(name, ["", ".tex"], reader.context.importFolders).path !== undefined) return true;
  // TeX's own tree may have it, or the build may write it.
  return /\.(tex|pdf|png|jpe?g|bib)$|\//.test(name) ? false : undefined;
}

export const CHOICES: readonly [string, Primitive][] = [
  ...each("ifthenelse", choice(ifThenTest)),
  ...each(
    "iftoggle",
    choice((reader) => switchValue(reader, toggleKey(readName(reader) ?? ""))),
  ),
  ...each(
    "nottoggle",
    choice((reader) => negated(switchValue(reader, toggleKey(readName(reader) ?? "")))),
  ),
  ...each(
    "ifbool",
    choice((reader) => switchValue(reader, `if${readName(reader)}`)),
  ),
  ...each(
    "notbool",
    choice((reader) => negated(switchValue(reader, `if${readName(reader)}`))),
  ),
  ...each("ifdef", choice(readDefined)),
  ...each(
    "ifundef",
    choice((reader) => negated(readDefined(reader))),
  ),
  ...each(
    "ifcsdef",
    choice((reader) => isDefined(reader, readName(reader))),
  ),
  ...each(
    "@ifundefined ifcsundef",
    choice((reader) => negated(isDefined(reader, readName(reader)))),
  ),
  ...each(
    "ifstrempty ifblank IfBlankTF IfBlankT IfBlankF",
    choice((reader) => readTyped(reader) === ""),
  ),
  ...each(
    "ifstrequal",
    choice((reader) => equalTexts(readTyped(reader), readTyped(reader))),
  ),
  ...each(
    "ifdefempty",
    choice((reader) => equalTexts(readName(reader), "")),
  ),
  ...each(
    "ifdefstring IfStrEq",
    choice((reader) => equalTexts(readName(reader), readName(reader))),
  ),
  ...each(
    "IfBooleanTF IfBooleanT IfBooleanF",
    choice((reader) => readTyped(reader) === "\\BooleanTrue"),
  ),
  ...each(
    "IfNoValueTF IfNoValueT IfNoValueF",
    choice((reader) => readTyped(reader) === NO_VALUE),
  ),
  ...each(
    "IfValueTF IfValueT IfValueF",
    choice((reader) => readTyped(reader) !== NO_VALUE),
  ),
  ...each(
    "IfFileExists",
    choice((reader) => fileExists(reader, readName(reader))),
  ),
  ...each(
    "@firstoftwo",
    choice(() => true),
  ),
  ...each(
    "@secondoftwo",
    choice(() => false),
  ),
  ...each("@gobble", (reader) => void reader.stream.argument()),
  ...each(
    "@ifpackageloaded IfPackageLoadedTF",
    choice((reader) => {
      const name = readName(reader);
      return reader.packages.some((load) => load.name === name && !load.node.maybe) || undefined;
    }),
  ),
  ...each("InputIfFileExists", (reader, token) => {
    const name = reader.stream.argument()?.tokens ?? [];
    const exists = fileExists(reader, textOf(reader, name));
    const input = [
      standIn(token, "command", "input"),
      standIn(token, "open", "{"),
      ...name,
      standIn(token, "close", "}"),
    ];
    reader.stream.push([...choose(reader, exists), ...(exists ? input : [])]);
  }),
  ...each("@ifstar @ifnextchar", (reader, token) => {
    const { stream } = reader;
    const wanted = token.text === "@ifstar" ? "*" : (stream.nextSingle()?.text ?? "");
    const [yes, no] = [stream.argument()?.tokens, stream.argument()?.tokens];
    const ahead = stream.peek();
    const isNext = wanted === "bgroup" ? ahead?.kind === "open" : ahead?.text.startsWith(wanted);
    if (isNext && token.text === "@ifstar") stream.nextSingle();
    stream.push((isNext ? yes : no) ?? []);
  }),
];
