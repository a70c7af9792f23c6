/**
 * Landlock lets an unprivileged Linux process give up access to files and to TCP, for itself and all its children.
 * Node cannot make the system calls. Perl can, and latexmk needs Perl anyway.
 * The numbers are those of linux/landlock.h; each version of the interface knows more rights than the one before.
 */
const LAUNCHER: string = String.raw`
my ($create_ruleset, $add_rule, $restrict_self, $prctl) = (444, 445, 446, 0 + shift);
my $version = syscall($create_ruleset, 0, 0, 1);
die "Landlock is not available: $!\n" if $version < 1;

my $every_right = (1 << ($version >= 3 ? 15 : $version == 2 ? 14 : 13)) - 1;
my ($execute, $write_file, $read_file, $read_folder, $devices, $truncate) = (1, 2, 4, 8, 64 | 2048, 16384);
my $handled = pack("QQQ", $every_right, $version >= 4 ? 3 : 0, $version >= 6 ? 3 : 0);
my $ruleset = syscall($create_ruleset, $handled, length $handled, 0);
die "Landlock refused the ruleset: $!\n" if $ruleset < 0;

sub allow {
  my ($path, $rights) = @_;
  open(my $handle, "<", $path) or return;
  $rights &= $execute | $write_file | $read_file | $truncate unless -d $handle;
  my $rule = pack("Ql", $rights & $every_right, fileno $handle);
  syscall($add_rule, $ruleset, 1, $rule, 0) == 0 or die "Landlock refused $path: $!\n";
}
allow($_, $execute | $read_file | $read_folder) for grep { m{^/} } @INC;
while ((my $access = shift) ne "--") {
  allow(shift, $access eq "write" ? $every_right & ~$devices : $execute | $read_file | $read_folder);
}

my $no_new_privileges = 38;
syscall($prctl, $no_new_privileges, 1, 0, 0, 0) == 0 or die "Could not give up privileges: $!\n";
syscall($restrict_self, $ruleset, 0) == 0 or die "Landlock could not be turned on: $!\n";
exec { $ARGV[0] } @ARGV or die "$ARGV[0]: $!\n";
`;

const PRCTL_CALL: Readonly<Record<string, number>> = { x64: 157, arm64: 167 };

/** Programs, libraries, fonts and their settings. Nothing here belongs to a user. */
const SYSTEM_PATHS: readonly string[] = `
  /bin /sbin /lib /lib64 /usr/bin /usr/sbin /usr/lib /usr/lib64 /usr/libexec /usr/share
  /usr/local/bin /usr/local/lib /usr/local/share /nix/store /gnu/store
  /etc/ld.so.cache /etc/localtime /etc/fonts /etc/texmf /etc/texlive /etc/ghostscript /etc/papersize /etc/paperspecs
  /etc/ssl/openssl.cnf /var/cache/fontconfig /var/cache/fonts /var/lib/ghostscript /dev/urandom /dev/zero`
  .trim()
  .split(/\s+/);

/** The command, made to run with no file access but this. It fails, and runs nothing, where there is no Landlock. */
export function underLandlock(
  command: readonly string[],
  access: { readonly read: readonly string[]; readonly write: readonly string[] },
): string[] {
  return [
    ...["perl", "-e", LAUNCHER, String(PRCTL_CALL[process.arch])],
    ...[...SYSTEM_PATHS, ...access.read].flatMap((path) => ["read", path]),
    ...["/dev/null", ...access.write].flatMap((path) => ["write", path]),
    ...["--", ...command],
  ];
}

export function mayHaveLandlock(): boolean {
  return process.platform === "linux" && process.arch in PRCTL_CALL;
}
