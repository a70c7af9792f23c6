// Perl for latexmk's -e. Each piece leaves out work that cannot change the result; latexmk still decides when it is done.
import type { Engine, Paper } from "../paper/model.ts";

/** Beside each .bbl, a hidden file (which TeX may not write) holds a digest of all that it was made from. */
export const BIBLIOGRAPHY_RECEIPT: string = "bbl-receipt";

/** A command line is only so long. Any further seed costs one pass. */
const MOST_SEEDS_NAMED: number = 200;

const READING: string = `
sub content_of { open(my $file, '<:raw', $_[0]) or return ''; local $/; scalar(<$file>) // '' }
`;

/**
 * latexmk looks for each database and style after every pass, and kpsewhich reads TeX Live's whole index each time.
 * The search starts in the working folder, and what lies outside that does not change during a build.
 */
const QUICK_SEARCH: string = String.raw`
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

/** latexmk runs BibTeX again after any change to an .aux file, and both programs at the start of a warm build. */
const BIBLIOGRAPHY_ONCE: string = String.raw`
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

/**
 * A draft pass writes the same auxiliary files, but packs no fonts or pictures. An empty PDF keeps latexmk content.
 * Only a changed .aux makes it certain that another pass follows.
 */
function draftFirst(passes: number): string {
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

/**
 * latexmk takes a file that TeX both reads and writes for changed unless it knew the file before the pass, and so would
 * never stop after one. The names are the document's choice, so they go in as hexadecimal. Old versions have no hook.
 */
function knowingSeeds(names: readonly string[]): string {
  const packed = names.slice(0, MOST_SEEDS_NAMED).map((name) => Buffer.from(name).toString("hex"));
  return `
{
  my @seeds = map { pack 'H*', $_ } qw(${packed.join(" ")});
  add_hook('before_xlatex', sub { rdb_ensure_file($rule, $_) for splice @seeds; 0 }) if defined &add_hook;
}
`;
}

/** How a build starts: with these files of an earlier one, named from the working folder, or with so many draft passes. */
export type Start = { readonly seeds: readonly string[] } | { readonly draftPasses: number };

export function shortcuts(engine: Engine, start: Start): string {
  const always = READING + QUICK_SEARCH + BIBLIOGRAPHY_ONCE;
  if ("seeds" in start) return always + knowingSeeds(start.seeds);
  return engine === "pdflatex" && start.draftPasses > 0 ? always + draftFirst(start.draftPasses) : always;
}

/** The passes of a cold build that will not be its last: one finds labels and citations, one numbers the references. */
export function passesBeforeLast({ labels, sections, citations, bibliography }: Paper, runsBibtex: boolean): number {
  if (runsBibtex && citations.length > 0 && bibliography.files.length > 0) return 2;
  return labels.length + sections.length + citations.length > 0 ? 1 : 0;
}
