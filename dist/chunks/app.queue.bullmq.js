"use strict";
let node_timers_promises = require("node:timers/promises");
const require_vendor_bullmq = require("../vendor/bullmq.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_cache = require("./cache.js");
const require_serve = require("./app.serve.js");
const require_vendor_ioredis = require("../vendor/ioredis.js");
// src/app/queue/redis-connection.ts
var import_cjs = require_vendor_bullmq.require_cjs();
var import_built = require_vendor_ioredis.require_built();
const PATIENCE_MS = 3e3;
var RedisConnection = class {
	prompt;
	patient;
	#host;
	#secrets;
	constructor(url) {
		const { host, secrets } = readUrl(url);
		this.#host = host;
		this.#secrets = secrets;
		const shared = {
			lazyConnect: true,
			retryStrategy: (times) => Math.min(times * 100, 1e3)
		};
		this.prompt = new import_built.Redis(url, {
			...shared,
			enableOfflineQueue: false,
			maxRetriesPerRequest: 0,
			commandTimeout: PATIENCE_MS
		});
		this.patient = new import_built.Redis(url, {
			...shared,
			maxRetriesPerRequest: null
		});
	}
	async open(onProblem) {
		let cause;
		for (const client of [this.prompt, this.patient]) client.on("error", (error) => cause ??= error);
		try {
			await this.prompt.connect();
			await this.patient.connect();
			if (cause) throw cause;
		} catch (error) {
			this.close();
			throw this.explain(cause ?? error);
		}
		let wasReady = true;
		this.prompt.on("ready", () => wasReady = true);
		this.prompt.on("reconnecting", () => {
			if (wasReady) onProblem(`Lost the connection to Redis at ${this.#host}. Trying again until it is back.`);
			wasReady = false;
		});
	}
	get isReady() {
		return this.prompt.status === "ready" && this.patient.status === "ready";
	}
	async promptly(request) {
		try {
			if (this.prompt.status !== "ready") throw new Error("it cannot be reached");
			return await request(this.prompt);
		} catch (error) {
			throw this.explain(error);
		}
	}
	explain(error) {
		const reason = require_cache.messageOf(error instanceof AggregateError ? error.errors[0] : error);
		const redacted = this.#secrets.reduce((text, secret) => text.replaceAll(secret, "***"), reason);
		return new require_cache.PapergateError(`Cannot use Redis at ${this.#host}: ${redacted}`);
	}
	close() {
		this.prompt.disconnect();
		this.patient.disconnect();
	}
};
function readUrl(text) {
	try {
		const { protocol, host, pathname, search, hash, password, searchParams } = new URL(text);
		if (/^rediss?:$/.test(protocol) && host && /^\/?\d*$/.test(pathname) && !hash && !search.includes("@")) return {
			host,
			secrets: [
				password,
				decodeURIComponent(password),
				...searchParams.getAll("password")
			].filter(Boolean)
		};
	} catch {}
	throw new require_cache.PapergateError("REDIS_URL must look like redis://user:password@host:6379/0, or rediss:// for TLS, with the password percent-encoded.");
}
// src/app/queue/redis-lanes.ts
const KEY_PREFIX = "papergate:v1";
const PRELUDE = `
local call = redis.call
local function key(...) return '${KEY_PREFIX}:' .. table.concat({...}, ':') end
local function now()
  local time = call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end
local function first(lane)
  local number = call('LINDEX', key('lane', lane), 0)
  if number then return number, call('HGET', key('job', number), 'tenant') end
end
local function offer(lane)
  local number, tenant = first(lane)
  if not number or call('SISMEMBER', key('held'), lane) == 1 then return 0 end
  call('ZADD', key('ready', tenant), number, lane)
  -- Tenants that have had no turn come before all others, oldest first.
  call('ZADD', key('tenants'), 'NX', call('HGET', key('turns'), tenant) or number - 1e13, tenant)
  return 1
end
local function withdraw(lane)
  local number, tenant = first(lane)
  if not number then return end
  call('ZREM', key('ready', tenant), lane)
  if call('EXISTS', key('ready', tenant)) == 0 then call('ZREM', key('tenants'), tenant) end
end
local function release(lane)
  call('SREM', key('held'), lane)
  return offer(lane)
end
local function endPauses()
  for _, lane in ipairs(call('ZRANGEBYSCORE', key('paused'), '-inf', now())) do
    call('ZREM', key('paused'), lane)
    release(lane)
  end
end
local function drop(lane, number)
  call('LREM', key('lane', lane), 1, number)
  call('DEL', key('job', number))
  call('DECR', key('size'))
end
`;
const ADD = `
local id, lane, tenant, mark, stored = unpack(ARGV)
if not call('SET', key('seen', id), 1, 'NX', 'EX', ${require_serve.MEMORY_SECONDS}) then return 0 end
withdraw(lane)
if mark ~= '' then
  for _, number in ipairs(call('LRANGE', key('lane', lane), 0, -1)) do
    local other = call('HMGET', key('job', number), 'mark', 'attempts')
    if other[1] == mark and not other[2] then drop(lane, number) end
  end
end
local number = call('INCR', key('sequence'))
call('HSET', key('job', number), 'stored', stored, 'lane', lane, 'tenant', tenant, 'mark', mark)
call('RPUSH', key('lane', lane), number)
call('INCR', key('size'))
offer(lane)
return 1`;
const CLAIM = `
local ticket, token = unpack(ARGV)
-- A request that an outage held up must not take the job from the ticket's next holder.
if call('GET', ticket .. ':lock') ~= token then return nil end
local number = call('HGET', key('running'), ticket)
if not number then
  endPauses()
  local tenant = call('ZRANGE', key('tenants'), 0, 0)[1]
  if not tenant then return nil end
  local lane = call('ZRANGE', key('ready', tenant), 0, 0)[1]
  local turn = call('INCR', key('sequence'))
  call('HSET', key('turns'), tenant, turn)
  call('ZADD', key('tenants'), turn, tenant)
  withdraw(lane)
  call('SADD', key('held'), lane)
  number = first(lane)
  call('HSET', key('running'), ticket, number)
end
local job = key('job', number)
-- The same token is the same request, sent again after a reconnection.
if call('HGET', job, 'token') ~= token then
  call('HSET', job, 'token', token)
  call('HINCRBY', job, 'attempts', 1)
end
return call('HMGET', job, 'stored', 'attempts')`;
const SETTLE = `
local ticket, token, ending, pause = unpack(ARGV)
local number = call('HGET', key('running'), ticket)
if not number then return 0 end
local job = key('job', number)
if call('HGET', job, 'token') ~= token then return 0 end
local lane = call('HGET', job, 'lane')
call('HDEL', key('running'), ticket)
-- BullMQ uses a token for one ticket after another.
call('HDEL', job, 'token')
if ending == 'retry' then
  call('ZADD', key('paused'), now() + pause, lane)
  return 1
end
if ending == 'unusable' then call('HSET', key('set-aside'), number, call('HGET', job, 'stored') or '') end
if ending == 'uncounted' then call('HINCRBY', job, 'attempts', -1) else drop(lane, number) end
return release(lane)`;
const COUNT_READY = `
endPauses()
local count = 0
for _, tenant in ipairs(call('ZRANGE', key('tenants'), 0, -1)) do count = count + call('ZCARD', key('ready', tenant)) end
return count`;
const COUNTS = `return { tonumber(call('GET', key('size')) or 0), call('HLEN', key('running')) }`;
const TALLY = `
local value = call('INCRBYFLOAT', key('tally', ARGV[1]), ARGV[2])
call('EXPIRE', key('tally', ARGV[1]), ${require_serve.MEMORY_SECONDS})
return value`;
const claimSchema = require_vendor_zod.tuple([require_vendor_zod.string$1().nullable(), require_vendor_zod.number()]).nullable();
function run(client, script, ...values) {
	return client.eval(PRELUDE + script, 0, ...values);
}
async function addJob(client, job) {
	const stored = JSON.stringify(require_serve.toStored(job));
	return await run(client, ADD, job.id, job.lane, job.tenant, job.replaces ?? "", stored) === 1;
}
async function claimJob(client, { ticket, token }) {
	const claim = claimSchema.parse(await run(client, CLAIM, ticket, token));
	return claim ? {
		stored: claim[0] ?? "",
		attempt: claim[1]
	} : void 0;
}
async function settleJob(client, { ticket, token }, ending) {
	return await run(client, SETTLE, ticket, token, ending.kind, ending.pauseMs ?? 0) === 1;
}
async function countReadyLanes(client) {
	return require_vendor_zod.number$1().parse(await run(client, COUNT_READY));
}
async function countJobs(client) {
	const [size, running] = require_vendor_zod.tuple([require_vendor_zod.number$1(), require_vendor_zod.number$1()]).parse(await run(client, COUNTS));
	return {
		waiting: size - running,
		running
	};
}
async function addToTally(client, name, amount) {
	return require_vendor_zod.number().parse(await run(client, TALLY, name, amount));
}
// src/app/queue/ticket-lock.ts
const TRUSTED_SHARE = .9;
function keepLocked(ticket, token, lockMs, turn) {
	const lose = () => turn.abort(new require_cache.PapergateError("This worker has lost its lock on the job."));
	let expiry = setTimeout(lose, lockMs * TRUSTED_SHARE).unref();
	let isWanted = true;
	let isRenewing = false;
	const renew = async () => {
		if (isRenewing) return;
		isRenewing = true;
		const asked = performance.now();
		const answer = await ticket.extendLock(token, lockMs).catch(() => void 0);
		isRenewing = false;
		if (!isWanted || answer === void 0) return;
		clearTimeout(expiry);
		if (answer === 0) lose();
		else expiry = setTimeout(lose, Math.max(0, asked + lockMs * TRUSTED_SHARE - performance.now())).unref();
	};
	const renewal = setInterval(renew, lockMs / 5).unref();
	return () => {
		isWanted = false;
		clearTimeout(expiry);
		clearInterval(renewal);
	};
}
// src/app/queue/bullmq.ts
const TICKETS = "tickets";
const ENDLESS = 2 ** 30;
var BullQueue = class BullQueue {
	kind = "bullmq";
	#options;
	#redis;
	#tickets;
	#lockMs;
	#turns = new Map();
	#attempts = new Set();
	#issuing = new Set();
	#worker;
	#sweeper;
	#isOpen = true;
	#closed;
	constructor(redis, options) {
		this.#options = options;
		this.#redis = redis;
		this.#lockMs = Math.ceil(options.lockSeconds * 1e3);
		this.#tickets = new import_cjs.Queue(TICKETS, {
			connection: redis.patient,
			prefix: KEY_PREFIX,
			defaultJobOptions: {
				removeOnComplete: true,
				attempts: ENDLESS,
				backoff: 1e3,
				stackTraceLimit: 0
			}
		});
		this.#tickets.on("error", (error) => this.#report(error));
	}
	static async open(url, options) {
		const redis = new RedisConnection(url);
		await redis.open(options.onProblem);
		const queue = new BullQueue(redis, options);
		try {
			await queue.#tickets.waitUntilReady();
		} catch (error) {
			await queue.close();
			throw redis.explain(error);
		}
		return queue;
	}
	async add(job) {
		if (!this.#isOpen) throw closedError();
		const isNew = await this.#redis.promptly((client) => addJob(client, job));
		if (isNew) this.#issueTicket();
		return isNew;
	}
	work(handler, concurrency) {
		if (!this.#isOpen) return;
		const checkMs = Math.ceil(Math.min(this.#lockMs / 5, 2e3));
		this.#worker = new import_cjs.Worker(TICKETS, (ticket, token) => this.#take(ticket, token ?? "", handler), {
			connection: this.#redis.patient,
			prefix: KEY_PREFIX,
			concurrency,
			lockDuration: this.#lockMs,
			skipLockRenewal: true,
			stalledInterval: checkMs,
			maxStalledCount: ENDLESS,
			runRetryDelay: checkMs,
			drainDelay: checkMs / 1e3
		});
		this.#worker.on("error", (error) => this.#report(error));
		this.#sweeper = setInterval(() => this.#sweep().catch((error) => this.#report(error)), checkMs);
	}
	async counts() {
		if (!this.#isOpen) throw closedError();
		return this.#redis.promptly(countJobs);
	}
	tally(name, amount) {
		return this.#redis.promptly((client) => addToTally(client, name, amount));
	}
	close() {
		this.#isOpen = false;
		this.#closed ??= this.#shutDown();
		return this.#closed;
	}
	async #shutDown() {
		clearInterval(this.#sweeper);
		for (const turn of this.#turns.keys()) turn.abort(closedError());
		await this.#worker?.pause(true);
		await Promise.allSettled(this.#attempts);
		if (this.#redis.isReady) await Promise.race([this.#handBack(), (0, node_timers_promises.setTimeout)(PATIENCE_MS, void 0, { ref: false })]);
		await this.#worker?.close(true);
		await this.#tickets.close();
		this.#redis.close();
	}
	async #handBack() {
		await Promise.allSettled([...this.#turns.values()].map(({ done }) => done));
		await Promise.allSettled(this.#issuing);
	}
	async #take(ticket, token, handler) {
		if (!this.#isOpen) throw closedError();
		const holder = {
			ticket: this.#tickets.toKey(String(ticket.id)),
			token
		};
		const turn = new AbortController();
		const unlock = keepLocked(ticket, token, this.#lockMs, turn);
		const earlier = [...this.#turns.values()].filter((other) => other.ticket === holder.ticket);
		const done = Promise.allSettled(earlier.map((other) => other.done)).then(() => this.#run(holder, handler, turn));
		this.#turns.set(turn, {
			ticket: holder.ticket,
			done
		});
		try {
			await done;
		} catch (error) {
			this.#report(error);
			throw this.#redis.explain(error);
		} finally {
			unlock();
			this.#turns.delete(turn);
		}
	}
	async #run(holder, handler, { signal }) {
		signal.throwIfAborted();
		const claim = await claimJob(this.#redis.patient, holder);
		if (!claim) return;
		const attempt = this.#attempt(claim.stored, handler, {
			attempt: claim.attempt,
			signal
		});
		this.#attempts.add(attempt);
		const ending = await attempt.finally(() => this.#attempts.delete(attempt));
		if (await settleJob(this.#redis.patient, holder, ending)) this.#issueTicket(ending.pauseMs);
	}
	async #attempt(text, handler, turn) {
		let job;
		try {
			job = require_serve.parseStored(text, require_serve.storedJobSchema).job;
		} catch (error) {
			this.#options.onProblem(`Cannot use a job in Redis: ${require_cache.messageOf(error)}. It is now in the hash ${KEY_PREFIX}:set-aside.`);
			return { kind: "unusable" };
		}
		const outcome = await require_serve.runAttempt(handler, job, turn, this.#options);
		if (outcome.kind === "over") return outcome;
		if (outcome.kind === "failed") return {
			kind: "retry",
			pauseMs: outcome.pauseMs
		};
		return { kind: this.#isOpen ? "retry" : "uncounted" };
	}
	#issueTicket(delay = 0) {
		const issued = this.#tickets.add("turn", {}, { delay }).catch((error) => this.#report(error)).finally(() => this.#issuing.delete(issued));
		this.#issuing.add(issued);
	}
	async #sweep() {
		if (!this.#redis.isReady) return;
		const ready = await countReadyLanes(this.#redis.prompt);
		if (ready === 0) return;
		const missing = ready - await this.#tickets.getWaitingCount();
		for (let issued = 0; issued < missing; issued++) this.#issueTicket();
	}
	#report(error) {
		if (this.#isOpen && this.#redis.isReady) this.#options.onProblem(this.#redis.explain(error).message);
	}
};
function closedError() {
	return new require_cache.PapergateError("The queue is closed.");
}
exports.BullQueue = BullQueue;
