import { n as messageOf } from "./errors.js";
import { D as string, l as array, u as boolean, x as object } from "../vendor/zod.js";
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, cpSync, existsSync, lstatSync, mkdirSync, mkdtempSync, openSync, readFileSync, readSync, readdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join, posix, relative, sep } from "node:path";
import { t as onExit } from "../vendor/signal-exit.js";
import { t as clipped } from "./wording.js";
import { n as runProgram, t as lastWords } from "./process.js";
import { homedir, tmpdir } from "node:os";
const MOUNT = "/job";
const ANSWER_MILLISECONDS = 3e4;
const PULL_MILLISECONDS = 18e5;
const PULL_ATTEMPTS = 2;
const PodmanInfo = object({ host: object({ security: object({ rootless: boolean() }) }) });
const DockerInfo = object({
	ServerErrors: array(string()).nullish(),
	SecurityOptions: array(string()).nullish()
});
async function findContainerTex(image) {
	if (!/^\w[\w./:@-]*$/.test(image)) return {
		kind: "unavailable",
		cause: "image",
		detail: `"${clipped(image, 100)}" is not the name of an image.`
	};
	const chosen = process.env.PAPERGATE_CONTAINER_ENGINE;
	const engines = [];
	for (const program of chosen ? [chosen] : ["docker", "podman"]) {
		const engine = await probe(program);
		if (!engine) continue;
		if ((await ask([
			program,
			"image",
			"inspect",
			image
		])).exitCode === 0) return runnerOf(engine, image);
		engines.push(engine);
	}
	const [engine] = engines;
	if (!engine) return {
		kind: "unavailable",
		cause: "no-container",
		detail: `${chosen ? `The container engine "${chosen}" is not running` : "Neither Docker nor Podman is running"} here. Start one, or install TeX Live with latexmk and build with --tex local (in the Action, tex: local).`
	};
	const signal = AbortSignal.timeout(PULL_MILLISECONDS);
	let reason = "";
	for (let attempt = 0; attempt < PULL_ATTEMPTS; attempt++) {
		const pull = await runProgram([
			engine.program,
			"pull",
			"--quiet",
			image
		], { signal });
		if (pull.exitCode === 0) return runnerOf(engine, image);
		reason = signal.aborted ? "it took too long" : clipped(lastWords(pull), 300);
	}
	return {
		kind: "unavailable",
		cause: "image",
		detail: `The TeX image ${image} could not be pulled (${reason}). Try again, or name another image.`
	};
}
function ask(command) {
	return runProgram(command, { signal: AbortSignal.timeout(ANSWER_MILLISECONDS) });
}
async function probe(program) {
	const { exitCode, stdout } = await ask([
		program,
		"info",
		"--format",
		"{{json .}}"
	]);
	if (exitCode !== 0) return void 0;
	let info;
	try {
		info = JSON.parse(stdout);
	} catch {}
	const podman = PodmanInfo.safeParse(info).data;
	if (podman) return {
		program,
		isPodman: true,
		rootless: podman.host.security.rootless
	};
	const docker = DockerInfo.safeParse(info).data;
	if (docker?.ServerErrors?.length) return void 0;
	return {
		program,
		isPodman: false,
		rootless: docker?.SecurityOptions?.includes("name=rootless") ?? false
	};
}
function runnerOf(engine, image) {
	async function run({ folder, cwd, command, env, signal }) {
		const name = `papergate-${randomUUID()}`;
		const [entrypoint = "", ...args] = command;
		const removal = [
			"rm",
			"--force",
			...engine.isPodman ? ["--time", "0"] : [],
			name
		];
		const forgetExit = onExit(() => void spawnSync(engine.program, removal, { timeout: ANSWER_MILLISECONDS }));
		const outcome = await runProgram([
			...[
				engine.program,
				"run",
				"--rm",
				"--pull=never",
				`--name=${name}`,
				...confinement(engine)
			],
			...[`--volume=${folder.root}:${MOUNT}:Z`, `--workdir=${posix.join(MOUNT, cwd)}`],
			...Object.entries(env).map(([variable, value]) => `--env=${variable}=${value}`),
			...[
				`--entrypoint=${entrypoint}`,
				image,
				...args
			]
		], { signal });
		if (outcome.exitCode === void 0) await ask([engine.program, ...removal]);
		forgetExit();
		return outcome;
	}
	return {
		kind: "container",
		name: image,
		confined: true,
		texFolders: [],
		rootOf: () => MOUNT,
		run
	};
}
function confinement(engine) {
	const flags = [
		`--user=${engine.rootless ? "0:0" : `${process.getuid?.() ?? 1e3}:${process.getgid?.() ?? 1e3}`}`,
		"--network=none",
		"--cap-drop=ALL",
		"--security-opt=no-new-privileges",
		"--read-only",
		"--tmpfs=/tmp:rw,size=256m",
		"--memory=4g",
		"--memory-swap=4g",
		"--pids-limit=256",
		"--ulimit=nofile=1024:1024",
		"--log-driver=none"
	];
	return engine.isPodman ? [
		...flags,
		"--http-proxy=false",
		...ownProcessLimit()
	] : flags;
}
function ownProcessLimit() {
	try {
		const own = /^Max processes\s+(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"))?.[1] ?? 1e400;
		const limit = Math.min(Number(own), Number(readFileSync("/proc/sys/kernel/pid_max", "utf8")), 32768);
		return [`--ulimit=nproc=${limit}:${limit}`];
	} catch {
		return [];
	}
}
// src/build/job-folder.ts
const COPY = "repository";
function isWithin(folder, path) {
	return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
var JobFolder = class {
	root = realpathSync(mkdtempSync(join(tmpdir(), "papergate-build-")));
	copy = join(this.root, COPY);
	#forgetExit = onExit(() => this.#delete(), { alwaysLast: true });
	constructor() {
		for (const name of [
			COPY,
			"home",
			"tmp",
			"var"
		]) mkdirSync(join(this.root, name));
	}
	find(path) {
		try {
			const location = realpathSync(join(this.copy, path));
			const stats = lstatSync(location);
			return isWithin(this.copy, location) && stats.isFile() ? {
				location,
				stats
			} : void 0;
		} catch {
			return;
		}
	}
	read(path, limit) {
		const file = this.find(path);
		if (!file) return void 0;
		const bytes = Buffer.alloc(Math.min(file.stats.size, limit));
		const descriptor = openSync(file.location, "r");
		try {
			return bytes.subarray(0, readSync(descriptor, bytes));
		} finally {
			closeSync(descriptor);
		}
	}
	size() {
		let bytes = 0;
		const folders = [this.root];
		for (const folder of folders) try {
			for (const name of readdirSync(folder)) {
				const stats = lstatSync(join(folder, name), { throwIfNoEntry: false });
				bytes += 4096 + (stats?.size ?? 0);
				if (stats?.isDirectory()) folders.push(join(folder, name));
			}
		} catch {}
		return bytes;
	}
	remove() {
		this.#forgetExit();
		this.#delete();
	}
	#delete() {
		try {
			rmSync(this.root, {
				recursive: true,
				force: true,
				maxRetries: 3
			});
		} catch {}
	}
};
// src/build/landlock.ts
const LAUNCHER = String.raw`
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
const PRCTL_CALL = {
	x64: 157,
	arm64: 167
};
const SYSTEM_PATHS = `
  /bin /sbin /lib /lib64 /usr/bin /usr/sbin /usr/lib /usr/lib64 /usr/libexec /usr/share
  /usr/local/bin /usr/local/lib /usr/local/share /nix/store /gnu/store
  /etc/ld.so.cache /etc/localtime /etc/fonts /etc/texmf /etc/texlive /etc/ghostscript /etc/papersize /etc/paperspecs
  /etc/ssl/openssl.cnf /var/cache/fontconfig /var/cache/fonts /var/lib/ghostscript /dev/urandom /dev/zero`.trim().split(/\s+/);
function underLandlock(command, access) {
	return [
		...[
			"perl",
			"-e",
			LAUNCHER,
			String(PRCTL_CALL[process.arch])
		],
		...[...SYSTEM_PATHS, ...access.read].flatMap((path) => ["read", path]),
		...["/dev/null", ...access.write].flatMap((path) => ["write", path]),
		...["--", ...command]
	];
}
function mayHaveLandlock() {
	return process.platform === "linux" && process.arch in PRCTL_CALL;
}
// src/build/local.ts
const PROBE_MILLISECONDS = 6e4;
const TREES = [
	"TEXMFHOME",
	"TEXMFCONFIG",
	"TEXMFVAR",
	"TEXMFSYSVAR",
	"TEXMF",
	"TEXMFCNF",
	"SELFAUTOPARENT"
];
const FONT_FOLDERS = [
	"/usr/share/fonts",
	"/usr/local/share/fonts",
	"/Library/Fonts",
	"/System/Library"
];
const USER_FONT_FOLDERS = [
	".fonts",
	".local/share/fonts",
	"Library/Fonts"
];
async function findLocalTex(options) {
	const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
	const latexmk = folders.map((folder) => join(folder, "latexmk")).find((path) => existsSync(path));
	if (latexmk === void 0) return void 0;
	const PATH = folders.join(delimiter);
	const trees = await askForTrees(PATH);
	if (!trees) return void 0;
	const userFonts = USER_FONT_FOLDERS.map((folder) => join(homedir(), folder)).filter((path) => existsSync(path));
	const installation = trees.SELFAUTOPARENT.filter((folder) => existsSync(join(folder, "texmf-dist")));
	const texFolders = [
		...trees.TEXMF,
		...trees.TEXMFCNF,
		...installation,
		...FONT_FOLDERS,
		...userFonts
	].filter((folder) => existsSync(folder) && !isWithin(folder, homedir())).filter((folder) => trees.TEXMF.includes(folder) || !trees.TEXMFCNF.includes(folder) || folder.endsWith("web2c")).flatMap((folder) => [folder, realpathSync(folder)]);
	const read = [...texFolders, realpathSync(latexmk)];
	const confined = !options.shellEscape && !options.latexmkrc && await worksUnderLandlock(read, PATH);
	function run({ folder, cwd, command, env, signal }) {
		for (const fonts of userFonts) {
			const link = join(folder.root, "home", relative(homedir(), fonts));
			mkdirSync(dirname(link), { recursive: true });
			symlinkSync(fonts, link);
		}
		return runProgram(confined ? underLandlock(command, {
			read,
			write: [folder.root]
		}) : command, {
			cwd: join(folder.root, cwd),
			env: {
				...env,
				...lendTrees(trees, folder, env),
				PATH
			},
			signal
		});
	}
	return {
		kind: "local",
		name: "the local TeX",
		confined,
		texFolders,
		rootOf: (folder) => folder.root,
		run
	};
}
async function askForTrees(PATH) {
	const own = Object.entries(process.env).filter(([name]) => /^TEXMF(HOME|CONFIG|VAR)$/.test(name));
	const separator = "/papergate-next";
	const question = TREES.map((name) => `$${name}`).join(`${delimiter}${separator}${delimiter}`);
	const { exitCode, stdout } = await runProgram(["kpsewhich", `--expand-braces=${question}`], {
		cwd: "/",
		env: {
			...Object.fromEntries(own),
			PATH,
			HOME: homedir()
		},
		signal: AbortSignal.timeout(PROBE_MILLISECONDS)
	});
	if (exitCode !== 0) return void 0;
	const answers = stdout.trim().split(separator);
	const foldersIn = (answer = "") => answer.split(/[:;]/).map((folder) => folder.replace(/^!!/, "")).filter((folder) => isAbsolute(folder));
	return Object.fromEntries(TREES.map((name, index) => [name, foldersIn(answers[index])]));
}
async function worksUnderLandlock(read, PATH) {
	if (!mayHaveLandlock()) return false;
	const { exitCode } = await runProgram(underLandlock([
		"sh",
		"-c",
		"perl -e 1 && kpsewhich texmf.cnf"
	], {
		read,
		write: []
	}), {
		cwd: "/",
		env: { PATH },
		signal: AbortSignal.timeout(PROBE_MILLISECONDS)
	});
	return exitCode === 0;
}
function lendTrees(trees, folder, env) {
	const caches = [...trees.TEXMFSYSVAR, ...trees.TEXMFVAR];
	const index = "luatex-cache/generic/names";
	const existing = caches.map((cache) => join(cache, index)).find((path) => existsSync(path));
	const own = join(folder.root, "var", index);
	try {
		if (existing !== void 0 && !existsSync(own)) cpSync(existing, own, { recursive: true });
	} catch {}
	return {
		TEXMFHOME: `{${trees.TEXMFHOME.join(",")}}`,
		TEXMFCONFIG: `{${trees.TEXMFCONFIG.join(",")}}`,
		TEXMFAUXTREES: trees.TEXMFVAR.map((tree) => `${tree},`).join(""),
		TEXMFCACHE: [env.TEXMFCACHE, ...caches].join(delimiter)
	};
}
// src/build/toolchain.ts
const INSTALL_TEX = "TeX Live with latexmk (on Debian or Ubuntu: apt install latexmk texlive-latex-extra)";
const prepared = new Map();
function prepareTex(options) {
	const { PATH, PAPERGATE_CONTAINER_ENGINE } = process.env;
	const { tex, image, shellEscape, latexmkrc } = options;
	const key = JSON.stringify([
		tex,
		image,
		shellEscape || latexmkrc,
		PATH,
		PAPERGATE_CONTAINER_ENGINE
	]);
	let runner = prepared.get(key);
	if (!runner) {
		runner = findTex(options).catch((error) => noTex(`TeX could not be set up: ${messageOf(error)}`));
		prepared.set(key, runner);
	}
	return runner;
}
async function findTex(options) {
	if (options.tex !== "container") {
		const local = await findLocalTex(options);
		if (local) return local;
		if (options.tex === "local") return noTex(`No TeX with latexmk is on the PATH. Install ${INSTALL_TEX}, or build with --tex container (in the Action, tex: container).`);
	}
	const container = await findContainerTex(options.image || "docker.io/texlive/texlive:TL2025-historic");
	if (options.tex === "auto" && container.kind === "unavailable" && container.cause === "no-container") return noTex(`No TeX was found. To get a build, install ${INSTALL_TEX}, or start Docker or Podman.`);
	return container;
}
function noTex(detail) {
	return {
		kind: "unavailable",
		cause: "no-tex",
		detail
	};
}
export { isWithin as i, COPY as n, JobFolder as r, prepareTex as t };
