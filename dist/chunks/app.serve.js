"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_vendor_pino = require("../vendor/pino.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_vendor_probot = require("../vendor/probot.js");
const require_cache = require("./cache.js");
let node_crypto = require("node:crypto");
const require_vendor_write_file_atomic = require("../vendor/write-file-atomic.js");
const require_event = require("./bot.event.js");
const require_api = require("./github.api.js");
let node_fs_promises = require("node:fs/promises");
let node_os = require("node:os");
let node_timers_promises = require("node:timers/promises");
let node_events = require("node:events");
let node_http = require("node:http");
const require_vendor_yaml = require("../vendor/yaml.js");
const require_app_identity = require("./github.app-identity.js");
const require_notices = require("./commands.notices.js");
const require_core = require("./core.js");
const require_vendor_execa = require("../vendor/execa.js");
const PAUSE_GROWTH = 4;
async function runAttempt(handler, job, { attempt, signal }, { retrySeconds, onProblem }) {
	const isLast = attempt >= 3;
	let failure;
	try {
		if (!signal.aborted && attempt <= 4) await handler(job, {
			attempt,
			isLast,
			signal
		});
	} catch (error) {
		failure = require_cache.messageOf(error);
	}
	if (signal.aborted) return { kind: "aborted" };
	if (attempt > 3) failure = "its worker died or lost its lock";
	if (failure === void 0) return { kind: "over" };
	if (!isLast) return {
		kind: "failed",
		pauseMs: Math.ceil(retrySeconds * 1e3 * PAUSE_GROWTH ** (attempt - 1))
	};
	onProblem(`Gave up on job ${job.id} after 3 attempts: ${failure}`, job);
	return { kind: "over" };
}
// src/app/queue/stored-job.ts
const MEMORY_SECONDS = 345600;
const VERSION = 1;
const storedJobSchema = require_vendor_zod.object({
	version: require_vendor_zod.literal(VERSION),
	job: require_vendor_zod.object({
		id: require_vendor_zod.string$1(),
		lane: require_vendor_zod.string$1(),
		tenant: require_vendor_zod.string$1(),
		replaces: require_vendor_zod.string$1().optional(),
		payload: require_vendor_zod.unknown().default(null)
	})
});
function toStored(job) {
	return parseStored(JSON.stringify({
		version: VERSION,
		job
	}), storedJobSchema);
}
function parseStored(text, schema) {
	let data;
	try {
		data = JSON.parse(text);
	} catch {
		throw new require_cache.PapergateError("it is not JSON");
	}
	const result = schema.safeParse(data);
	if (result.success) return result.data;
	const place = result.error.issues[0]?.path.join(".");
	throw new require_cache.PapergateError(place === "version" ? "its version is unknown" : `its ${place || "content"} is not valid`);
}
// src/app/credentials.ts
var import_pino = require_rolldown_runtime.__toESM(require_vendor_pino.require_pino(), 1);
var import_lib = require_rolldown_runtime.__toESM(require_vendor_write_file_atomic.require_lib(), 1);
const CREDENTIALS_VERSION = 1;
const FILE = "credentials.json";
const KNOWN_SECRETS = /^(development|secret|change-?me|password)?$/i;
const SECRET_VARIABLES = [
	"PRIVATE_KEY",
	"PRIVATE_KEY_PATH",
	"WEBHOOK_SECRET",
	"REDIS_URL"
];
const storedSchema = require_vendor_zod.object({
	version: require_vendor_zod.literal(CREDENTIALS_VERSION),
	appId: require_vendor_zod.string$1(),
	privateKey: require_vendor_zod.string$1(),
	secret: require_vendor_zod.string$1()
});
function credentialsFrom(environment, dataFolder) {
	const { APP_ID, PRIVATE_KEY, PRIVATE_KEY_PATH, WEBHOOK_SECRET = "" } = environment;
	const found = APP_ID || PRIVATE_KEY || PRIVATE_KEY_PATH ? {
		appId: APP_ID?.trim() ?? "",
		privateKey: keyFrom(environment),
		secret: WEBHOOK_SECRET
	} : stored((0, node_path.join)(dataFolder, FILE));
	if (found === void 0) return void 0;
	if (!/^\d+$/.test(found.appId)) throw new require_cache.PapergateError("APP_ID must be the App's number, from its settings page.");
	if (KNOWN_SECRETS.test(found.secret.trim())) throw new require_cache.PapergateError("WEBHOOK_SECRET is unset or a default, so anyone could forge a webhook. Set a random one, here and in the App's settings.");
	return found;
}
function saveCredentials(credentials, dataFolder) {
	import_lib.default.sync((0, node_path.join)(dataFolder, FILE), JSON.stringify({
		version: CREDENTIALS_VERSION,
		...credentials
	}), { mode: 384 });
}
function keyFrom({ PRIVATE_KEY, PRIVATE_KEY_PATH }) {
	if (!PRIVATE_KEY && !PRIVATE_KEY_PATH) throw new require_cache.PapergateError("APP_ID is set, but not PRIVATE_KEY or PRIVATE_KEY_PATH.");
	try {
		const given = PRIVATE_KEY || (0, node_fs.readFileSync)(PRIVATE_KEY_PATH ?? "", "utf8");
		const text = given.includes("-----") ? given : Buffer.from(given, "base64").toString();
		const pem = /-----BEGIN.*-----/s.exec(text.replaceAll("\\n", "\n"))?.[0] ?? "";
		return (0, node_crypto.createPrivateKey)(pem).export({
			type: "pkcs8",
			format: "pem"
		}).toString();
	} catch (error) {
		throw new require_cache.PapergateError(`${PRIVATE_KEY ? "PRIVATE_KEY" : "PRIVATE_KEY_PATH"} does not give a private key in PEM form: ${require_cache.messageOf(error)}`);
	}
}
function stored(path) {
	if (!(0, node_fs.existsSync)(path)) return void 0;
	try {
		return storedSchema.parse(JSON.parse((0, node_fs.readFileSync)(path, "utf8")));
	} catch {
		throw new require_cache.PapergateError(`${path} is damaged, or a newer Papergate wrote it. Set APP_ID, PRIVATE_KEY and WEBHOOK_SECRET.`);
	}
}
// src/app/intake.ts
const WORK_VERSION = 1;
const workSchema = require_vendor_zod.object({
	version: require_vendor_zod.literal(WORK_VERSION),
	event: require_vendor_zod.string$1(),
	action: require_vendor_zod.string$1().optional(),
	branch: require_vendor_zod.string$1().optional(),
	installation: require_vendor_zod.number$1(),
	repository: require_vendor_zod.object({
		id: require_vendor_zod.number$1(),
		name: require_vendor_zod.string$1().regex(/^[\w.-]+\/[\w.-]+$/)
	}),
	task: require_vendor_zod.discriminatedUnion("kind", [
		require_vendor_zod.object({
			kind: require_vendor_zod.literal("command"),
			order: require_api.orderSchema
		}),
		require_vendor_zod.object({
			kind: require_vendor_zod.literal("pull"),
			pull: require_vendor_zod.int(),
			before: require_api.commitSchema.optional()
		}),
		require_vendor_zod.object({
			kind: require_vendor_zod.literal("push"),
			head: require_api.commitSchema,
			before: require_api.commitSchema.optional()
		})
	])
});
const envelopeSchema = require_vendor_zod.object({
	action: require_vendor_zod.string$1().optional(),
	ref: require_vendor_zod.string$1().optional(),
	pull_request: require_vendor_zod.object({ base: require_vendor_zod.object({ ref: require_vendor_zod.string$1().optional() }).optional() }).optional(),
	changes: require_vendor_zod.object({ base: require_vendor_zod.unknown().optional() }).nullish(),
	installation: require_vendor_zod.object({ id: require_vendor_zod.number$1() }),
	repository: require_vendor_zod.object({
		id: require_vendor_zod.number$1(),
		full_name: require_vendor_zod.string$1(),
		default_branch: require_vendor_zod.string$1().optional()
	})
});
function jobFrom({ id, name: event, payload }, allowed) {
	const envelope = envelopeSchema.safeParse(payload).data;
	if (envelope === void 0 || !isOfInterest(event, envelope)) return `It does not act on this ${event} event.`;
	const { installation, repository, ref = "" } = envelope;
	const names = [String(installation.id), repository.full_name.split("/")[0]?.toLowerCase()];
	if (allowed && !allowed.some((one) => names.includes(one))) return "The installation is not in PAPERGATE_INSTALLATIONS.";
	const job = require_event.jobFor({
		eventName: event,
		payload,
		sha: "",
		ref,
		actor: "",
		delivery: id
	}, repository.full_name);
	const queued = (key, lane, task) => ({
		id: `${repository.id}-${key}`,
		lane: `${repository.id}-${lane}`,
		tenant: String(installation.id),
		replaces: task.kind === "pull" ? "audit" : void 0,
		payload: workSchema.parse({
			version: WORK_VERSION,
			event,
			action: envelope.action,
			branch: event === "push" ? repository.default_branch : envelope.pull_request?.base?.ref,
			installation: installation.id,
			repository: {
				id: repository.id,
				name: repository.full_name
			},
			task
		})
	});
	if (job.kind === "command") return queued(job.order.id, job.order.place.number, job);
	if (job.kind === "audit" && job.pull !== void 0) return queued(id, job.pull, {
		kind: "pull",
		pull: job.pull,
		before: job.before
	});
	if (job.kind === "audit" && job.head !== void 0) return queued(id, "push", {
		kind: "push",
		head: job.head,
		before: job.before
	});
	return job.kind === "nothing" ? job.reason : `It does not act on this ${event} event.`;
}
function isOfInterest(event, { action = "", changes, ref, repository }) {
	if (event === "pull_request") return /^(opened|synchronize|reopened)$/.test(action) || action === "edited" && changes?.base !== void 0;
	return event === "push" ? ref === `refs/heads/${repository.default_branch}` : require_api.ORDER_EVENTS.includes(event);
}
// src/app/queue/folder-lock.ts
const ownerSchema = require_vendor_zod.object({
	version: require_vendor_zod.literal(1),
	scope: require_vendor_zod.string$1(),
	pid: require_vendor_zod.int().positive(),
	start: require_vendor_zod.number$1()
});
const LOCK_NAME = /^lock\.(\d+)$/;
const WATCH_MS = 50;
async function lockFolder(folder, lockMs, onLost) {
	const self = {
		version: 1,
		scope: `${(0, node_os.hostname)()} ${await (0, node_fs_promises.readlink)("/proc/self/ns/pid").catch(() => "")}`,
		pid: process.pid,
		start: performance.timeOrigin
	};
	let path;
	while (path === void 0) path = await tryToLock(folder, self, lockMs);
	return keepAlive(path, lockMs, onLost);
}
async function tryToLock(folder, self, lockMs) {
	const names = (await (0, node_fs_promises.readdir)(folder)).filter((name) => LOCK_NAME.test(name));
	const latest = Math.max(0, ...names.map((name) => Number(LOCK_NAME.exec(name)?.[1])));
	const path = (0, node_path.join)(folder, `lock.${latest + 1}`);
	try {
		if (latest > 0 && await isInUse((0, node_path.join)(folder, `lock.${latest}`), self, lockMs)) throw new require_cache.PapergateError(`Another process is using the queue in ${folder}. Give each its own folder, or set REDIS_URL to share a queue.`);
		await (0, node_fs_promises.writeFile)(path, JSON.stringify(self), {
			flag: "wx",
			mode: 384
		});
	} catch (error) {
		if (codeOf(error) === "ENOENT" || codeOf(error) === "EEXIST") return void 0;
		throw error;
	}
	for (const name of names) await (0, node_fs_promises.rm)((0, node_path.join)(folder, name), { force: true });
	return path;
}
async function isInUse(path, self, lockMs) {
	if (isKnownDead(await (0, node_fs_promises.readFile)(path, "utf8"), self)) return false;
	const touched = (await (0, node_fs_promises.stat)(path)).mtimeMs;
	const deadline = Math.min(touched, Date.now()) + lockMs;
	while (Date.now() < deadline) {
		await (0, node_timers_promises.setTimeout)(WATCH_MS);
		if ((await (0, node_fs_promises.stat)(path)).mtimeMs !== touched) return true;
	}
	return false;
}
function isKnownDead(lockText, self) {
	try {
		const owner = parseStored(lockText, ownerSchema);
		if (owner.scope !== self.scope) return false;
		if (owner.pid === self.pid) return owner.start !== self.start;
		process.kill(owner.pid, 0);
		return false;
	} catch (error) {
		return codeOf(error) === "ESRCH";
	}
}
function keepAlive(path, lockMs, onLost) {
	let isHeld = true;
	const stop = () => {
		isHeld = false;
		clearInterval(heartbeat);
	};
	const touch = () => (0, node_fs_promises.utimes)(path, new Date(), new Date()).catch((error) => {
		if (!isHeld || codeOf(error) !== "ENOENT") return;
		stop();
		onLost();
	});
	const heartbeat = setInterval(touch, Math.min(lockMs / 4, 1e3));
	return async () => {
		if (!isHeld) return;
		stop();
		await (0, node_fs_promises.rm)(path, { force: true });
	};
}
function codeOf(error) {
	return error.code;
}
// src/app/queue/memory-lanes.ts
var MemoryLanes = class {
	#lanes = new Map();
	#held = new Set();
	#lastTurnOf = new Map();
	#turns = 0;
	get size() {
		return [...this.#lanes.values()].reduce((sum, jobs) => sum + jobs.length, 0);
	}
	push(spooled) {
		const { lane, replaces } = spooled.job;
		const jobs = this.#lanes.get(lane) ?? [];
		const isReplaced = (other) => !!replaces && other.job.replaces === replaces && !other.hasStarted;
		this.#lanes.set(lane, [...jobs.filter((other) => !isReplaced(other)), spooled]);
		return jobs.filter(isReplaced);
	}
	take() {
		const lastTurn = ({ job }) => this.#lastTurnOf.get(job.tenant) ?? 0;
		let next;
		for (const [lane, [first]] of this.#lanes) {
			if (!first || this.#held.has(lane)) continue;
			if (!next || (lastTurn(first) - lastTurn(next) || first.sequence - next.sequence) < 0) next = first;
		}
		if (!next) return void 0;
		this.hold(next.job.lane);
		this.#lastTurnOf.set(next.job.tenant, ++this.#turns);
		return next;
	}
	hold(lane) {
		this.#held.add(lane);
	}
	release(lane) {
		this.#held.delete(lane);
	}
	removeFirst(lane) {
		const jobs = this.#lanes.get(lane);
		jobs?.shift();
		if (!jobs?.length) this.#lanes.delete(lane);
		this.release(lane);
	}
};
// src/app/queue/durable-folder.ts
const UNFINISHED = ".tmp";
function coalesced(action) {
	let current = Promise.resolve();
	let next;
	return () => {
		next ??= current.then(() => {
			next = void 0;
			return action();
		});
		current = next.catch(() => void 0);
		return next;
	};
}
var DurableFolder = class {
	#path;
	#onProblem;
	#sync = coalesced(() => syncFolder(this.#path));
	constructor(path, onProblem) {
		this.#path = path;
		this.#onProblem = onProblem;
	}
	async open() {
		await (0, node_fs_promises.mkdir)(this.#path, {
			recursive: true,
			mode: 448
		});
		await syncFolder((0, node_path.dirname)(this.#path));
		const names = await (0, node_fs_promises.readdir)(this.#path);
		for (const name of names) if (name.endsWith(UNFINISHED)) await this.remove(name);
		return names.filter((name) => !name.endsWith(UNFINISHED)).sort();
	}
	async write(name, text) {
		const path = (0, node_path.join)(this.#path, name);
		try {
			await (0, node_fs_promises.writeFile)(path + UNFINISHED, text, {
				mode: 384,
				flush: true
			});
			await (0, node_fs_promises.rename)(path + UNFINISHED, path);
		} catch (error) {
			await this.remove(name + UNFINISHED);
			throw error;
		}
		await this.#sync();
	}
	async read(name, schema) {
		const path = (0, node_path.join)(this.#path, name);
		try {
			return parseStored(new TextDecoder().decode(await (0, node_fs_promises.readFile)(path)), schema);
		} catch (error) {
			const aside = (0, node_path.join)((0, node_path.dirname)(this.#path), "set-aside", `${(0, node_path.basename)(this.#path)}-${Date.now()}-${name}`);
			const fate = await (0, node_fs_promises.mkdir)((0, node_path.dirname)(aside), {
				recursive: true,
				mode: 448
			}).then(() => (0, node_fs_promises.rename)(path, aside)).then(() => `It is now ${aside}.`, (cause) => `It cannot be moved: ${require_cache.messageOf(cause)}`);
			this.#onProblem(`Cannot use ${path}: ${require_cache.messageOf(error)}. ${fate}`);
			return;
		}
	}
	remove(name) {
		return (0, node_fs_promises.rm)((0, node_path.join)(this.#path, name), {
			force: true,
			recursive: true
		});
	}
};
async function syncFolder(path) {
	if (process.platform === "win32") return;
	const handle = await (0, node_fs_promises.open)(path, "r");
	await handle.sync().finally(() => handle.close());
}
// src/app/queue/spool.ts
const spooledSchema = storedJobSchema.extend({
	sequence: require_vendor_zod.int().nonnegative(),
	attempts: require_vendor_zod.int().nonnegative(),
	hasStarted: require_vendor_zod.boolean(),
	notBefore: require_vendor_zod.number$1()
});
const tallySchema = require_vendor_zod.object({
	name: require_vendor_zod.string$1(),
	value: require_vendor_zod.number$1(),
	changed: require_vendor_zod.number$1()
});
const talliesSchema = require_vendor_zod.object({
	version: require_vendor_zod.literal(1),
	tallies: require_vendor_zod.array(tallySchema)
});
const TALLIES = "all.json";
const SEEN_NAME = /^v1-(\d+)-(\w+)$/;
var Spool = class {
	#jobFolder;
	#seenFolder;
	#tallyFolder;
	#seen = new Map();
	#tallies = new Map();
	#saveTallies = coalesced(() => this.#tallyFolder.write(TALLIES, JSON.stringify({
		version: 1,
		tallies: [...this.#tallies.values()]
	})));
	#sequence = 0;
	constructor({ folder, onProblem }) {
		this.#jobFolder = new DurableFolder((0, node_path.join)(folder, "jobs"), onProblem);
		this.#seenFolder = new DurableFolder((0, node_path.join)(folder, "seen"), onProblem);
		this.#tallyFolder = new DurableFolder((0, node_path.join)(folder, "tallies"), onProblem);
	}
	async load() {
		for (const name of await this.#seenFolder.open()) {
			const [, time, digest] = SEEN_NAME.exec(name) ?? [];
			if (digest) this.#seen.set(digest, Number(time));
		}
		if ((await this.#tallyFolder.open()).includes(TALLIES)) {
			const stored = await this.#tallyFolder.read(TALLIES, talliesSchema);
			for (const tally of stored?.tallies ?? []) this.#tallies.set(tally.name, tally);
		}
		const jobs = [];
		for (const name of await this.#jobFolder.open()) {
			const stored = await this.#jobFolder.read(name, spooledSchema);
			if (!stored) continue;
			this.#sequence = Math.max(this.#sequence, stored.sequence);
			if (this.isOver(stored.job.id)) await this.#jobFolder.remove(name);
			else jobs.push({
				...stored,
				name
			});
		}
		await this.#prune();
		return jobs.sort((a, b) => a.sequence - b.sequence);
	}
	isOver(id) {
		return this.#seen.has(require_cache.digestOf(id));
	}
	async create(job) {
		const sequence = ++this.#sequence;
		const name = `${String(sequence).padStart(12, "0")}-${require_cache.digestOf(job.id)}.json`;
		const spooled = {
			...toStored(job),
			sequence,
			attempts: 0,
			hasStarted: false,
			notBefore: 0,
			name
		};
		await this.save(spooled);
		return spooled;
	}
	save({ name, ...stored }) {
		return this.#jobFolder.write(name, JSON.stringify(stored));
	}
	async retire({ name, job }) {
		const [digest, time] = [require_cache.digestOf(job.id), Date.now()];
		this.#seen.set(digest, time);
		await this.#seenFolder.write(seenName(digest, time), "");
		await this.#jobFolder.remove(name);
		await this.#prune();
	}
	async tally(name, amount) {
		for (const tally of this.#tallies.values()) if (isForgotten(tally.changed)) this.#tallies.delete(tally.name);
		const value = (this.#tallies.get(name)?.value ?? 0) + amount;
		this.#tallies.set(name, {
			name,
			value,
			changed: Date.now()
		});
		await this.#saveTallies();
		return value;
	}
	async #prune() {
		for (const [digest, time] of this.#seen) {
			if (!isForgotten(time)) return;
			this.#seen.delete(digest);
			await this.#seenFolder.remove(seenName(digest, time));
		}
	}
};
function seenName(digest, time) {
	return `v1-${time}-${digest}`;
}
function isForgotten(time) {
	return Date.now() - time > MEMORY_SECONDS * 1e3;
}
// src/app/queue/embedded.ts
var EmbeddedQueue = class EmbeddedQueue {
	kind = "embedded";
	#options;
	#spool;
	#lanes = new MemoryLanes();
	#accepted = new Map();
	#running = new Set();
	#pending = new Set();
	#lastAdd = Promise.resolve();
	#worker;
	#unlock;
	#state = "open";
	constructor(options) {
		this.#options = options;
		this.#spool = new Spool(options);
	}
	static async open(options) {
		const queue = new EmbeddedQueue(options);
		try {
			await (0, node_fs_promises.mkdir)(options.folder, {
				recursive: true,
				mode: 448
			});
			queue.#unlock = await lockFolder(options.folder, options.lockSeconds * 1e3, () => queue.#loseFolder());
			for (const spooled of await queue.#spool.load()) queue.#restore(spooled);
			return queue;
		} catch (error) {
			await queue.close();
			throw error instanceof require_cache.PapergateError ? error : queue.#unusable(error);
		}
	}
	async add(job) {
		this.#assertOpen();
		const original = this.#accepted.get(job.id);
		if (original || this.#spool.isOver(job.id)) {
			await original;
			return false;
		}
		const added = Promise.allSettled([this.#spool.create(job), this.#lastAdd]).then(([write]) => {
			if (write.status === "fulfilled") return this.#enqueue(write.value);
			this.#accepted.delete(job.id);
			throw this.#unusable(write.reason);
		});
		this.#accepted.set(job.id, added);
		this.#lastAdd = added;
		await this.#track(added);
		return true;
	}
	work(handler, concurrency) {
		this.#worker = {
			handler,
			concurrency
		};
		this.#fillSlots();
	}
	async counts() {
		this.#assertOpen();
		return {
			waiting: this.#lanes.size - this.#running.size,
			running: this.#running.size
		};
	}
	async tally(name, amount) {
		if (this.#state === "lost" || this.#running.size === 0) this.#assertOpen();
		return this.#track(this.#spool.tally(name, amount)).catch((error) => {
			throw this.#unusable(error);
		});
	}
	async close() {
		if (this.#state === "open") this.#stop("closed");
		while (this.#pending.size > 0) await Promise.allSettled(this.#pending);
		await this.#unlock?.();
	}
	#restore(spooled) {
		if (this.#accepted.has(spooled.job.id)) return;
		this.#accepted.set(spooled.job.id, Promise.resolve());
		this.#enqueue(spooled);
		if (spooled.notBefore > Date.now()) this.#pause(spooled);
	}
	#enqueue(spooled) {
		for (const replaced of this.#lanes.push(spooled)) this.#track(this.#retire(replaced));
		this.#fillSlots();
	}
	#fillSlots() {
		while (this.#state === "open" && this.#worker && this.#running.size < this.#worker.concurrency) {
			const spooled = this.#lanes.take();
			if (!spooled) return;
			this.#track(this.#run(spooled, this.#worker.handler));
		}
	}
	async #run(spooled, handler) {
		const turn = new AbortController();
		this.#running.add(turn);
		spooled.hasStarted = true;
		const attempt = ++spooled.attempts;
		await this.#record(spooled, () => this.#spool.save(spooled));
		const outcome = await runAttempt(handler, spooled.job, {
			attempt,
			signal: turn.signal
		}, this.#options);
		if (outcome.kind === "over") {
			await this.#retire(spooled);
			this.#lanes.removeFirst(spooled.job.lane);
		} else {
			if (outcome.kind === "failed") spooled.notBefore = Date.now() + outcome.pauseMs;
			else spooled.attempts--;
			await this.#record(spooled, () => this.#spool.save(spooled));
			this.#pause(spooled);
		}
		this.#running.delete(turn);
		this.#fillSlots();
	}
	#pause({ job, notBefore }) {
		this.#lanes.hold(job.lane);
		const resume = () => {
			this.#lanes.release(job.lane);
			this.#fillSlots();
		};
		setTimeout(resume, Math.max(0, notBefore - Date.now())).unref();
	}
	async #retire(spooled) {
		await this.#record(spooled, () => this.#spool.retire(spooled));
		this.#accepted.delete(spooled.job.id);
	}
	async #record({ job }, write) {
		if (this.#state === "lost") return;
		await write().catch((error) => this.#options.onProblem(this.#unusable(error).message, job));
	}
	#track(promise) {
		const forget = () => this.#pending.delete(promise);
		this.#pending.add(promise);
		promise.then(forget, forget);
		return promise;
	}
	#loseFolder() {
		this.#stop("lost");
		this.#options.onProblem(this.#stopped().message);
	}
	#stop(state) {
		this.#state = state;
		for (const turn of this.#running) turn.abort(this.#stopped());
	}
	#assertOpen() {
		if (this.#state !== "open") throw this.#stopped();
	}
	#stopped() {
		if (this.#state !== "lost") return new require_cache.PapergateError("The queue is closed.");
		return new require_cache.PapergateError(`This process has lost its lock on the queue in ${this.#options.folder}. Restart it.`);
	}
	#unusable(error) {
		return new require_cache.PapergateError(`Cannot keep the queue in ${this.#options.folder}: ${require_cache.messageOf(error)}`);
	}
};
// src/app/queue/open.ts
async function openQueue(options) {
	if (!options.redisUrl) return EmbeddedQueue.open(options);
	const { BullQueue } = await Promise.resolve().then(() => require("./app.queue.bullmq.js"));
	return BullQueue.open(options.redisUrl, options);
}
// src/app/registration.ts
var import_dist = require_rolldown_runtime.__toESM(require_vendor_yaml.require_dist(), 1);
const WEBHOOK_PATH = "/api/github/webhooks";
async function register(settings, log) {
	const { publicUrl, dataFolder, apiUrl } = settings;
	if (publicUrl === void 0) throw new require_cache.PapergateError("The App is not registered yet. Set PAPERGATE_URL to the address at which GitHub can reach this server, and start it again; or set APP_ID, PRIVATE_KEY and WEBHOOK_SECRET.");
	const state = (0, node_crypto.randomBytes)(16).toString("hex");
	let registered;
	const answer = async (request, response) => {
		const { pathname, searchParams } = new URL(request.url ?? "/", "http://localhost");
		const code = searchParams.get("code");
		if (pathname === "/healthz") return void response.end(JSON.stringify({ status: "unregistered" }));
		if (searchParams.get("state") !== state) return void response.writeHead(403).end("Open the address in the server's log.\n");
		if (code === null) return void response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(pageFor(settings, state));
		const { url, ...credentials } = await require_app_identity.convertManifest(apiUrl, code);
		saveCredentials(credentials, dataFolder);
		registered = credentials;
		response.writeHead(302, { location: `${url}/installations/new` }).end(() => server.close().closeAllConnections());
	};
	const server = (0, node_http.createServer)((request, response) => {
		answer(request, response).catch((error) => {
			log.error(require_cache.messageOf(error));
			response.writeHead(502, { "content-type": "text/plain" }).end(`${require_cache.messageOf(error)}\n`);
		});
	});
	await (0, node_events.once)(server.listen(settings.port, settings.host), "listening");
	log.warn(`The App is not registered. Open ${publicUrl}/register?state=${state}`);
	await (0, node_events.once)(server, "close");
	return registered;
}
function pageFor({ publicUrl, serverUrl, organisation }, state) {
	const manifest = {
		...(0, import_dist.parse)((0, node_fs.readFileSync)((0, node_path.join)(require_cache.installationRoot(), "app.yml"), "utf8")),
		url: publicUrl,
		hook_attributes: { url: `${publicUrl}${WEBHOOK_PATH}` },
		redirect_url: `${publicUrl}/register`
	};
	const quoted = (text) => `"${text.replaceAll("&", "&amp;").replaceAll("\"", "&quot;")}"`;
	return `<!doctype html>
<title>Register Papergate</title>
<h1>Papergate</h1>
<p>GitHub will ask for a name for your private App, and then where to install it.</p>
<form method="post" action=${quoted(`${serverUrl}${organisation ? `/organizations/${organisation}` : ""}/settings/apps/new?state=${state}`)}>
<input type="hidden" name="manifest" value=${quoted(JSON.stringify(manifest))}>
<button>Register the App</button>
</form>
`;
}
// src/app/settings.ts
const address = require_vendor_zod.url({ protocol: /^https?$/ }).transform((url) => url.replace(/\/+$/, ""));
const count = require_vendor_zod.number().int().min(0);
const seconds = require_vendor_zod.number().positive();
const variablesSchema = require_vendor_zod.object({
	HOST: require_vendor_zod.string$1().default("localhost"),
	PORT: count.min(1).max(65535).default(3e3),
	LOG_LEVEL: require_vendor_zod._enum([
		"trace",
		"debug",
		"info",
		"warn",
		"error",
		"fatal"
	]).default("info"),
	GHE_HOST: require_vendor_zod.string$1().optional(),
	GHE_PROTOCOL: require_vendor_zod._enum(["http", "https"]).default("https"),
	GH_ORG: require_vendor_zod.string$1().regex(/^[\w-]+$/).optional(),
	GITHUB_SERVER_URL: address.optional(),
	GITHUB_API_URL: address.optional(),
	GITHUB_GRAPHQL_URL: address.optional(),
	REDIS_URL: require_vendor_zod.url({ protocol: /^rediss?$/ }).optional(),
	PAPERGATE_URL: address.optional(),
	PAPERGATE_DATA: require_vendor_zod.string$1().optional(),
	PAPERGATE_INSTALLATIONS: require_vendor_zod.string$1().optional(),
	PAPERGATE_WORKERS: count.default(2),
	PAPERGATE_DAILY_TOKENS: count.default(5e6),
	PAPERGATE_TEX: require_vendor_zod._enum(["container", "none"]).default("container"),
	PAPERGATE_IMAGE: require_vendor_zod.string$1().optional(),
	PAPERGATE_LOCK_SECONDS: seconds.default(30),
	PAPERGATE_RETRY_SECONDS: seconds.default(30)
});
function appSettingsFrom(environment) {
	const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim()));
	const parsed = variablesSchema.safeParse(given);
	if (!parsed.success) throw new require_cache.PapergateError(parsed.error.issues.map(({ path, message }) => `${String(path[0])}: ${message}`).join("\n"));
	const model = require_core.modelSettingsFrom(environment);
	require_notices.noticeUrlFrom(environment.PAPERGATE_NOTIFY_URL);
	const set = parsed.data;
	const enterprise = set.GHE_HOST && `${set.GHE_PROTOCOL}://${set.GHE_HOST}`;
	const besideApi = set.GITHUB_API_URL?.replace("//api.", "//").replace(/\/api\/v3$/, "");
	const serverUrl = set.GITHUB_SERVER_URL ?? enterprise ?? besideApi ?? "https://github.com";
	const usualFolder = (0, node_path.join)(environment.XDG_STATE_HOME || (0, node_path.join)((0, node_os.homedir)(), ".local", "state"), "papergate");
	return {
		host: set.HOST,
		port: set.PORT,
		logLevel: set.LOG_LEVEL,
		serverUrl,
		apiUrl: set.GITHUB_API_URL ?? (serverUrl === "https://github.com" ? "https://api.github.com" : `${serverUrl}/api/v3`),
		graphqlUrl: set.GITHUB_GRAPHQL_URL,
		publicUrl: set.PAPERGATE_URL,
		organisation: set.GH_ORG,
		redisUrl: set.REDIS_URL,
		dataFolder: (0, node_path.resolve)(set.PAPERGATE_DATA ?? usualFolder),
		allowed: set.PAPERGATE_INSTALLATIONS?.toLowerCase().split(/[\s,]+/).filter(Boolean),
		workers: set.PAPERGATE_WORKERS,
		dailyTokens: model && set.PAPERGATE_DAILY_TOKENS,
		tex: set.PAPERGATE_TEX,
		image: set.PAPERGATE_IMAGE,
		lockSeconds: set.PAPERGATE_LOCK_SECONDS,
		retrySeconds: set.PAPERGATE_RETRY_SECONDS
	};
}
// src/app/purse.ts
var Purse = class {
	spent = 0;
	#queue;
	#dailyTokens;
	#today = `tokens-${new Date().toISOString().slice(0, 10)}`;
	constructor(queue, dailyTokens) {
		this.#queue = queue;
		this.#dailyTokens = dailyTokens;
	}
	async left() {
		return this.#dailyTokens && Math.max(0, this.#dailyTokens - await this.#queue.tally(this.#today, 0));
	}
	async reserve(tokens) {
		if (await this.#queue.tally(this.#today, tokens) <= this.#dailyTokens) return true;
		await this.#queue.tally(this.#today, -tokens);
		return false;
	}
	async settle(reserved, spent) {
		this.spent += spent;
		await this.#queue.tally(this.#today, spent - reserved);
	}
};
// src/app/supervisor.ts
const JOB_MILLISECONDS = 33e5;
const GRACE_MILLISECONDS = 5e3;
const MOST_TOKENS_FOR_A_JOB = 1e6;
const FOR_AN_AUDIT = {
	contents: "read",
	checks: "write",
	pull_requests: "write"
};
const FOR_A_COMMAND = {
	...FOR_AN_AUDIT,
	contents: "write",
	issues: "write"
};
var Supervisor = class {
	#settings;
	#apps;
	#queue;
	#log;
	#identity;
	constructor(settings, apps, queue, log) {
		this.#settings = settings;
		this.#apps = apps;
		this.#queue = queue;
		this.#log = log;
	}
	handle = async (job, turn) => {
		const { serverUrl, apiUrl, graphqlUrl, tex, image, allowed, dataFolder } = this.#settings;
		const work = workSchema.parse(job.payload);
		const log = this.#log.child({
			job: job.id,
			repository: work.repository.name,
			attempt: turn.attempt
		});
		this.#identity ??= await require_app_identity.identityOf(this.#apps);
		const { login, owner } = this.#identity;
		if (allowed === void 0 && owner !== void 0 && !isOwnedBy(work, owner)) return log.warn(`Ignored. Without PAPERGATE_INSTALLATIONS, only the repositories of ${owner} are served.`);
		const started = Date.now();
		const cleanUps = [];
		try {
			const folder = await jobFolder((0, node_path.join)(dataFolder, "jobs"), job);
			cleanUps.push(() => (0, node_fs_promises.rm)(folder, {
				recursive: true,
				force: true,
				maxRetries: 3
			}));
			const permissions = work.task.kind === "command" ? FOR_A_COMMAND : FOR_AN_AUDIT;
			const token = await require_app_identity.tokenFor(this.#apps, work.installation, work.repository.id, permissions);
			cleanUps.push(() => require_app_identity.revokeToken(apiUrl, token));
			const purse = new Purse(this.#queue, this.#settings.dailyTokens ?? 0);
			const tokens = Math.min(await purse.left(), MOST_TOKENS_FOR_A_JOB);
			const assignment = {
				serverUrl,
				apiUrl,
				graphqlUrl,
				tex,
				image,
				folder,
				cache: (0, node_path.join)(dataFolder, "cache", String(work.repository.id)),
				id: job.id,
				work,
				token,
				login,
				tokens,
				willRetry: !turn.isLast
			};
			const unreachable = (error) => {
				log.warn(require_cache.messageOf(error));
				return false;
			};
			const run = (isHopeless) => runProcess({
				...assignment,
				isHopeless
			}, turn.signal, async (tidings) => {
				if (tidings.kind === "log") log[tidings.level](tidings.message);
				if (tidings.kind === "settle") await purse.settle(tidings.reserved, tidings.spent).catch(unreachable);
				if (tidings.kind !== "reserve") return void 0;
				return {
					ticket: tidings.ticket,
					isGranted: await purse.reserve(tidings.tokens).catch(unreachable)
				};
			});
			let last = await run(turn.attempt > 3);
			if (last === void 0 && turn.attempt === 3 && !turn.signal.aborted) last = await run(true);
			if (last?.kind !== "done") throw new Error(last?.kind === "failed" ? last.message : "The job's process died.");
			log.info({
				outcome: last.outcome,
				milliseconds: Date.now() - started,
				tokens: purse.spent
			}, "Finished");
		} finally {
			for (const cleanUp of cleanUps) await cleanUp().catch((error) => log.warn(require_cache.messageOf(error)));
		}
	};
};
function isOwnedBy({ repository }, owner) {
	return repository.name.toLowerCase().startsWith(`${owner.toLowerCase()}/`);
}
async function jobFolder(parent, { id }) {
	const prefix = `${require_cache.digestOf(id, 12)}-`;
	await (0, node_fs_promises.mkdir)(parent, { recursive: true });
	for (const name of await (0, node_fs_promises.readdir)(parent)) {
		const age = Date.now() - ((await (0, node_fs_promises.stat)((0, node_path.join)(parent, name)).catch(() => void 0))?.mtimeMs ?? Date.now());
		if (name.startsWith(prefix) || age > 2 * JOB_MILLISECONDS) await (0, node_fs_promises.rm)((0, node_path.join)(parent, name), {
			recursive: true,
			force: true,
			maxRetries: 3
		});
	}
	return (0, node_fs_promises.mkdtemp)((0, node_path.join)(parent, prefix));
}
function lowerPriority(pid) {
	try {
		(0, node_os.setPriority)(pid, node_os.constants.priority.PRIORITY_BELOW_NORMAL);
	} catch {}
}
async function runProcess(assignment, stop, hear) {
	stop.throwIfAborted();
	const { folder, work } = assignment;
	const inherited = Object.entries(process.env).filter(([name]) => !SECRET_VARIABLES.includes(name));
	const own = {
		TMPDIR: folder,
		PAPERGATE_CACHE: (0, node_path.join)(folder, "cache"),
		GITHUB_REPOSITORY: work.repository.name
	};
	const child = require_vendor_execa.execaNode((0, node_path.join)(require_cache.installationRoot(), "dist", "app.js"), ["--job"], {
		env: {
			...Object.fromEntries(inherited),
			...own
		},
		extendEnv: false,
		nodeOptions: [],
		stdio: [
			"ignore",
			"ignore",
			"pipe"
		],
		serialization: "json",
		buffer: false,
		reject: false,
		cleanup: false,
		cancelSignal: stop,
		timeout: JOB_MILLISECONDS,
		forceKillAfterDelay: GRACE_MILLISECONDS
	});
	child.once("spawn", () => lowerPriority(child.pid));
	child.stderr.on("data", (text) => hear({
		kind: "log",
		level: "warn",
		message: text.toString().trim()
	}));
	const send = (message) => child.send(message, () => {});
	let last;
	child.on("message", (tidings) => {
		if (tidings === "ready") send(assignment);
		else if (tidings.kind === "done" || tidings.kind === "failed") last = tidings;
		else hear(tidings).then((grant) => grant && send(grant));
	});
	await child;
	return last;
}
// src/app/serve.ts
const UNLOGGED = [
	"event.payload",
	"err.event",
	"err.aggregateErrors",
	"err.errors",
	"req.headers"
];
async function serve() {
	const settings = appSettingsFrom(process.env);
	const { host, port, apiUrl, dataFolder, redisUrl, lockSeconds, retrySeconds, workers } = settings;
	const log = (0, import_pino.pino)({
		name: "papergate",
		level: settings.logLevel,
		redact: {
			paths: [...UNLOGGED],
			remove: true
		}
	});
	(0, node_fs.mkdirSync)(dataFolder, {
		recursive: true,
		mode: 448
	});
	const credentials = credentialsFrom(process.env, dataFolder) ?? await register(settings, log);
	const queue = await openQueue({
		folder: (0, node_path.join)(dataFolder, "queue"),
		redisUrl,
		lockSeconds,
		retrySeconds,
		onProblem: (message, job) => log.error({ job: job?.id }, message)
	});
	const Octokit = require_vendor_probot.ProbotOctokit.defaults({
		throttle: { enabled: false },
		retry: { enabled: false }
	});
	const App = require_vendor_probot.Probot.defaults({
		...credentials,
		baseUrl: apiUrl,
		log,
		Octokit
	});
	const server = new require_vendor_probot.Server({
		host,
		port,
		log,
		webhookPath: WEBHOOK_PATH,
		enableStaticFiles: false,
		Probot: App
	});
	const stop = async () => void await Promise.allSettled([server.stop(), queue.close()]);
	try {
		let supervisor;
		await server.load(async (probot, { addHandler }) => {
			probot.onAny((delivery) => store(delivery, queue, settings, log));
			addHandler((request, response) => answerHealth(request, response, queue));
			supervisor = new Supervisor(settings, (await probot.auth()).rest.apps, queue, log);
		});
		await server.start();
		if (supervisor && workers > 0) queue.work(supervisor.handle, workers);
	} catch (error) {
		await stop();
		throw error;
	}
	log.info({
		version: require_cache.version(),
		queue: queue.kind,
		workers
	}, "Ready");
	for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void stop().then(() => process.exit(0)));
}
async function store(delivery, queue, { allowed }, log) {
	const about = {
		delivery: delivery.id,
		event: delivery.name
	};
	const job = jobFrom(delivery, allowed);
	if (typeof job === "string") log.info(about, `Ignored. ${job}`);
	else log.info({
		...about,
		job: job.id
	}, await queue.add(job) ? "Queued" : "Ignored. It has been queued before.");
}
async function answerHealth(request, response, queue) {
	if (request.url?.split("?")[0] !== "/healthz") return false;
	const health = await queue.counts().then((counts) => ({
		status: "ok",
		...counts
	}), (error) => ({
		status: "failing",
		cause: require_cache.messageOf(error)
	}));
	response.writeHead(health.status === "ok" ? 200 : 503, { "content-type": "application/json" });
	response.end(JSON.stringify({
		version: 1,
		queue: queue.kind,
		...health
	}));
	return true;
}
exports.MEMORY_SECONDS = MEMORY_SECONDS;
exports.parseStored = parseStored;
exports.runAttempt = runAttempt;
exports.serve = serve;
exports.storedJobSchema = storedJobSchema;
exports.toStored = toStored;
