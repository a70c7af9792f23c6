"use strict";
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
let node_child_process = require("node:child_process");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_vendor_signal_exit = require("../vendor/signal-exit.js");
const require_core = require("./core.js");
const require_process = require("./build.process.js");
let node_os = require("node:os");
const MOUNT = "/job";
const ANSWER_MILLISECONDS = 3e4;
const PULL_MILLISECONDS = 18e5;
const PULL_ATTEMPTS = 2;
const PROXY_VARIABLES = [
	"HTTP_PROXY",
	"HTTPS_PROXY",
	"FTP_PROXY",
	"ALL_PROXY",
	"NO_PROXY"
];
const PodmanInfo = require_vendor_zod.object({ host: require_vendor_zod.object({ security: require_vendor_zod.object({ rootless: require_vendor_zod.boolean() }) }) });
const DockerInfo = require_vendor_zod.object({
	ServerErrors: require_vendor_zod.array(require_vendor_zod.string$1()).nullish(),
	SecurityOptions: require_vendor_zod.array(require_vendor_zod.string$1()).nullish()
});
async function findContainerTex(image) {
	if (!/^\w[\w./:@-]*$/.test(image)) return {
		kind: "unavailable",
		cause: "image",
		detail: `"${require_core.clipped(image, 100)}" is not the name of an image.`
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
		const pull = await require_process.runProgram([
			engine.program,
			"pull",
			"--quiet",
			image
		], { signal });
		if (pull.exitCode === 0) return runnerOf(engine, image);
		reason = signal.aborted ? "it took too long" : require_core.clipped(require_process.lastWords(pull), 300);
	}
	return {
		kind: "unavailable",
		cause: "image",
		detail: `The TeX image ${image} could not be pulled (${reason}). Try again, or name another image.`
	};
}
function ask(command) {
	return require_process.runProgram(command, { signal: AbortSignal.timeout(ANSWER_MILLISECONDS) });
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
	const has = (option) => docker?.SecurityOptions?.includes(`name=${option}`) ?? false;
	return {
		program,
		isPodman: false,
		rootless: has("rootless"),
		remapsUsers: has("userns")
	};
}
function runnerOf(engine, image) {
	async function run({ folder, cwd, command, env, signal }) {
		const name = `papergate-${(0, node_crypto.randomUUID)()}`;
		const [entrypoint = "", ...args] = command;
		const removal = [
			"rm",
			"--force",
			name
		];
		const forgetExit = require_vendor_signal_exit.onExit(() => void (0, node_child_process.spawnSync)(engine.program, removal, { timeout: ANSWER_MILLISECONDS }));
		const outcome = await require_process.runProgram([
			...[
				engine.program,
				"run",
				"--rm",
				"--pull=never",
				`--name=${name}`,
				...confinement(engine)
			],
			...[`--volume=${folder.root}:${MOUNT}:Z`, `--workdir=${node_path.posix.join(MOUNT, cwd)}`],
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
		"--log-driver=none",
		"--stop-timeout=0"
	];
	if (engine.isPodman) return [
		...flags,
		"--http-proxy=false",
		...ownProcessLimit()
	];
	const noProxies = PROXY_VARIABLES.flatMap((name) => [`--env=${name}=`, `--env=${name.toLowerCase()}=`]);
	return [
		...flags,
		...noProxies,
		...engine.remapsUsers ? ["--userns=host"] : []
	];
}
function ownProcessLimit() {
	try {
		const own = /^Max processes\s+(\d+)/m.exec((0, node_fs.readFileSync)("/proc/self/limits", "utf8"))?.[1] ?? 1e400;
		const limit = Math.min(Number(own), Number((0, node_fs.readFileSync)("/proc/sys/kernel/pid_max", "utf8")), 32768);
		return [`--ulimit=nproc=${limit}:${limit}`];
	} catch {
		return [];
	}
}
// src/build/job-folder.ts
const COPY = "repository";
function isWithin(folder, path) {
	return path === folder || path.startsWith(folder.endsWith(node_path.sep) ? folder : folder + node_path.sep);
}
var JobFolder = class {
	root = (0, node_fs.realpathSync)((0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "papergate-build-")));
	copy = (0, node_path.join)(this.root, COPY);
	#forgetExit = require_vendor_signal_exit.onExit(() => this.#delete(), { alwaysLast: true });
	constructor() {
		for (const name of [
			COPY,
			"home",
			"tmp",
			"var"
		]) (0, node_fs.mkdirSync)((0, node_path.join)(this.root, name));
	}
	find(path) {
		try {
			const location = (0, node_fs.realpathSync)((0, node_path.join)(this.copy, path));
			const stats = (0, node_fs.lstatSync)(location);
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
		const descriptor = (0, node_fs.openSync)(file.location, "r");
		try {
			return bytes.subarray(0, (0, node_fs.readSync)(descriptor, bytes));
		} finally {
			(0, node_fs.closeSync)(descriptor);
		}
	}
	size() {
		let bytes = 0;
		const folders = [this.root];
		for (const folder of folders) try {
			for (const name of (0, node_fs.readdirSync)(folder)) {
				const stats = (0, node_fs.lstatSync)((0, node_path.join)(folder, name), { throwIfNoEntry: false });
				bytes += 4096 + (stats?.size ?? 0);
				if (stats?.isDirectory()) folders.push((0, node_path.join)(folder, name));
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
			(0, node_fs.rmSync)(this.root, {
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
const NO_INDEX = { TEXMFDBS: "/dev/null" };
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
	const folders = (process.env.PATH ?? "").split(node_path.delimiter).filter((folder) => (0, node_path.isAbsolute)(folder));
	const latexmk = folders.map((folder) => (0, node_path.join)(folder, "latexmk")).find((path) => (0, node_fs.existsSync)(path));
	if (latexmk === void 0) return void 0;
	const PATH = folders.join(node_path.delimiter);
	const trees = await askForTrees(PATH);
	if (!trees) return void 0;
	const userFonts = USER_FONT_FOLDERS.map((folder) => (0, node_path.join)((0, node_os.homedir)(), folder)).filter((path) => (0, node_fs.existsSync)(path));
	const installation = trees.SELFAUTOPARENT.filter((folder) => (0, node_fs.existsSync)((0, node_path.join)(folder, "texmf-dist")));
	const texFolders = [
		...trees.TEXMF,
		...trees.TEXMFCNF,
		...installation,
		...FONT_FOLDERS,
		...userFonts
	].filter((folder) => (0, node_fs.existsSync)(folder) && !isWithin(folder, (0, node_os.homedir)())).filter((folder) => trees.TEXMF.includes(folder) || !trees.TEXMFCNF.includes(folder) || folder.endsWith("web2c")).flatMap((folder) => [folder, (0, node_fs.realpathSync)(folder)]);
	const read = [...texFolders, (0, node_fs.realpathSync)(latexmk)];
	const confined = !options.shellEscape && !options.latexmkrc && await worksUnderLandlock(read, PATH);
	function run({ folder, cwd, command, env, signal }) {
		for (const fonts of userFonts) {
			const link = (0, node_path.join)(folder.root, "home", (0, node_path.relative)((0, node_os.homedir)(), fonts));
			(0, node_fs.mkdirSync)((0, node_path.dirname)(link), { recursive: true });
			(0, node_fs.symlinkSync)(fonts, link);
		}
		return require_process.runProgram(confined ? underLandlock(command, {
			read,
			write: [folder.root]
		}) : command, {
			cwd: (0, node_path.join)(folder.root, cwd),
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
	const question = TREES.map((name) => `$${name}`).join(`${node_path.delimiter}${separator}${node_path.delimiter}`);
	const { exitCode, stdout } = await require_process.runProgram(["kpsewhich", `--expand-braces=${question}`], {
		cwd: "/",
		env: {
			...Object.fromEntries(own),
			...NO_INDEX,
			PATH,
			HOME: (0, node_os.homedir)()
		},
		signal: AbortSignal.timeout(PROBE_MILLISECONDS)
	});
	if (exitCode !== 0) return void 0;
	const answers = stdout.trim().split(separator);
	const foldersIn = (answer = "") => answer.split(/[:;]/).map((folder) => folder.replace(/^!!/, "")).filter((folder) => (0, node_path.isAbsolute)(folder));
	return Object.fromEntries(TREES.map((name, index) => [name, foldersIn(answers[index])]));
}
async function worksUnderLandlock(read, PATH) {
	if (!mayHaveLandlock()) return false;
	const { exitCode } = await require_process.runProgram(underLandlock([
		"sh",
		"-c",
		"perl -e 1 && kpsewhich texmf.cnf"
	], {
		read,
		write: []
	}), {
		cwd: "/",
		env: {
			...NO_INDEX,
			PATH
		},
		signal: AbortSignal.timeout(PROBE_MILLISECONDS)
	});
	return exitCode === 0;
}
function lendTrees(trees, folder, env) {
	const caches = [...trees.TEXMFSYSVAR, ...trees.TEXMFVAR];
	const index = "luatex-cache/generic/names";
	const existing = caches.map((cache) => (0, node_path.join)(cache, index)).find((path) => (0, node_fs.existsSync)(path));
	const own = (0, node_path.join)(folder.root, "var", index);
	try {
		if (existing !== void 0 && !(0, node_fs.existsSync)(own)) (0, node_fs.cpSync)(existing, own, { recursive: true });
	} catch {}
	return {
		TEXMFHOME: `{${trees.TEXMFHOME.join(",")}}`,
		TEXMFCONFIG: `{${trees.TEXMFCONFIG.join(",")}}`,
		TEXMFAUXTREES: trees.TEXMFVAR.map((tree) => `${tree},`).join(""),
		TEXMFCACHE: [env.TEXMFCACHE, ...caches].join(node_path.delimiter)
	};
}
// src/build/toolchain.ts
const INSTALL_TEX = "TeX Live with latexmk (on Debian or Ubuntu: apt install latexmk texlive-latex-extra)";
const ON_WINDOWS = "On Windows, Papergate builds only in a container. Start Docker or Podman, or run it under WSL.";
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
		runner = findTex(options).catch((error) => noTex(`TeX could not be set up: ${require_cache.messageOf(error)}`));
		prepared.set(key, runner);
	}
	return runner;
}
async function findTex(options) {
	const isWindows = process.platform === "win32";
	if (isWindows && options.tex === "local") return noTex(ON_WINDOWS);
	if (!isWindows && options.tex !== "container") {
		const local = await findLocalTex(options);
		if (local) return local;
		if (options.tex === "local") return noTex(`No TeX with latexmk is on the PATH. Install ${INSTALL_TEX}, or build with --tex container (in the Action, tex: container).`);
	}
	const container = await findContainerTex(options.image || "docker.io/texlive/texlive:TL2025-historic");
	if (options.tex === "auto" && container.kind === "unavailable" && container.cause === "no-container") return noTex(isWindows ? ON_WINDOWS : `No TeX was found. To get a build, install ${INSTALL_TEX}, or start Docker or Podman.`);
	return container;
}
function noTex(detail) {
	return {
		kind: "unavailable",
		cause: "no-tex",
		detail
	};
}
Object.defineProperty(exports, "COPY", {
	enumerable: true,
	get: function() {
		return COPY;
	}
});
Object.defineProperty(exports, "JobFolder", {
	enumerable: true,
	get: function() {
		return JobFolder;
	}
});
Object.defineProperty(exports, "isWithin", {
	enumerable: true,
	get: function() {
		return isWithin;
	}
});
Object.defineProperty(exports, "prepareTex", {
	enumerable: true,
	get: function() {
		return prepareTex;
	}
});
