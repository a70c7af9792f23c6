import { posix } from "node:path";
import type { Engine } from "../paper/model.ts";
import type { Layout } from "./layout.ts";
import { type Start, shortcuts } from "./shortcuts.ts";

export const ENGINE_FLAGS: Readonly<Record<Engine, string>> = {
  pdflatex: "-pdf",
  xelatex: "-pdfxe",
  lualatex: "-pdflua",
  latex: "-pdfps",
};

/**
 * latexmk hands names that the document chooses (of databases, indexes and .aux files) to a shell, backticks and all,
 * so those programs are run directly instead. Glossaries and nomenclatures, which take up pages, get their usual rules.
 */
const SETTINGS: string = String.raw`
sub run_directly { my $status = system { $_[0] } @_; warn "$_[0]: not found\n" if $status == -1; $status }
$bibtex = 'internal run_directly bibtex %O %S';
$biber = 'internal run_directly biber %O %S';
$makeindex = 'internal run_directly makeindex %O -o %D %S';
{
  no warnings;
  *kpsewhich = sub {
    open(my $found, '-|', 'kpsewhich', @_ ? @_ : '') or return ();
    return map { s/\r?\n$//r } <$found>;
  };
}
sub sort_entries {
  my ($style, $name, $from, $to) = @_;
  run_directly('makeindex', '-s', $style, '-t', "$name.$to-log", '-o', "$name.$to", "$name.$from");
}
sub sort_glossary { -e "$_[0].ist" ? sort_entries("$_[0].ist", $_[0], 'glo', 'gls') : 0 }
sub sort_acronyms { -e "$_[0].ist" ? sort_entries("$_[0].ist", $_[0], 'acn', 'acr') : 0 }
sub sort_nomenclature { sort_entries('nomencl.ist', $_[0], 'nlo', 'nls') }
add_cus_dep('glo', 'gls', 0, 'sort_glossary');
add_cus_dep('acn', 'acr', 0, 'sort_acronyms');
add_cus_dep('nlo', 'nls', 0, 'sort_nomenclature');
`;

/** Whatever a latexmkrc says, the results must land where they are looked for, and no viewer may open. */
const AFTER_LATEXMKRC =
  "$out_dir = $out2_dir = $aux_dir = $jobname = ''; $do_cd = $preview_mode = $preview_continuous_mode = 0;";

const TEX_ONLY = "$bibtex_use = 0; sub keep_result { 0 } $makeindex = 'internal keep_result'; @cus_dep_list = ();";

export interface LatexmkRun {
  readonly layout: Layout;
  readonly engine: Engine;
  /** "listed" allows only TeX Live's short list of programs, which the conversion of EPS figures needs. */
  readonly programs: "any" | "listed" | "none";
  /** The repository path of a latexmkrc to run. */
  readonly latexmkrc: string | undefined;
  readonly seconds: number;
  readonly clock?: Date | undefined;
  readonly texOnly?: boolean | undefined;
}

export function latexmkCommand(run: LatexmkRun, start: Start): string[] {
  const { layout, engine, programs, latexmkrc, seconds, texOnly } = run;
  const rcFile = latexmkrc && `./${posix.relative(`/${layout.workingFolder}`, `/${latexmkrc}`)}`;
  return [
    // The limit on processor time ends an endless loop even if Papergate itself is killed.
    ...["sh", "-c", 'ulimit -c 0; ulimit -t "$0"; exec "$@"', String(Math.ceil(seconds) + 30)],
    ...["latexmk", "-norc", "-e", SETTINGS, ENGINE_FLAGS[engine]],
    // A latexmkrc may change the commands and search paths that the shortcuts count on.
    ...(rcFile ? ["-r", rcFile, "-e", AFTER_LATEXMKRC] : ["-e", shortcuts(engine, start)]),
    ...(texOnly ? ["-e", TEX_ONLY] : []),
    ...["-interaction=batchmode", "-file-line-error", "-recorder"],
    ...{ any: ["-shell-escape"], listed: [], none: ["-no-shell-escape"] }[programs],
    layout.entry,
  ];
}

/** `openin_any`. Both refuse hidden files; paranoid also refuses absolute names and any `..`. */
export type ReadMode = "paranoid" | "restricted";

/** All that TeX sees of the environment, beside the PATH. `root` is the job's folder as TeX sees it. */
export function texEnvironment(root: string, readMode: ReadMode, clock?: Date): Record<string, string> {
  return {
    HOME: `${root}/home`,
    TMPDIR: `${root}/tmp`,
    USER: "papergate",
    LANG: process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
    TEXMFVAR: `${root}/var`,
    TEXMFCACHE: `${root}/var`,
    VARTEXFONTS: `${root}/var/fonts`,
    MT_FEATURES: "appendonlydir:varfonts",
    openin_any: readMode === "paranoid" ? "p" : "r",
    openout_any: "p",
    shell_escape: "p",
    max_print_line: "10000",
    error_line: "254",
    half_error_line: "200",
    ...(clock && { SOURCE_DATE_EPOCH: String(Math.floor(clock.getTime() / 1000)), FORCE_SOURCE_DATE: "1" }),
  };
}
