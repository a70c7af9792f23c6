"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_core = require("./core.js");
const require_toolchain = require("./build.toolchain.js");
const require_process = require("./build.process.js");
// src/build/shortcuts.ts
const BIBLIOGRAPHY_RECEIPT = "bbl-receipt";
const MOST_SEEDS_NAMED = 200;
const READING = `
sub content_of { open(my $file, '<:raw', $_[0]) or return ''; local $/; scalar(<$file>) // '' }
`;
const QUICK_SEARCH = String.raw`
{
  no warnings;
  my ($search, %found) = (\&kpsewhich);
  *kpsewhich = sub {
    my ($format) = @_ == 2 && $_[0] =~ /^-format=(bib|bst)$/ ? $1 : return $search->(@_);
    my $name = $_[1] =~ /\.$format$/ ? $_[1] : "$_[1].$format";
    return $name =~ m{^\.\.?/} ? $name : "./$name" if $name !~ m{^/|\$|^~} && -f $name && -r _;
    $found{$name} = [$search->(@_)] unless grep { m{^/} } @{ $found{$name} || [] };
    @{ $found{$name} };
  };
}
`;
const BIBLIOGRAPHY_ONCE = String.raw`
sub bibtex_requests {
  my ($aux, $seen) = @_;
  return if $seen->{$aux}++;
  map { /^\\\@input\{(.*)\}/ ? ($_, bibtex_requests("$1", $seen)) : $_ }
    grep { /^\\(citation|bibdata|bibstyle|\@input)\{/ } split /\n/, content_of($aux);
}
sub bibliography_digest {
  my ($program, $job) = @_;
  my $log = content_of("$job.blg");
  my @asked = $program eq 'biber' ? content_of("$job.bcf") : bibtex_requests("$job.aux", {});
  return '' if $log eq '' || grep { /glob="(true|1)"/ } @asked;
  my @databases = $log =~ /^(?:Database file #\d+: |.* INFO - Looking for \w+ (?:format )?file ')(.+?)(?:' for section \d+)?$/gm;
  my @found = (
    (map { (kpsewhich('-format=bib', $_))[0] // '' } @databases),
    (map { (kpsewhich('-format=bst', $_))[0] // '' } $log =~ /^The style file: (.+)$/gm),
  );
  return '' if !@databases || grep { !-f } @found;
  require Digest::MD5;
  join ' ', $program, map { Digest::MD5::md5_hex($_) }
    join("\n", @asked), $log, map { content_of($_) } "$job.bbl", 'biber.conf', '.biber.conf', @found;
}
sub make_bibliography {
  my $job = $_[-1] =~ s/\.(aux|bcf)$//r;
  my $receipt = $job =~ s{([^/]*)$}{.$1.${BIBLIOGRAPHY_RECEIPT}}r;
  my $known = content_of($receipt);
  if ($known ne '' && $known eq bibliography_digest($_[0], $job)) {
    utime undef, undef, "$job.bbl", "$job.blg", $receipt;
    return 0;
  }
  my $status = run_directly(@_);
  if (open(my $file, '>', $receipt)) { print {$file} $status == 0 ? bibliography_digest($_[0], $job) : '' }
  $status;
}
$bibtex = 'internal make_bibliography bibtex %O %S';
$biber = 'internal make_bibliography biber %O %S';
`;
function draftFirst(passes) {
	return `
{
  my $drafts_left = ${passes};
  sub run_pdflatex {
    my ($job, @arguments) = @_;
    unlink "$job.pdf" if -z "$job.pdf";
    if ($drafts_left-- > 0) {
      my $before = content_of("$job.aux");
      my $status = run_directly('pdflatex', '-draftmode', @arguments);
      return $status if $status != 0;
      return 0 if content_of("$job.aux") ne $before && open(my $empty, '>', "$job.pdf");
      $drafts_left = 0;
    }
    run_directly('pdflatex', @arguments);
  }
}
$pdflatex = 'internal run_pdflatex %R %O %S';
`;
}
function knowingSeeds(names) {
	return `
{
  my @seeds = map { pack 'H*', $_ } qw(${names.slice(0, MOST_SEEDS_NAMED).map((name) => Buffer.from(name).toString("hex")).join(" ")});
  add_hook('before_xlatex', sub { rdb_ensure_file($rule, $_) for splice @seeds; 0 }) if defined &add_hook;
}
`;
}
function shortcuts(engine, start) {
	const always = READING + QUICK_SEARCH + BIBLIOGRAPHY_ONCE;
	if ("seeds" in start) return always + knowingSeeds(start.seeds);
	return engine === "pdflatex" && start.draftPasses > 0 ? always + draftFirst(start.draftPasses) : always;
}
function passesBeforeLast({ labels, sections, citations, bibliography }, runsBibtex) {
	if (runsBibtex && citations.length > 0 && bibliography.files.length > 0) return 2;
	return labels.length + sections.length + citations.length > 0 ? 1 : 0;
}
// src/build/command.ts
const ENGINE_FLAGS = {
	pdflatex: "-pdf",
	xelatex: "-pdfxe",
	lualatex: "-pdflua",
	latex: "-pdfps"
};
const SETTINGS = String.raw`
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
const AFTER_LATEXMKRC = "$out_dir = $out2_dir = $aux_dir = $jobname = ''; $do_cd = $preview_mode = $preview_continuous_mode = 0;";
const TEX_ONLY = "$bibtex_use = 0; sub keep_result { 0 } $makeindex = 'internal keep_result'; @cus_dep_list = ();";
function latexmkCommand(run, start) {
	const { layout, engine, programs, latexmkrc, seconds, texOnly } = run;
	const rcFile = latexmkrc && `./${node_path.posix.relative(`/${layout.workingFolder}`, `/${latexmkrc}`)}`;
	return [
		...[
			"sh",
			"-c",
			"ulimit -c 0; ulimit -t \"$0\"; exec \"$@\"",
			String(Math.ceil(seconds) + 30)
		],
		...[
			"latexmk",
			"-norc",
			"-e",
			SETTINGS,
			ENGINE_FLAGS[engine]
		],
		...rcFile ? [
			"-r",
			rcFile,
			"-e",
			AFTER_LATEXMKRC
		] : ["-e", shortcuts(engine, start)],
		...texOnly ? ["-e", TEX_ONLY] : [],
		...[
			"-interaction=batchmode",
			"-file-line-error",
			"-recorder"
		],
		...{
			any: ["-shell-escape"],
			listed: [],
			none: ["-no-shell-escape"]
		}[programs],
		layout.entry
	];
}
function texEnvironment(root, readMode, clock) {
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
		...clock && {
			SOURCE_DATE_EPOCH: String(Math.floor(clock.getTime() / 1e3)),
			FORCE_SOURCE_DATE: "1"
		}
	};
}
// src/build/log/answers.ts
const UNDEFINED = /Warning: (Reference|Hyper reference|Citation) [`'](.+?)' (?:on page .*)?undefined/;
const PACKAGE_LABEL = /@cref$|^sub@|@x?vr$|^acro:|^AC@/;
function answersOf(entries, auxiliaries, files, trail) {
	const labels = new Map(auxiliaries.flatMap(labelsIn).filter(([key]) => !key.endsWith("@cref")));
	const written = new Set([...trail.paper.references, ...trail.paper.labels].map(({ key }) => key));
	const isAuthors = (key) => written.has(key) || !PACKAGE_LABEL.test(key);
	const references = new Map();
	const citations = new Map();
	const duplicates = new Set();
	for (const { kind, text, open, line } of entries) {
		if (kind !== "warning") continue;
		const duplicate = /Warning: Label `(.+)' multiply defined/.exec(text)?.[1];
		if (duplicate !== void 0 && labels.has(duplicate) && isAuthors(duplicate)) duplicates.add(duplicate);
		const [, sort, name] = UNDEFINED.exec(text) ?? [];
		if (name === void 0) continue;
		const key = name.replace(/@cref$/, "");
		if (sort === "Hyper reference" ? !written.has(key) : sort === "Reference" && !isAuthors(key)) continue;
		const sources = open.map((file) => trail.source(file));
		const warning = {
			key,
			file: sources.find(Boolean)?.path,
			line: sources[0] ? line : void 0
		};
		(sort === "Citation" ? citations : references).set(JSON.stringify(warning), warning);
	}
	return {
		files,
		labels,
		undefinedReferences: [...references.values()],
		undefinedCitations: [...citations.values()],
		duplicateLabels: [...duplicates]
	};
}
function labelsIn(auxiliary) {
	return [...auxiliary.matchAll(/^\\newlabel(\{.*)/gm)].flatMap(([, rest = ""]) => {
		const [key, fields = ""] = groupsIn(rest);
		const [number = "", page = ""] = groupsIn(fields).map(printed);
		return key === void 0 ? [] : [[key, {
			number,
			page
		}]];
	});
}
function groupsIn(text) {
	const groups = [];
	let depth = 0;
	let start = 0;
	for (let at = 0; at < text.length; at++) if (text[at] === "\\") at++;
	else if (text[at] === "{" && depth++ === 0) start = at + 1;
	else if (text[at] === "}" && --depth === 0) groups.push(text.slice(start, at));
	return groups;
}
function printed(field) {
	return field.replace(/\\M@TitleReference\s*\{([^{}]*)\}.*/, "$1").replace(/\\[a-zA-Z@]+\s*|[{}]/g, "").trim();
}
// src/build/log/bibliography-log.ts
const MOST_ERRORS = 10;
const CR = 13;
const LF = 10;
function bibliographyErrors(log, trail) {
	const lines = log.split(/\r?\n/);
	const errors = /INFO - This is Biber/.test(log) ? biberErrors(lines, trail) : bibtexErrors(lines, trail);
	const missing = errors.filter((error) => error.notFound);
	const distinct = new Map(errors.map((error) => [`${error.file} ${error.line}`, error]).reverse());
	return (missing.length > 0 ? missing : [...distinct.values()].reverse()).slice(0, MOST_ERRORS);
}
function bibtexErrors(lines, trail) {
	const { paper } = trail;
	const errors = [];
	for (const [at, line] of lines.entries()) {
		const [, lead, number, name] = /^(.*?)-{2,3}(?:line (\d+) of|while reading) file (.+)$/.exec(line) ?? [];
		if (lead === void 0 || name === void 0 || errors.length > 100) continue;
		const text = lead === "" || lead.startsWith("while executing") ? lines[at - 1] ?? "" : lead;
		if (/^Warning--|^I found no \\citation/.test(text)) continue;
		const missing = /^I couldn't open (?:database|style) file (.+)/.exec(text)?.[1];
		if (missing !== void 0) errors.push(notFound("bibtex", text, missing, trail));
		else if (name.endsWith(".bib")) {
			const blamesPrevious = lines.slice(at + 1, at + 4).includes("(Error may have been on previous line)");
			const echoed = lines[at + 2]?.replace(/^ :/, "").trim() ?? "";
			const place = trueLine(name, Number(number), echoed, trail);
			errors.push(inDatabase("bibtex", text, name, place, blamesPrevious, trail));
		} else {
			const key = /for entry (\S+)$/.exec(text)?.[1];
			const cited = /between cite keys (\S+)/.exec(text)?.[1];
			const place = require_core.placeOfEntry(paper, key) ?? require_core.placeAt(paper.citations.find((citation) => citation.key === cited)) ?? (text.includes("another \\bibstyle") ? require_core.placeAt(paper.commands("bibliographystyle").at(-1)) : void 0);
			errors.push(error("bibtex", text, place ?? require_core.placeOfBibliography(paper), key));
		}
	}
	return errors;
}
function trueLine(name, reported, echoed, trail) {
	const file = trail.source(name);
	if (!file) return reported;
	const bytes = trail.paper.workspace.read(file.path);
	let counted = 1;
	let line = 1;
	for (let at = 0; at < bytes.length && counted < reported; at++) {
		if (bytes[at] !== CR && bytes[at] !== LF) continue;
		counted++;
		if (bytes[at] === LF || bytes[at + 1] !== LF) line++;
	}
	const echoes = (number) => number <= file.lineCount && require_core.sourceOf(file.lineSpan(number)).includes(echoed);
	return echoes(reported) && !echoes(line) ? reported : line;
}
function biberErrors(lines, trail) {
	const errors = [];
	let database = "";
	for (const line of lines) {
		database = /INFO - Found BibTeX data source '(.+)'/.exec(line)?.[1] ?? database;
		const text = /> (?:ERROR|FATAL) - (.*)/.exec(line)?.[1];
		if (text === void 0 || errors.length > 100) continue;
		const missing = /^Cannot find '(.+)'/.exec(text)?.[1];
		const [, number, syntax] = /^BibTeX subsystem: .*?, line (\d+), (.*)/.exec(text) ?? [];
		if (missing !== void 0) errors.push(notFound("biber", text, missing, trail));
		else if (syntax !== void 0) errors.push(inDatabase("biber", syntax, database, Number(number), false, trail));
		else errors.push(error("biber", text, require_core.placeOfBibliography(trail.paper), void 0));
	}
	return errors;
}
function inDatabase(tool, text, name, reported, blamesPrevious, trail) {
	const file = trail.source(name);
	if (!file) return error(tool, text, require_core.placeOfBibliography(trail.paper), void 0);
	let line = Math.min(reported, file.lineCount);
	if (blamesPrevious) do
		line--;
	while (line > 1 && require_core.codeOnLine(file, line).trim() === "");
	const { end } = file.lineSpan(line);
	const head = (trail.paper.bibliography.files.find(({ source }) => source === file)?.heads)?.findLast(({ start }) => start <= end);
	return error(tool, text, (/end of (database|input)/.test(text) ? require_core.placeAt(head) : void 0) ?? {
		file: file.path,
		line: Math.max(line, 1)
	}, head?.key);
}
function notFound(tool, text, name, trail) {
	return {
		...error(tool, text, require_core.placeAt(require_core.requestFor(trail.paper, name)?.node) ?? require_core.placeOfBibliography(trail.paper), name),
		notFound: true
	};
}
function error(tool, text, place, about) {
	return {
		kind: "error",
		tool,
		text,
		...place,
		endLine: void 0,
		context: "",
		...about ? { about } : {}
	};
}
// src/build/log/boxes.ts
const RUN = 8;
const MOST_LINES_SEARCHED = 300;
const FONT = /\\(?:[A-Z][A-Za-z0-9]*\/[^/]*\/[^/]*\/[^/]*\/[\d.]+(?:\/\S+)?(?: \([+-]\d+\))?|[a-z]+(?= )) ?/g;
const TYPEWRITER = /^\\\w+\/(\w*tt|pcr|qcr|zi4|fvm|[^/]*(mono|courier|consol)[^/]*)\//i;
function tracedBox(entry, trail) {
	const context = entry.context.replace(FONT, "").replace(/\[\]|\||\^\^\S|\p{Cc}/gu, "").replace(/\s+/g, " ").trim();
	const kind = entry.kind === "overfull" ? "overfull" : "underfull";
	const place = placeOfBox(entry, context, trail);
	const lastFont = entry.context.match(FONT)?.findLast((font) => font.includes("/")) ?? "";
	const typewriter = TYPEWRITER.test(lastFont);
	return {
		kind,
		tool: "tex",
		text: entry.text,
		endLine: void 0,
		...place,
		context,
		amount: entry.amount ?? 0,
		typewriter
	};
}
function placeOfBox(entry, context, trail) {
	const { line: from, open, closed } = entry;
	const [innermost = ""] = open;
	if (from === void 0) return require_core.NOWHERE;
	const to = entry.endLine ?? from;
	const current = trail.source(innermost);
	if (!current && innermost.endsWith(".bbl")) return require_core.placeInBibliography(trail, innermost, from);
	if (!current) return require_core.NOWHERE;
	const isParagraph = entry.text.includes("in paragraph");
	const elsewhere = (isParagraph ? [...closed.slice(0, 3), ...open.slice(1)].flatMap((name) => trail.source(name) ?? []) : []).filter((file) => file !== current && require_core.codeOnLine(file, from).trim() !== "").map((file) => ({
		file,
		from,
		to: file.lineCount
	}));
	const here = {
		file: current,
		from: from <= to ? from : 1,
		to
	};
	const ended = from === to ? /\\end(\{[^}]+\})/.exec(require_core.codeOnLine(current, to))?.[1] : void 0;
	const begun = ended === void 0 ? void 0 : require_core.lastLineWith(current, `\\begin${ended}`, to - MOST_LINES_SEARCHED, to);
	const matched = bestLine([{
		...here,
		from: begun ?? here.from
	}, ...elsewhere], context);
	if (matched) return matched;
	const inOneFile = from <= to && !hasBlankLine(here);
	const [other] = elsewhere;
	if (other && (from > to || !inOneFile && readsFile(here, other.file, trail))) return {
		file: other.file.path,
		line: from
	};
	if (from > to) return closed[0]?.endsWith(".bbl") ? require_core.placeInBibliography(trail, closed[0], from) : {
		file: current.path,
		line: to
	};
	return startOfEnvironment(current, to, trail, isParagraph && from < to) ?? {
		file: current.path,
		line: from,
		endLine: to
	};
}
function bestLine(stretches, context) {
	const lettersOf = (text) => text.replace(/[^\p{L}\p{N}]+/gu, "");
	const shown = lettersOf(context).slice(0, 200);
	const runs = Array.from({ length: Math.max(shown.length - RUN + 1, 0) }, (_, at) => shown.slice(at, at + RUN));
	let best;
	let bestScore = runs.length / 4;
	for (const { file, from, to } of stretches) for (let line = from; line <= Math.min(to, from + MOST_LINES_SEARCHED); line++) {
		const letters = lettersOf(require_core.codeOnLine(file, line).replace(/\\[a-zA-Z]+/g, ""));
		const score = runs.reduce((sum, run, at) => sum + (letters.includes(run) ? .5 + at / runs.length : 0), 0);
		if (score > bestScore) [best, bestScore] = [{
			file: file.path,
			line
		}, score];
	}
	return best;
}
function hasBlankLine({ file, from, to }) {
	return /\n[ \t]*\n/.test(file.text.slice(file.lineSpan(from).start, file.lineSpan(Math.max(to - 1, from)).end));
}
function readsFile({ file, to }, read, trail) {
	return trail.paper.requests.some(({ path, node }) => {
		const line = require_core.placeAt(node)?.line ?? 0;
		return path === read.path && node.file === file && line <= to && !hasBlankLine({
			file,
			from: line,
			to
		});
	});
}
function startOfEnvironment(file, line, trail, hasRange) {
	const name = hasRange ? void 0 : /\\end\{(\w+)\*?\}/.exec(require_core.codeOnLine(file, line))?.[1];
	if (name === void 0 || name === "document") return void 0;
	const node = trail.paper.environments(name).find((it) => it.file === file && file.positionAt(it.end - 1).line === line);
	const place = require_core.placeAt(node);
	return place && {
		...place,
		endLine: line
	};
}
// src/build/log/glyphs.ts
const MOST_GLYPHS = 200;
const MISSING = /^Missing character: There is no (.+?)(?: \((?:U\+|")([0-9A-F]+)\))? in font (.+)!$/;
function tracedGlyphs(entries, trail) {
	const seen = new Set();
	const messages = [];
	for (const entry of entries) {
		const [, shown, code, font] = entry.kind === "missing-glyph" && MISSING.exec(entry.text) || [];
		if (shown === void 0 || font === void 0 || font === "nullfont") continue;
		const point = Number.parseInt(code ?? /^\^\^([0-9a-f]{2})$/.exec(shown)?.[1] ?? "", 16);
		const about = point <= 1114111 ? String.fromCodePoint(point) : shown;
		const key = `${about} ${entry.open[0]}`;
		if (seen.has(key) || seen.size >= MOST_GLYPHS) continue;
		seen.add(key);
		const open = entry.open.flatMap((name) => trail.source(name) ?? []);
		const databases = trail.paper.bibliography.files.map(({ source }) => source);
		const likely = entry.open[0]?.endsWith(".bbl") ? databases : open.slice(0, 1);
		const place = (/^[ -~]+$/.test(about) ? void 0 : require_core.firstPlaceWith([
			...likely,
			...trail.paper.sources,
			...databases
		], about)) ?? {
			file: open[0]?.path,
			line: void 0
		};
		const context = /^\[?([^\]:;]+)/.exec(font)?.[1]?.replace(/\/(OT|AAT|GR)$/, "").split("/").at(-1) ?? font;
		messages.push({
			kind: "missing-glyph",
			tool: "tex",
			text: entry.text,
			...place,
			endLine: void 0,
			context,
			about
		});
	}
	return messages;
}
// src/build/log/tex-log.ts
const WRAP_WIDTH = 79;
const MOST_ENTRIES_OF_A_KIND = 5e3;
const MOST_CLOSED_FILES = 8;
const LONGEST_NAME = 400;
const LONGEST_TEXT = 4e3;
const LONGEST_TRACE = 80;
const DEEPEST_NESTING = 100;
const BOX = /^(Over|Under)full \\[hv]box \((?:badness )?([\d.]+)[^)]*\)(?:.* at lines? (\d+)(?:--(\d+))?)?/;
const LUA_ERROR = /(?:\[[^[\]]*\]|\.lua):\d+: (.*)/;
const NOTICE = /^(?:(?:Package|Class|Module) \S+|LaTeX(?: \S+)?) (Warning|Info|Message|Note)\b/;
const NOTICE_CONTINUED = /^\([\w@./-]+\) {2,}/;
const QUOTATION = /^(?:(?:File|Package|Document Class|Language|Dictionary): |\\openout\d|runsystem\()/;
function readTexLog(bytes, isFile) {
	const lines = unwrappedLines(bytes);
	const files = new FileStack(isFile);
	const entries = [];
	const counts = new Map();
	const add = (entry, file) => {
		const count = (counts.get(entry.kind) ?? 0) + 1;
		counts.set(entry.kind, count);
		const text = entry.text.slice(0, LONGEST_TEXT);
		if (count <= MOST_ENTRIES_OF_A_KIND) entries.push({
			...entry,
			text,
			open: files.open(file),
			closed: files.closed
		});
	};
	let runaway;
	for (let at = 0; at < lines.length; at++) {
		const line = lines[at] ?? "";
		const lua = lines[at + 1] === "stack traceback:" ? LUA_ERROR.exec(line) : null;
		if (lua) files.read(line.slice(0, lua.index));
		const head = lua ? { text: `Lua error: ${lua[1]}` } : errorHead(line, isFile);
		const box = BOX.exec(line);
		const notice = NOTICE.exec(line);
		if (head) {
			const { end, ...body } = errorBody(lines, at, head, isFile);
			add({
				kind: "error",
				...body,
				runaway
			}, head.file);
			runaway = void 0;
			at = end;
		} else if (box) {
			const isHorizontal = line.includes("\\hbox");
			const context = isHorizontal ? lines[at + 1] ?? "" : "";
			add({
				kind: box[1] === "Over" ? "overfull" : "underfull",
				text: box[0],
				amount: Number(box[2]),
				line: numberOf(box[3]),
				endLine: numberOf(box[4]),
				context
			});
			if (isHorizontal) at = endOfBlock(lines, at + 1);
			else files.read(line.slice(box[0].length));
		} else if (notice) {
			let text = line;
			while (NOTICE_CONTINUED.test(lines[at + 1] ?? "")) text += (lines[++at] ?? "").replace(NOTICE_CONTINUED, " ");
			const onLine = numberOf(/on input line (\d+)/.exec(text)?.[1]);
			if (notice[1] === "Warning") add({
				kind: "warning",
				text,
				line: onLine,
				context: ""
			});
		} else if (line.startsWith("Missing character: ")) add({
			kind: "missing-glyph",
			text: line,
			context: ""
		});
		else if (/^Runaway \w+\?$/.test(line)) {
			if (!errorHead(lines[at + 1] ?? "", isFile)) runaway = lines[++at];
		} else if (line.startsWith("runsystem(")) add({
			kind: "warning",
			text: line,
			context: ""
		});
		else if (!QUOTATION.test(line)) files.read(line);
	}
	return entries;
}
function unwrappedLines(bytes) {
	const raw = bytes.toString("latin1").split(/\r?\n/);
	if (raw.filter((line) => line.length === WRAP_WIDTH).length <= raw.slice(1).filter((line) => line.length > 80).length * 2) return bytes.toString("utf8").split(/\r?\n/);
	const startsAfresh = (line = "") => /^(! |l\.\d+ )/.test(line) || BOX.test(line) || NOTICE.test(line);
	const joined = raw.map((line, at) => line.length === WRAP_WIDTH && !startsAfresh(raw[at + 1]) ? line : `${line}\n`);
	return Buffer.from(joined.join(""), "latin1").toString("utf8").split("\n");
}
function errorHead(line, isFile) {
	const plain = /^!(?: +|(?=(?:pdf|Lua)TeX error))(\S.*)/.exec(line);
	if (plain) return { text: plain[1] ?? "" };
	const [, file, number, text = ""] = /^(.{1,400}?):(\d+): +(.*)/.exec(line) ?? [];
	return file !== void 0 && isFile(file) ? {
		text,
		file,
		line: numberOf(number)
	} : void 0;
}
function errorBody(lines, start, head, isFile) {
	let { text, line } = head;
	let at = start + 1;
	for (; /^(\([\w@./-]+\)| {8}) +\S/.test(lines[at] ?? "") && at < start + LONGEST_TRACE; at++) text += ` ${(lines[at] ?? "").replace(/^\([\w@./-]+\)/, "").trim()}`;
	const afterMessage = at;
	for (; at < Math.min(lines.length, start + LONGEST_TRACE); at++) {
		const current = lines[at] ?? "";
		const source = /^(?:l\.(\d+)|<\*>) ?(.*)/.exec(current);
		if (source) {
			line ??= numberOf(source[1]);
			const context = source[1] === void 0 ? "" : source[2] ?? "";
			return {
				text,
				line,
				context,
				trace: lines[afterMessage],
				end: endOfBlock(lines, at + 1)
			};
		}
		const next = errorHead(current, isFile);
		if (next && !next.text.startsWith("Emergency stop")) break;
	}
	return {
		text,
		line,
		context: "",
		end: afterMessage - 1
	};
}
function endOfBlock(lines, from) {
	let at = from;
	while (at < lines.length && lines[at] !== "") at++;
	return at;
}
function numberOf(digits) {
	return digits === void 0 ? void 0 : Number(digits);
}
var FileStack = class {
	closed = [];
	#isFile;
	#open = [];
	#brackets = 0;
	constructor(isFile) {
		this.#isFile = isFile;
	}
	open(innermost) {
		const files = this.#open.toReversed();
		if (innermost === void 0) return files;
		const known = files.indexOf(innermost);
		return known >= 0 ? files.slice(known) : [innermost, ...files];
	}
	read(line) {
		if (line === "") this.#brackets = 0;
		let endOfLastMark = 0;
		for (let at = 0; at < line.length; at++) if (line[at] === "(") {
			const name = this.#nameAt(line, at + 1);
			if (name === void 0) {
				this.#brackets++;
				continue;
			}
			if (this.#open.length < DEEPEST_NESTING) this.#open.push(name.replaceAll("\"", ""));
			this.#brackets = 0;
			at += name.length;
			endOfLastMark = at + 1;
		} else if (line[at] === ")") {
			const afterText = at > endOfLastMark && !/[\s\]>}]/.test(line[at - 1] ?? "");
			if (at > 0 && this.#brackets > 0) this.#brackets--;
			else if (!afterText || !/^\..*\.tex$/.test(this.#open.at(-1) ?? "")) {
				this.#close();
				endOfLastMark = at + 1;
			}
		}
	}
	#close() {
		const name = this.#open.pop();
		if (name !== void 0 && !name.startsWith("/")) this.closed = [name, ...this.closed].slice(0, MOST_CLOSED_FILES);
	}
	#nameAt(line, from) {
		const rest = line.slice(from, from + LONGEST_NAME);
		if (!/^"?[^\s()]+.*\.|^"?\.?\//.test(rest.slice(0, 200))) return void 0;
		return [...rest.matchAll(/[ ()[{<]|$/g)].slice(0, 20).map((match) => match.index).map((end) => rest.slice(0, end)).findLast((name) => this.#isFile(name.replaceAll("\"", "")));
	}
};
// src/build/transcript.ts
const LARGEST_LOG_BYTES = 33554432;
const SORTED_LIST = /\.(ind|gls|acr|nls)$/;
const FINAL_RESULT = /\.(pdf|dvi|xdv|log)$/;
var Transcript = class {
	paper;
	hasLog;
	texlive;
	entries;
	inputs;
	outputs;
	carriedOver;
	#site;
	#sources = new Map();
	constructor(site) {
		const { paper, layout, folder } = site;
		this.paper = paper;
		this.#site = site;
		const record = this.#text(layout.output("fls")) ?? "";
		const recorded = (pattern) => [...new Set([...record.matchAll(pattern)].map(([, name = ""]) => name))];
		this.inputs = recorded(/^INPUT (.+)$/gm);
		const written = recorded(/^OUTPUT (.+)$/gm).flatMap((name) => this.#pathOf(name) ?? []);
		const derived = written.filter((path) => /\.(aux|bcf)$/.test(path)).flatMap((path) => [`${path.slice(0, -3)}bbl`, `${path.slice(0, -3)}blg`]).filter((path) => !site.copy.has(layout.original(path)) && folder.find(path));
		this.outputs = [...new Set([...written, ...derived])];
		const own = new Set(written);
		const reread = this.inputs.flatMap((name) => this.#pathOf(name) ?? []).filter((path) => (own.has(path) || SORTED_LIST.test(path)) && !site.copy.has(path));
		this.carriedOver = [...new Set([...reread, ...derived])].filter((path) => !FINAL_RESULT.test(path));
		const log = folder.read(layout.output("log"), LARGEST_LOG_BYTES);
		const opened = new Set(this.inputs.map((name) => node_path.posix.normalize(name)));
		this.hasLog = log !== void 0;
		this.entries = log ? readTexLog(log, (name) => opened.has(node_path.posix.normalize(name))) : [];
		this.texlive = Number(/\(TeX Live (\d{4})/.exec(log?.toString("latin1", 0, 200) ?? "")?.[1]) || void 0;
	}
	source(name) {
		if (!this.#sources.has(name)) {
			const path = this.#repositoryPath(name);
			this.#sources.set(name, path === void 0 ? void 0 : require_core.sourceAt(this.paper, path));
		}
		return this.#sources.get(name);
	}
	generated(name) {
		const path = this.#pathOf(name);
		return path === void 0 ? void 0 : this.#text(path);
	}
	errors() {
		const errors = require_core.tracedErrors(this.entries, this);
		return errors.length > 0 ? errors : this.#written(".blg").flatMap((log) => bibliographyErrors(log, this));
	}
	blemishes() {
		return [...this.entries.filter(({ kind }) => kind === "overfull" || kind === "underfull").map((entry) => tracedBox(entry, this)), ...tracedGlyphs(this.entries, this)];
	}
	answers() {
		const named = /^(?:Database file #\d+: |The style file: |.* INFO - Found BibTeX data source ')(.+?)'?$/gm;
		const forBibliography = this.#written(".blg").flatMap((log) => [...log.matchAll(named)].map(([, name = ""]) => name));
		const files = [...this.inputs, ...forBibliography].flatMap((name) => this.#repositoryPath(name) ?? []);
		return answersOf(this.entries, this.#written(".aux"), [...new Set(files)], this);
	}
	inputContents() {
		const { folder, layout } = this.#site;
		const ownOutputs = new Set(this.outputs.filter((path) => !path.endsWith(".bbl")));
		const contents = new Map();
		for (const path of new Set(this.inputs.flatMap((name) => this.#pathOf(name) ?? []))) {
			const content = ownOutputs.has(path) ? void 0 : folder.read(path, require_core.LIMITS.pdfBytes);
			if (content) contents.set(layout.original(path), content);
		}
		return contents;
	}
	missedNames() {
		const complaints = this.entries.filter(({ kind }) => kind === "error" || kind === "warning");
		const quoted = /(?:[Ff]ile|table) [`'"]+(.+?)['"]+(?: not found| in |\.?$)/;
		return complaints.flatMap(({ text }) => /not found|n't find|not read/.test(text) && quoted.exec(text)?.[1] || []);
	}
	#repositoryPath(name) {
		const path = this.#pathOf(name);
		const original = path === void 0 ? void 0 : this.#site.layout.original(path);
		return original !== void 0 && this.#site.copy.has(original) ? original : void 0;
	}
	#pathOf(name) {
		return this.#site.layout.pathOf(name, this.#site.copyRoot);
	}
	#written(extension) {
		return this.outputs.filter((path) => path.endsWith(extension)).flatMap((path) => this.#text(path) ?? []);
	}
	#text(path) {
		return this.#site.folder.read(path, LARGEST_LOG_BYTES)?.toString("utf8");
	}
};
// src/build/attempt.ts
const MOST_BYTES_WRITTEN = 5 * require_core.LIMITS.pdfBytes;
const WATCH_MILLISECONDS = 1e3;
async function runLatexmk(runner, site, run, readMode, deadline) {
	const { folder, layout } = site;
	const sizeAtStart = folder.size();
	const sizeOf = (extension) => folder.find(layout.output(extension))?.stats.size ?? 0;
	function excessNow() {
		if (sizeOf("log") > 33554432) return `TeX's log grew past the limit of ${require_core.inMegabytes(LARGEST_LOG_BYTES)}.`;
		if (sizeOf("pdf") > require_core.LIMITS.pdfBytes) return `The PDF grew past the limit of ${require_core.inMegabytes(require_core.LIMITS.pdfBytes)}.`;
		if (folder.size() - sizeAtStart <= MOST_BYTES_WRITTEN) return void 0;
		return `The build wrote more than the limit of ${require_core.inMegabytes(MOST_BYTES_WRITTEN)}.`;
	}
	const stop = new AbortController();
	const abort = () => stop.abort();
	if (deadline.aborted) abort();
	deadline.addEventListener("abort", abort);
	let excess;
	const watch = setInterval(() => {
		excess ??= excessNow();
		if (excess !== void 0) abort();
	}, WATCH_MILLISECONDS);
	try {
		return {
			outcome: await runner.run({
				folder,
				cwd: node_path.posix.join(require_toolchain.COPY, layout.workingFolder),
				command: latexmkCommand(run, run.start),
				env: texEnvironment(runner.rootOf(folder), readMode, run.clock),
				signal: stop.signal
			}),
			excess: excess ?? excessNow()
		};
	} finally {
		clearInterval(watch);
		deadline.removeEventListener("abort", abort);
	}
}
// src/build/listing.ts
const MOST_ENTRIES_LISTED = 5e4;
const UNRELATED_FOLDERS = require_core.nameSet("node_modules __pycache__ site-packages venv");
function listFiles(root, workingFolder) {
	const files = [];
	let entries = 0;
	const walk = (start, skipped) => {
		const folders = [start];
		for (const folder of folders) {
			if (entries > MOST_ENTRIES_LISTED) break;
			for (const entry of entriesOf(root, folder)) {
				entries++;
				const path = node_path.posix.join(folder, entry.name);
				if (entry.name.startsWith(".") || UNRELATED_FOLDERS.has(entry.name) || path === skipped) continue;
				if (!entry.isSymbolicLink()) (entry.isDirectory() ? folders : files).push(path);
				else if (isFolderLink(root, path)) folders.push(path);
				else files.push(path);
			}
		}
		return folders;
	};
	const workingFolders = walk(workingFolder, void 0);
	if (workingFolder !== "") walk("", workingFolder);
	return {
		files,
		workingFolders
	};
}
function isFolderLink(root, path) {
	const target = locate(root, path);
	if (target === void 0 || !(0, node_fs.statSync)(target).isDirectory()) return false;
	for (let above = node_path.posix.dirname(path);; above = node_path.posix.dirname(above)) {
		if (require_toolchain.isWithin(target, locate(root, above) ?? target)) return false;
		if (above === ".") return true;
	}
}
function entriesOf(root, folder) {
	const location = locate(root, folder);
	try {
		return location === void 0 ? [] : (0, node_fs.readdirSync)(location, { withFileTypes: true });
	} catch {
		return [];
	}
}
function locate(root, path) {
	if (path.split("/").includes("..")) return void 0;
	try {
		const location = node_fs.realpathSync.native((0, node_path.join)(root, path));
		const inGit = (0, node_path.relative)(root, location).toLowerCase().split(node_path.sep).includes(".git");
		return require_toolchain.isWithin(root, location) && !inGit ? location : void 0;
	} catch {
		return;
	}
}
// src/build/copy.ts
const SPARE = {
	files: 4e3,
	bytes: 0x8000000,
	bytesEach: 16777216
};
const MOST_EMPTY_FOLDERS = 500;
const TEX_EXTENSIONS = require_core.nameSet(`tex ltx sty cls clo cfg def fd bst bib bbl bbx cbx lbx dbx ldf ist tikz pgf pdf_tex
  pdf_t eps_tex map enc tfm vf pfb otf ttf ttc lua`);
const FIGURE_EXTENSIONS = require_core.nameSet("pdf png jpg jpeg eps ps mps svg");
const DATA_EXTENSIONS = require_core.nameSet("csv tsv dat txt table");
const RESULT_EXTENSIONS = require_core.nameSet(`pdf dvi xdv ps log fls fdb_latexmk aux toc lof lot loa lol out nav snm blg bcf
  run.xml idx ilg brf synctex synctex.gz`);
const LONG_AGO = new Date("2000-01-01T00:00:00Z");
var RepositoryCopy = class {
	#paper;
	#layout;
	#named;
	#sourceStems;
	#listing;
	#chosen = new Set();
	constructor(paper, layout, alsoNeeded) {
		this.#paper = paper;
		this.#layout = layout;
		const sources = paper.sources.map((source) => source.path);
		this.#named = new Set([
			paper.main.path,
			...sources,
			...paper.requests.flatMap(({ path }) => path ?? []),
			...alsoNeeded
		]);
		this.#sourceStems = new Set(sources.map(withoutExtension));
		this.#listing = listFiles(paper.workspace.root, paper.workingFolder);
		for (const path of this.#named) this.#choose(path);
		this.#chooseLikely();
	}
	has(path) {
		return this.#chosen.has(path);
	}
	addMissed(names) {
		const before = this.#chosen.size;
		for (const name of names) {
			const path = node_path.posix.join(this.#paper.workingFolder, name);
			const folder = node_path.posix.dirname(path);
			const candidates = [...entriesOf(this.#paper.workspace.root, folder).map((entry) => node_path.posix.join(folder, entry.name)), ...this.#listing.files];
			const base = node_path.posix.basename(name);
			const isMeant = (file) => [file, withoutExtension(file)].some((f) => node_path.posix.basename(f) === base);
			const meant = candidates.filter((file) => !this.#chosen.has(file) && isMeant(file));
			const series = new Set(meant.map(seriesOf));
			for (const file of candidates) if (series.has(seriesOf(file)) && !isHidden(file)) this.#choose(file);
		}
		return this.#chosen.size > before;
	}
	writeTo(target) {
		const { workingFolder, renamed, mainStem } = this.#layout;
		for (const folder of [workingFolder, ...this.#listing.workingFolders.slice(0, MOST_EMPTY_FOLDERS)]) (0, node_fs.mkdirSync)((0, node_path.join)(target, folder), { recursive: true });
		for (const path of this.#chosen) {
			this.#copy(path, (0, node_path.join)(target, path));
			if (renamed && withoutExtension(path) === mainStem && !RESULT_EXTENSIONS.has(extensionOf(path))) {
				const extension = path === this.#paper.main.path ? "tex" : extensionOf(path);
				if (extension !== "tex" || path === this.#paper.main.path) this.#copy(path, (0, node_path.join)(target, this.#layout.output(extension)));
			}
		}
	}
	#copy(path, to) {
		const from = locate(this.#paper.workspace.root, path);
		if (from === void 0) return;
		(0, node_fs.mkdirSync)((0, node_path.dirname)(to), { recursive: true });
		try {
			(0, node_fs.copyFileSync)(from, to, node_fs.constants.COPYFILE_FICLONE);
		} catch (error) {
			if (error.code === "EACCES" && !this.#named.has(path)) return;
			throw error;
		}
		(0, node_fs.chmodSync)(to, (0, node_fs.statSync)(to).mode | 384);
		const edited = this.#paper.workspace.edited?.get(path);
		if (edited) (0, node_fs.writeFileSync)(to, edited);
		(0, node_fs.utimesSync)(to, LONG_AGO, LONG_AGO);
	}
	#choose(path) {
		if (!this.#isStale(path) && this.#sizeOf(path) !== void 0) this.#chosen.add(path);
	}
	#sizeOf(path) {
		const location = locate(this.#paper.workspace.root, path);
		const stats = location === void 0 ? void 0 : (0, node_fs.statSync)(location, { throwIfNoEntry: false });
		return stats?.isFile() ? stats.size : void 0;
	}
	#chooseLikely() {
		const words = new Set(this.#paper.sources.flatMap((source) => source.text.split(/[\s{}[\](),=/\\"%]+/)));
		const { workingFolder } = this.#paper;
		const inside = (path) => workingFolder === "" || path.startsWith(`${workingFolder}/`);
		const spare = [
			[],
			[],
			[]
		];
		for (const path of this.#listing.files) {
			const extension = extensionOf(path);
			if (extension !== "" && words.has(node_path.posix.basename(path))) this.#choose(path);
			else if (TEX_EXTENSIONS.has(extension)) spare[0]?.push(path);
			else if (FIGURE_EXTENSIONS.has(extension) || DATA_EXTENSIONS.has(extension)) {
				if (words.has(node_path.posix.basename(withoutExtension(path)))) spare[0]?.push(path);
				else if (inside(path)) spare[1]?.push(path);
			} else if (inside(path)) spare[2]?.push(path);
		}
		let { files, bytes } = SPARE;
		for (const path of spare.flat()) {
			if (files === 0) return;
			const size = this.#chosen.has(path) ? void 0 : this.#sizeOf(path);
			if (size === void 0 || size > Math.min(bytes, SPARE.bytesEach)) continue;
			this.#choose(path);
			files--;
			bytes -= size;
		}
	}
	#isStale(path) {
		const prefix = this.#layout.output("");
		if (path.startsWith(prefix) && RESULT_EXTENSIONS.has(path.slice(prefix.length))) return true;
		if (this.#named.has(path)) return false;
		if (path.endsWith(".aux")) return this.#sourceStems.has(withoutExtension(path));
		if (path !== this.#layout.output("bbl") && path !== `${this.#layout.mainStem}.bbl`) return false;
		const databases = this.#paper.requests.filter((request) => request.kind === "bibliography");
		return databases.length > 0 && databases.every((request) => request.path !== void 0);
	}
};
function isHidden(path) {
	return path.split("/").some((part) => part.startsWith("."));
}
function seriesOf(path) {
	return path.replace(/\d+/g, "0");
}
function extensionOf(path) {
	return node_path.posix.extname(path).slice(1).toLowerCase();
}
function withoutExtension(path) {
	return path.slice(0, path.length - node_path.posix.extname(path).length);
}
// src/build/layout.ts
const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]*$/u;
const STAND_IN = "papergate-main";
var Layout = class {
	workingFolder;
	entry;
	jobName;
	renamed;
	mainStem;
	#main;
	constructor(paper) {
		const { dir, name, ext } = node_path.posix.parse(paper.main.path);
		const relative = node_path.posix.relative(`/${paper.workingFolder}`, `/${paper.main.path}`);
		this.#main = paper.main.path;
		this.workingFolder = paper.workingFolder;
		this.mainStem = node_path.posix.join(dir, name);
		this.renamed = ext !== ".tex" || !relative.split("/").every((part) => PLAIN_NAME.test(part));
		this.jobName = this.renamed ? STAND_IN : name;
		this.entry = this.renamed ? `${STAND_IN}.tex` : relative;
	}
	output(extension) {
		return node_path.posix.join(this.workingFolder, `${this.jobName}.${extension}`);
	}
	pathOf(name, copyRoot) {
		const path = node_path.posix.relative(copyRoot, node_path.posix.resolve(copyRoot, this.workingFolder, name.replaceAll("\"", "")));
		return path === ".." || path.startsWith("../") ? void 0 : path;
	}
	original(path) {
		if (!this.renamed || !path.startsWith(this.output(""))) return path;
		return path === this.output("tex") ? this.#main : `${this.mainStem}.${path.slice(this.output("").length)}`;
	}
};
// src/build/auxiliary-cache.ts
const VERSION = 1;
const LARGEST_BYTES = 33554432;
const AUXILIARY = new RegExp(`\\.(aux|bbl|blg|ind|gls|acr|nls|cut|${BIBLIOGRAPHY_RECEIPT})$`);
const CONTENT = /\.(tex|sty|cls|cfg|def|bib|bst|lua|tikz|pgf|csv|tsv|dat|txt|table|ent)$/;
const SELF_WRITING = /\\(write|protected@write|directlua|scantokens)(?![a-zA-Z@])/;
const GLOBAL_DEFINITION = /\\(?:[gx]def|global\s*\\e?def)\s*\\(?!contentsline|newlabel)([a-zA-Z]+)(?![a-zA-Z@])/g;
const Stored = require_vendor_zod.object({
	version: require_vendor_zod.literal(VERSION),
	digest: require_vendor_zod.string$1(),
	files: require_vendor_zod.array(require_vendor_zod.tuple([require_vendor_zod.string$1(), require_vendor_zod.string$1()]))
});
var AuxiliaryCache = class {
	#file;
	#setting;
	#paper;
	#jobPrefix;
	constructor(folder, name, paper, toolchain) {
		this.#file = (0, node_path.join)(folder, `${name}.json`);
		this.#paper = paper;
		this.#jobPrefix = new Layout(paper).output("");
		this.#setting = JSON.stringify([
			toolchain,
			paper.workingFolder,
			[paper.documentClass, ...paper.packages].map((load) => [load?.name, load?.options]),
			paper.requests.filter(({ kind }) => kind.startsWith("bibliography")).map(({ name, path }) => [name, path])
		]);
	}
	seed(folder) {
		const seeded = [];
		try {
			if ((0, node_fs.statSync)(this.#file).size > 2 * LARGEST_BYTES) return [];
			const { digest, files } = Stored.parse(JSON.parse((0, node_fs.readFileSync)(this.#file, "utf8")));
			if (digest !== this.#digestOf(files) || this.#definesUsedCommand(files)) return [];
			for (const [path, content] of files.filter(([path]) => this.#isAuxiliary(path))) {
				const location = (0, node_path.join)(folder.copy, path);
				if (!require_toolchain.isWithin(folder.copy, location) || folder.find(path)) continue;
				(0, node_fs.writeFileSync)(location, Buffer.from(content, "base64"), { flag: "wx" });
				seeded.push(path);
				(0, node_fs.utimesSync)(location, LONG_AGO, LONG_AGO);
			}
		} catch {}
		return seeded;
	}
	refresh(folder, carriedOver) {
		try {
			const receipts = carriedOver.filter((path) => path.endsWith(".bbl")).map((path) => path.replace(/([^/]*)\.bbl$/, `.$1.${BIBLIOGRAPHY_RECEIPT}`)).filter((path) => folder.find(path));
			const paths = [...carriedOver, ...receipts].filter((path) => this.#isAuxiliary(path));
			if (paths.reduce((sum, path) => sum + (folder.find(path)?.stats.size ?? 0), 0) > LARGEST_BYTES) return;
			const contents = paths.map((path) => [path, folder.read(path, LARGEST_BYTES) ?? Buffer.alloc(0)]);
			if (contents.some(([, content]) => SELF_WRITING.test(content.toString("latin1")))) return;
			const files = contents.map(([path, content]) => [path, content.toString("base64")]);
			const draft = `${this.#file}.${(0, node_crypto.randomUUID)()}`;
			(0, node_fs.mkdirSync)((0, node_path.dirname)(draft), { recursive: true });
			(0, node_fs.writeFileSync)(draft, JSON.stringify({
				version: VERSION,
				digest: this.#digestOf(files),
				files
			}), { mode: 384 });
			(0, node_fs.renameSync)(draft, this.#file);
		} catch {}
	}
	#isAuxiliary(path) {
		return AUXILIARY.test(path) || path.startsWith(this.#jobPrefix) && !CONTENT.test(path);
	}
	#definesUsedCommand(files) {
		const texts = files.flatMap(([path, content]) => path.endsWith(".aux") ? atob(content) : []);
		const names = new Set(texts.flatMap((text) => [...text.matchAll(GLOBAL_DEFINITION)].map(([, name]) => name)));
		if (names.size === 0) return false;
		return this.#paper.sources.filter(({ path }) => !/\.(sty|cls)$/.test(path)).some(({ text }) => text.match(/(?<=\\)[a-zA-Z]+/g)?.some((name) => names.has(name)));
	}
	#digestOf(files) {
		return (0, node_crypto.createHash)("sha256").update(this.#setting).update(JSON.stringify(files)).digest("hex");
	}
};
function allRewritten(folder, seeded) {
	return seeded.every((path) => (folder.find(path)?.stats.mtimeMs ?? 0) > LONG_AGO.getTime());
}
// src/build/diagnosis.ts
const NEEDS_SHELL = /shell[- ]?escape|write ?18|the system call|_svg-(tex|raw)\.pdf|gnuplot-result|[Ff]ile [`'"]+\|/;
const PART_OF_TEX = /\.(sty|cls|clo|def|fd|ldf|cfg|bst|bbx|cbx|lbx|tfm|code\.tex)$/;
const LACKING = new RegExp([
	"babel Error: Unknown (option|language)",
	"not loadable",
	"[Ff]ont .* (cannot be|not) found",
	"cannot open .* file for reading",
	"Encoding file .* not found",
	"I did not find the \\w+ library",
	"biblatex Error: Style .* not found",
	"eps-converted-to",
	"`pygmentize' installed|minted .* executable",
	"is not installed\\.$",
	"only possible with scalable fonts",
	"fontset .* is unavailable"
].join("|"));
function diagnose(transcript, outcome, options, texName) {
	const [first = unloggedError(outcome, transcript.paper), ...rest] = transcript.errors();
	const blame = (error) => ({
		...error,
		cause: causeOf(error, transcript, options)
	});
	const cause = causeOf(first, transcript, options);
	return {
		cause,
		detail: detailOf(cause, first, texName),
		errors: [first, ...rest].map(blame)
	};
}
function plainError(text, cause) {
	return {
		kind: "error",
		tool: "tex",
		text,
		...require_core.NOWHERE,
		endLine: void 0,
		context: "",
		...cause ? { cause } : {}
	};
}
function unloggedError(outcome, paper) {
	const output = `${outcome.stdout}\n${outcome.stderr}`;
	const program = /\b(biber|bibtex|makeindex|dvips|ps2pdf|gs|xdvipdfmx): (?:command )?not found/.exec(output)?.[1];
	if (program !== void 0) return {
		...plainError(`The program ${program} is not installed.`),
		about: program
	};
	const denied = /^(?:\S*(?:tex|xdvipdfmx)\S*: )?(.+): Permission denied$/m.exec(output)?.[1];
	if (denied !== void 0) return outsideError(denied, paper);
	const database = /(?:don't find the following files|Bib file\(s\) not found in search path):\n\s*(.+)/.exec(output)?.[1];
	if (database !== void 0) return fileError(`The database ${database} was not found.`, database, paper);
	if (output.includes("failed to create output file")) return plainError("The document has no pages.");
	const reason = /^(?:xdvipdfmx:fatal|dvips: !|! ?).*/m.exec(output)?.[0] ?? /Maximum runs of \S+ reached without getting stable files/.exec(output)?.[0] ?? /Collected error summary.*\n\s*(.+)/.exec(output)?.[1] ?? `latexmk made no PDF, and ended with status ${outcome.exitCode ?? "unknown"}.`;
	return plainError(require_core.clipped(reason, 300));
}
function outsideError(name, paper) {
	return fileError(`The paper reads "${name}", which is outside the repository.`, name, paper);
}
function fileError(text, name, paper) {
	return {
		...plainError(text),
		...require_core.placeAt(require_core.requestFor(paper, name)?.node),
		about: name,
		notFound: true
	};
}
function causeOf(error, transcript, options) {
	const { paper } = transcript;
	const missing = error.notFound ? error.about : void 0;
	if (!options.shellEscape && (NEEDS_SHELL.test(error.text) || wouldHaveMade(transcript, missing))) return "shell-escape";
	if (missing !== void 0 && !options.latexmkrc && latexmkrcSupplies(paper, missing)) return "latexmkrc";
	if (LACKING.test(error.text)) return "missing-package";
	const isOwnFile = missing !== void 0 && (require_core.requestFor(paper, missing)?.miss ?? "unknown") !== "unknown";
	return missing !== void 0 && PART_OF_TEX.test(missing) && !isOwnFile ? "missing-package" : "paper";
}
function wouldHaveMade(transcript, missing) {
	if (missing === void 0) return false;
	const { name } = node_path.posix.parse(missing);
	return transcript.entries.some(({ text }) => /^runsystem\(.*\)\.\.\.disabled/.test(text) && text.includes(name, 10));
}
function latexmkrcSupplies(paper, missing) {
	const text = require_core.findLatexmkrc(paper)?.text ?? "";
	if (/(TEX|BIB|BST)INPUTS|TEXMFHOME/.test(text) && !missing.includes("/")) return true;
	const made = [...text.matchAll(/add_cus_dep\s*\(\s*['"](\w+)['"]/g)].map(([, from]) => from);
	const stem = node_path.posix.join(paper.workingFolder, missing.replace(/\.\w+$/, ""));
	return made.some((extension) => paper.workspace.lookUp(`${stem}.${extension}`) === "file");
}
function detailOf(cause, error, texName) {
	const said = require_core.clipped(error.text, 200).replace(/\.?$/, ".");
	if (cause === "shell-escape") return "The paper needs shell escape, which is off. If you trust it, pass --shell-escape (in the Action, shell-escape: true).";
	if (cause === "latexmkrc") return "The paper needs its latexmkrc, which is not run. If you trust it, pass --latexmkrc (in the Action, latexmkrc: true).";
	return cause === "missing-package" ? `The paper needs something that ${texName} lacks: ${said}` : said;
}
// src/build/reads.ts
function firstReadMode(paper, engine, runner) {
	return paper.requests.some(({ name, path }) => path !== void 0 && (name.includes("../") || !require_toolchain.isWithin(`/${paper.workingFolder}`, `/${path}`))) || engine === "lualatex" && runner.confined ? "restricted" : "paranoid";
}
function refusedRightfulRead(outcome, site, runner) {
	return [...outcome.stderr.matchAll(/Not reading from (.+) \(openin_any = p\)/g)].some(([, name = ""]) => site.layout.pathOf(name, site.copyRoot) !== void 0 || isPartOfTex(name, site, runner));
}
function strayRead(inputs, site, runner) {
	if (runner.confined) return void 0;
	return inputs.find((name) => !isPartOfTex(name, site, runner));
}
function isPartOfTex(name, site, runner) {
	const path = node_path.posix.resolve(site.copyRoot, site.layout.workingFolder, name);
	if (runner.kind === "container") return path.includes("/texmf");
	return [site.folder.root, ...runner.texFolders].some((folder) => require_toolchain.isWithin(folder, path));
}
// src/build/latexmk.ts
var latexmk_exports = require_rolldown_runtime.__exportAll({ buildPaper: () => buildPaper });
const LONGEST_SECONDS = 2 ** 31 / 1e3 - 1;
const EPS_AS_FRAMES = "EPS figures show as empty frames of the right size: converting them, which needs Ghostscript, failed.";
async function buildPaper(paper, allowed, job) {
	const options = job.texOnly ? {
		...allowed,
		shellEscape: false,
		latexmkrc: false
	} : allowed;
	const engine = job.engine ?? require_core.detectEngine(paper);
	if (options.tex === "container") job.onProgress?.("Getting the TeX image");
	const runner = await require_toolchain.prepareTex(options);
	if (runner.kind === "unavailable") return {
		status: "unavailable",
		cause: runner.cause,
		detail: runner.detail,
		engine,
		messages: []
	};
	job.onProgress?.(`Building ${paper.main.path} with ${engine}`);
	const layout = new Layout(paper);
	const seconds = Math.min(options.timeoutSeconds ?? require_core.LIMITS.buildSeconds, LONGEST_SECONDS);
	const latexmkrc = options.latexmkrc ? require_core.findLatexmkrc(paper)?.path : void 0;
	const run = {
		layout,
		engine,
		programs: options.shellEscape ? "any" : "listed",
		latexmkrc,
		seconds,
		clock: job.clock,
		texOnly: job.texOnly
	};
	try {
		return {
			engine,
			...await buildUntilSettled(paper, options, job, runner, run)
		};
	} catch (error) {
		if (!(error instanceof Error && "syscall" in error)) throw error;
		throw new require_cache.PapergateError(`The build of ${paper.main.path} could not write or read a file: ${require_cache.messageOf(error)}`);
	}
}
async function buildUntilSettled(paper, options, job, runner, run) {
	const { layout, engine, latexmkrc } = run;
	const copy = new RepositoryCopy(paper, layout, latexmkrc === void 0 ? [] : [latexmkrc]);
	const toolchain = [
		runner.name,
		engine,
		options.shellEscape,
		options.latexmkrc
	];
	const cache = job.auxiliaryCache ? new AuxiliaryCache(job.auxiliaryCache, uniqueName(paper), paper, toolchain) : void 0;
	const timeLimit = () => AbortSignal.timeout(Math.ceil(run.seconds * 1e3));
	let deadline = timeLimit();
	let readMode = firstReadMode(paper, engine, runner);
	let warm = job.cacheAccess !== "write";
	let { programs } = run;
	for (;;) {
		const folder = new require_toolchain.JobFolder();
		try {
			copy.writeTo(folder.copy);
			const seeded = warm && cache?.seed(folder) || [];
			const site = {
				paper,
				layout,
				copy,
				folder,
				copyRoot: node_path.posix.join(runner.rootOf(folder), require_toolchain.COPY)
			};
			const start = seeded.length > 0 ? { seeds: seeded.map((path) => node_path.posix.relative(`/${layout.workingFolder}`, `/${path}`)) } : { draftPasses: passesBeforeLast(paper, !job.texOnly) };
			const running = runLatexmk(runner, site, {
				...run,
				programs,
				start
			}, readMode, deadline);
			job.onStarted?.();
			const attempt = await running;
			const timedOut = deadline.aborted && attempt.outcome.exitCode === void 0;
			const { transcript, build, missed } = await require_core.withDecoding(() => {
				const transcript = new Transcript(site);
				const build = timedOut ? outOfTime(run.seconds) : resultOf(attempt, transcript, site, runner, options);
				const named = build.messages.flatMap(({ notFound, about }) => notFound && about || []);
				return {
					transcript,
					build,
					missed: timedOut ? [] : [...named, ...transcript.missedNames()]
				};
			});
			if (programs === "listed" && missed.some((name) => name.includes("-eps-converted-to"))) programs = "none";
			else if (seeded.length > 0 && (build.status !== "ok" || !allRewritten(folder, seeded))) {
				warm = false;
				deadline = timeLimit();
			} else if (!timedOut && readMode === "paranoid" && refusedRightfulRead(attempt.outcome, site, runner)) readMode = "restricted";
			else if (!copy.addMissed(missed)) {
				const year = transcript.texlive === void 0 ? {} : { texlive: transcript.texlive };
				if (build.pdf === void 0) return {
					...build,
					...year
				};
				if (job.cacheAccess !== "read") cache?.refresh(folder, transcript.carriedOver);
				const note = programs === "none" ? { detail: EPS_AS_FRAMES } : {};
				const inputs = job.keepsInputs ? { inputs: transcript.inputContents() } : {};
				return {
					...build,
					...year,
					...note,
					...inputs,
					pdf: keep(build.pdf, job.outFolder, paper)
				};
			}
		} finally {
			folder.remove();
		}
	}
}
function resultOf(attempt, transcript, site, runner, options) {
	const { outcome, excess } = attempt;
	if (!transcript.hasLog) {
		const reason = /^.*(?:not found|No such file).*$/m.exec(outcome.stderr)?.[0] ?? require_process.lastWords(outcome);
		const detail = `TeX did not start with ${runner.name}: ${require_core.clipped(reason, 300)}`;
		return {
			status: "unavailable",
			cause: runner.kind === "local" ? "no-tex" : "image",
			detail,
			messages: []
		};
	}
	const stray = options.shellEscape || options.latexmkrc ? void 0 : strayRead(transcript.inputs, site, runner);
	if (stray !== void 0) return failure("paper", outsideError(stray, site.paper));
	if (excess !== void 0) {
		const stopped = failure("paper", plainError(excess));
		return {
			...stopped,
			messages: [...transcript.errors(), ...stopped.messages]
		};
	}
	const pdf = site.folder.find(site.layout.output("pdf"));
	if (outcome.exitCode === 0 && pdf && pdf.stats.size > 0) return {
		status: "ok",
		pdf: pdf.location,
		messages: transcript.blemishes(),
		answers: transcript.answers()
	};
	const { cause, detail, errors } = diagnose(transcript, outcome, options, runner.name);
	return {
		status: "failed",
		cause,
		detail,
		messages: errors
	};
}
function outOfTime(seconds) {
	return failure("timeout", plainError(`The build was stopped at its time limit of ${require_core.counted(seconds, "second")}.`));
}
function failure(cause, error) {
	return {
		status: "failed",
		cause,
		detail: error.text,
		messages: [{
			...error,
			cause
		}]
	};
}
function keep(pdf, outFolder, paper) {
	const kept = (0, node_path.resolve)(outFolder, `${uniqueName(paper)}.pdf`);
	(0, node_fs.mkdirSync)(outFolder, { recursive: true });
	(0, node_fs.rmSync)(kept, { force: true });
	(0, node_fs.copyFileSync)(pdf, kept);
	return kept;
}
function uniqueName({ main }) {
	if (/^[a-z0-9_][a-z0-9_-]{0,80}\.tex$/.test(main.path)) return main.path.slice(0, -4);
	return `${main.path.replace(/\.\w+$/, "").replace(/[^\p{L}\p{N}_]+/gu, "-").slice(-60).replace(/^-+/, "") || "paper"}.${(0, node_crypto.createHash)("sha256").update(main.path).digest("hex").slice(0, 8)}`;
}
Object.defineProperty(exports, "Layout", {
	enumerable: true,
	get: function() {
		return Layout;
	}
});
Object.defineProperty(exports, "RepositoryCopy", {
	enumerable: true,
	get: function() {
		return RepositoryCopy;
	}
});
Object.defineProperty(exports, "buildPaper", {
	enumerable: true,
	get: function() {
		return buildPaper;
	}
});
Object.defineProperty(exports, "latexmk_exports", {
	enumerable: true,
	get: function() {
		return latexmk_exports;
	}
});
Object.defineProperty(exports, "texEnvironment", {
	enumerable: true,
	get: function() {
		return texEnvironment;
	}
});
