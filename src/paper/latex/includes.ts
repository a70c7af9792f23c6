// What happens when a command that names a file is complete.
import { posix } from "node:path";
import { nameSet } from "../../base/collections.ts";
import { PapergateError } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import type { FileRequest, PackageLoad } from "../model.ts";
import { placeOf, type SourceFile } from "../source.ts";
import { TreeBuilder } from "./builder.ts";
import { closeConditionals } from "./conditionals.ts";
import { dropDelimiter, takeContent } from "./environments.ts";
import { Lexer } from "./lexer.ts";
import { expandSimple } from "./macros.ts";
import { environmentKey } from "./meanings.ts";
import type { Command } from "./nodes.ts";
import type { FileContext, Reader } from "./reader.ts";
import { isDistributed, mayComeWithTex } from "./tex-tree.ts";
import { spell } from "./tokens.ts";
import { argument, listItems, optionalArgument, rawText, requiredArguments } from "./tree.ts";

const GRAPHIC_EXTENSIONS: readonly string[] = "pdf png jpg mps jpeg jbig2 jb2 PDF PNG JPG JPEG eps ps ai bmp"
  .split(" ")
  .map((extension) => `.${extension}`);

type Action = (reader: Reader, command: Command) => void;

/** Starts reading a file. Whatever it changes for its own length is put back at its end. */
export function openSource(reader: Reader, source: SourceFile, changes: Partial<FileContext> = {}): void {
  const outer = reader.context;
  const { atIsLetter } = reader.lexerState;
  const conditionals = reader.conditionals.length;
  const semiSimpleGroups = reader.semiSimpleGroups;
  const isPackage = changes.package !== undefined;
  reader.context = { ...outer, isSubdocument: false, openFiles: [...outer.openFiles, source], ...changes };
  if (isPackage) reader.lexerState.atIsLetter = true;
  const lexer = new Lexer(source, reader.lexerState, reader.context.package ? [] : reader.comments);
  reader.stream.openFile(lexer, () => {
    reader.builder.settle();
    closeConditionals(reader, conditionals);
    reader.context = outer;
    if (!isPackage) return;
    reader.lexerState.atIsLetter = atIsLetter;
    reader.semiSimpleGroups = semiSimpleGroups;
  });
}

function fileName(text: string): string {
  return text
    .replace(/\\(?:string|detokenize|protect|relax)\b\s*/g, "")
    .replace(/\\space\s*/g, " ")
    .replace(/[{}"]/g, "")
    .trim();
}

function lastArgument(command: Command): string {
  return fileName(rawText(requiredArguments(command).at(-1)));
}

/** LaTeX also looks in the folders of `\def\input@path{{a/}{b/}}`. */
function inputPath(reader: Reader): string[] {
  const meaning = reader.meanings.get("input@path");
  const folders = meaning?.kind === "macro" ? spell(expandSimple(reader, meaning.body)).split(/[{}]/) : [];
  return folders.some((folder) => folder.trim() !== "") ? ["", ...folders.map((folder) => folder.trim())] : [];
}

function request(
  reader: Reader,
  node: Command,
  kind: FileRequest["kind"],
  name: string,
  extensions: readonly string[],
  folders: readonly string[] = reader.context.importFolders,
): string | undefined {
  const { files } = reader;
  const { path, otherCase, isOutside } = files.locate(name, extensions, [...folders, ...inputPath(reader)]);
  const isUnknowable =
    /^$|^\||[\\#]/.test(name) ||
    folders.some((folder) => folder.includes("\\")) ||
    requiredArguments(node).some(({ opener }) => opener === "") ||
    extensions.some((extension) => files.written.has(name + extension) || files.generated.has(name + extension)) ||
    reader.context.package !== undefined ||
    (otherCase === undefined && mayComeWithTex(kind, name));
  const miss = path !== undefined ? undefined : isOutside ? "outside" : isUnknowable ? "unknown" : "absent";
  files.requests.push({ kind, name, node, path, miss, otherCase });
  return path;
}

function input(reader: Reader, command: Command, name: string, importFolder?: string): void {
  const inherited = reader.context.importFolders;
  const importFolders = importFolder === undefined ? inherited : [importFolder, ...inherited];
  const searched = command.name.startsWith("subfile") ? inherited : importFolders;
  const path = request(reader, command, "input", name, name.endsWith(".tex") ? [""] : [".tex", ""], searched);
  if (path === undefined) {
    if (reader.builder.frame.inDocument) reader.builder.balance.doubtful = true;
    return;
  }
  const { openFiles } = reader.context;
  // TeX stops at a cycle. Going on round it, and round every other, would only cost time.
  if (reader.hasCycle && reader.files.sources.has(path)) return;
  const rounds = openFiles.filter((file) => file.path === path).length;
  // Once round is let through, since a file may guard against being read twice.
  if (rounds > (openFiles.length > LIMITS.includeDepth ? 0 : 1)) {
    reader.hasCycle = true;
    const { file, start, end, maybe } = command;
    const message = `${path} includes itself without end`;
    const certain = !maybe && reader.conditionals.length === 0;
    reader.builder.balance.problems.push({ file, start, end, subject: path, message, certain, fatal: true });
  } else if (openFiles.length > LIMITS.includeDepth) {
    throw new PapergateError(
      `${placeOf(command)}: files are included deeper than the limit of ${LIMITS.includeDepth}.`,
    );
  } else {
    if (command.maybe) reader.conditionals.push({ decided: false, treeDepth: reader.builder.frame.depth });
    const outerCount = reader.conditionals.length - Number(command.maybe);
    // The file of an undecided \input is undecided as a whole.
    reader.stream.push([], () => closeConditionals(reader, outerCount));
    reader.builder.undecided ||= command.maybe;
    reader.files.lookAheadIn(command.file, searched);
    openSource(reader, reader.files.read(path), { importFolders });
  }
}

function importFile(reader: Reader, command: Command): void {
  const folder = fileName(rawText(argument(command)));
  const base = command.name.startsWith("sub") ? (reader.context.importFolders[0] ?? "") : "";
  input(reader, command, lastArgument(command), posix.join(base, folder));
}

function loadPackage(reader: Reader, node: Command, name: string, extension: string): PackageLoad {
  const path = request(reader, node, "package", name, [extension]);
  const isNew = path !== undefined && !reader.files.sources.has(path);
  const source = path === undefined ? undefined : (reader.files.sources.get(path) ?? reader.files.read(path));
  const typed = listItems(rawText(optionalArgument(node)));
  const passed = reader.passedOptions.get(posix.basename(name)) ?? [];
  // What a style passes is in no tree, so rules could not find it otherwise.
  const options = [...passed.filter(({ byStyle }) => byStyle).map(({ option }) => option), ...typed];
  const load = { name: posix.basename(name), options, node, source, direct: reader.context.package === undefined };
  if (name === "inputenc") reader.files.declaredEncoding = options.at(-1);
  if (source && isNew && !isDistributed(source)) {
    const builder = new TreeBuilder((command) => reader.completed.push(command));
    builder.undecided = node.maybe;
    const allOptions = [...(reader.documentClass?.options ?? []), ...passed.map(({ option }) => option), ...typed];
    openSource(reader, source, { builder, package: { options: allOptions, declared: new Map() } });
  }
  return load;
}

function passOptions(reader: Reader, command: Command): void {
  const byStyle = reader.context.package !== undefined;
  if (byStyle && command.maybe) return;
  for (const name of listItems(rawText(argument(command, 1)))) {
    const passed = reader.passedOptions.get(name) ?? [];
    for (const option of listItems(rawText(argument(command)))) passed.push({ option, byStyle });
    reader.passedOptions.set(name, passed);
  }
}

function usePackages(reader: Reader, command: Command): void {
  const [first, ...rest] = listItems(rawText(argument(command)));
  // One at a time, since each may open a file that must be read before the next.
  const load = (name: string | undefined, remaining: readonly string[]): void => {
    if (name === undefined) return;
    if (remaining.length > 0)
      reader.stream.push([], () => reader.later.push(() => load(remaining[0], remaining.slice(1))));
    reader.packages.push(loadPackage(reader, command, name, ".sty"));
  };
  load(first, rest);
}

function documentClass(reader: Reader, command: Command): void {
  if (reader.documentClass === undefined || (command.maybe && !reader.builder.frame.inDocument)) {
    reader.documentClass = loadPackage(reader, command, lastArgument(command), ".cls");
  } else if (reader.stream.fileDepth > 1 && reader.builder.frame.inDocument) {
    // A subfile or standalone figure: only what stands in its own document is read.
    takeContent(reader, "document", "begin");
    dropDelimiter(reader);
    reader.context.isSubdocument = true;
  }
}

function graphic(reader: Reader, command: Command): void {
  const { importFolders } = reader.context;
  const { graphicsFolders } = reader.files;
  const imported = importFolders.flatMap((base) => [
    base,
    ...graphicsFolders.map((folder) => posix.join(base, folder)),
  ]);
  const extensions = command.name === "includesvg" ? ["", ".svg"] : [...GRAPHIC_EXTENSIONS, "", ".tikz"];
  const name = lastArgument(command);
  const hasExtension = extensions.includes(posix.extname(name));
  const ordered = hasExtension && posix.extname(name) !== "" ? ["", ...extensions] : extensions;
  const folders = [...imported, "", ...graphicsFolders];
  const exists = (file: string, endings: readonly string[]): boolean =>
    reader.files.locate(file, endings, folders).path !== undefined;
  // pdfLaTeX is content with an earlier conversion of an EPS file.
  const converted = name.replace(/\.eps$/, "-eps-converted-to.pdf");
  const isConverted = converted !== name && !exists(name, ordered) && exists(converted, [""]);
  request(reader, command, "graphic", isConverted ? converted : name, ordered, folders);
}

/** The standalone package can take a figure's PDF in place of its source. */
function standalone(reader: Reader, command: Command): void {
  const name = lastArgument(command);
  const { files, context } = reader;
  const has = (extensions: readonly string[]): boolean =>
    files.locate(name, extensions, context.importFolders).path !== undefined;
  if (!has([".tex", ""]) && has([".pdf"])) graphic(reader, command);
  else input(reader, command, name);
}

function listing(reader: Reader, command: Command): void {
  const folders = [...listingFolder(command), ...reader.files.listingFolders, ...reader.context.importFolders];
  request(reader, command, "listing", lastArgument(command), ["", ".tex"], folders);
}

function listingFolder(command: Command): string[] {
  return /\binputpath\s*=\s*\{?([^,\]}]+)/.exec(rawText(command))?.slice(1).map(fileName) ?? [];
}

function actions(names: string, action: Action): [string, Action][] {
  return [...nameSet(names)].map((name) => [name, action]);
}

export const FILE_ACTIONS: ReadonlyMap<string, Action> = new Map([
  ...actions("input", (reader, command) => input(reader, command, lastArgument(command))),
  ...actions("includestandalone", standalone),
  ...actions("PassOptionsToPackage", passOptions),
  ...actions("include", (reader, command) => {
    const name = lastArgument(command);
    if (reader.includeOnly?.includes(name.replace(/\.tex$/, "")) !== false) input(reader, command, name);
  }),
  ...actions("includeonly", (reader, command) => {
    if (!command.maybe) reader.includeOnly = listItems(lastArgument(command)).map((name) => name.replace(/\.tex$/, ""));
  }),
  ...actions("subfile subfileinclude", (reader, command) => {
    const name = lastArgument(command);
    input(reader, command, name, posix.join(reader.context.importFolders[0] ?? "", posix.dirname(name)));
  }),
  ...actions("import subimport inputfrom subinputfrom includefrom subincludefrom", importFile),
  ...actions("usepackage RequirePackage", usePackages),
  ...actions("documentclass documentstyle", documentClass),
  ...actions("LoadClass", (reader, command) => {
    reader.packages.push(loadPackage(reader, command, lastArgument(command), ".cls"));
  }),
  ...actions("includegraphics includesvg includepdf", graphic),
  ...actions("graphicspath svgpath", (reader, command) => {
    const groups = argument(command)?.children.filter((node) => node.type === "group") ?? [];
    const folders = (groups.length > 0 ? groups : [argument(command)]).map((group) => fileName(rawText(group)));
    // An earlier path may come back into force when a group ends, so it is kept as a fallback.
    reader.files.graphicsFolders = [...new Set([...folders, ...reader.files.graphicsFolders])];
  }),
  ...actions("lstinputlisting inputminted verbatiminput VerbatimInput", listing),
  ...actions("lstset lstdefinestyle", (reader, command) => {
    reader.files.listingFolders = [...new Set([...listingFolder(command), ...reader.files.listingFolders])];
  }),
  // catchfilebetweentags runs a part of the file, whose labels are then found as a listing's are.
  ...actions("ExecuteMetaData", (reader, command) => {
    const name = fileName(rawText(optionalArgument(command)));
    if (name !== "") request(reader, command, "listing", name, ["", ".tex"]);
  }),
  ...actions("Opensolutionfile", (reader, command) => {
    reader.files.generated.add(`${fileName(rawText(optionalArgument(command) ?? argument(command)))}.tex`);
  }),
  ...actions("bibliography addbibresource addglobalbib", (reader, command) => {
    for (const name of listItems(lastArgument(command))) {
      request(reader, command, "bibliography", name, name.endsWith(".bib") ? [""] : [".bib", ""]);
    }
  }),
  ...actions("bibliographystyle", (reader, command) => {
    request(reader, command, "bibliography-style", lastArgument(command), [".bst", ""]);
  }),
  ...actions("newtheorem declaretheorem", (reader, command) => {
    reader.define(environmentKey(rawText(argument(command)).trim()), { kind: "plain" }, true);
  }),
]);
