import { setTimeout } from "node:timers/promises";
import { t as pLimit } from "../vendor/p-limit.js";
import { F as toJSONSchema, _ as literal, x as object } from "../vendor/zod.js";
import { n as readCached, r as writeCached } from "./cache.js";
import { n as generateText, r as output_exports, t as NoObjectGeneratedError } from "../vendor/ai.js";
import { n as APICallError } from "../vendor/ai-sdk-provider.js";
import { n as messageOf } from "./errors.js";
import { t as clipped } from "./wording.js";
import { n as estimateTokens, t as TokenBudget } from "./tokens.js";
// src/model/providers.ts
const CALL_OPTIONS = {
	openai: {
		store: false,
		strictJsonSchema: true
	},
	anthropic: { structuredOutputMode: "outputFormat" }
};
const SHARED_PREFIX = { anthropic: { cacheControl: { type: "ephemeral" } } };
async function languageModelOf({ provider, name, key, url }) {
	const access = {
		apiKey: key,
		baseURL: url
	};
	switch (provider) {
		case "openai": return (await import("./dist4.js")).createOpenAI(access).responses(name);
		case "anthropic": return (await import("./dist.js")).createAnthropic(access)(name);
		case "google": return (await import("./dist2.js")).createGoogleGenerativeAI(access)(name);
		case "compatible": {
			const { createOpenAICompatible } = await import("./dist3.js");
			return createOpenAICompatible({
				name: provider,
				apiKey: key,
				baseURL: url,
				supportsStructuredOutputs: true
			})(name);
		}
	}
}
// src/model/reply.ts
const SWALLOWED_COMMAND = /[\b\f\r\t](?=[a-z])/g;
const SWALLOWED_LETTERS = {
	"\b": "b",
	"\f": "f",
	"\r": "r",
	"	": "t"
};
function parseReply(text, schema) {
	const answer = text.replace(/^\s*<think>[\s\S]*?<\/think>/, "");
	const json = answer.slice(answer.indexOf("{"), answer.lastIndexOf("}") + 1);
	const restore = (_, value) => typeof value === "string" ? value.replace(SWALLOWED_COMMAND, (found) => `\\${SWALLOWED_LETTERS[found]}`) : value;
	try {
		return schema.safeParse(JSON.parse(json, restore)).data;
	} catch {
		return;
	}
}
// src/model/call.ts
const REFUSAL = /"refusal":\s*"|"type":\s*"refusal"/;
const NO_CREDIT = /insufficient_quota|credit balance|billing/i;
const TOO_LONG = /context[_ ](length|window|size)|(prompt|input) is too long|token count.*exceeds/i;
const BAD_KEY = /API[_ ]key/i;
Object.assign(globalThis, { AI_SDK_LOG_WARNINGS: false });
function promptTokens({ system, shared = "", task }) {
	return estimateTokens(system + shared + task);
}
async function callModel(model, prompt, limits) {
	const { system, shared, task, schema } = prompt;
	const abortSignal = AbortSignal.timeout(limits.timeoutSeconds * 1e3);
	try {
		const prefix = shared ? [{
			type: "text",
			text: shared,
			providerOptions: SHARED_PREFIX
		}] : [];
		return outcomeOf(await generateText({
			model: await languageModelOf(model),
			system,
			messages: [{
				role: "user",
				content: [...prefix, {
					type: "text",
					text: task
				}]
			}],
			output: output_exports.object({ schema }),
			maxOutputTokens: limits.outputTokens,
			maxRetries: 0,
			abortSignal,
			providerOptions: CALL_OPTIONS
		}), prompt);
	} catch (error) {
		if (NoObjectGeneratedError.isInstance(error)) return outcomeOf(error, prompt);
		return {
			usage: {
				input: abortSignal.aborted ? promptTokens(prompt) : 0,
				output: 0
			},
			failure: abortSignal.aborted ? { fault: "timeout" } : failureOf(error, model)
		};
	}
}
function outcomeOf(completion, prompt) {
	const { text = "", finishReason, response } = completion;
	const sent = promptTokens(prompt);
	const usage = {
		input: completion.usage?.inputTokens || sent,
		output: completion.usage?.outputTokens || estimateTokens(text)
	};
	const failing = (fault) => ({
		usage,
		failure: { fault }
	});
	if (wasTruncated(usage.input, sent)) return failing("too-long");
	if (finishReason === "length") return failing("cut-off");
	if (finishReason === "content-filter" || REFUSAL.test(JSON.stringify(response?.body ?? ""))) return failing("refusal");
	const reply = parseReply(text, prompt.schema);
	return reply === void 0 ? failing("bad-reply") : {
		usage,
		reply
	};
}
function wasTruncated(read, sent) {
	return read > 1e3 && read < sent / 2 && Math.abs(read / 2 ** Math.round(Math.log2(read)) - 1) < .01;
}
function failureOf(error, { key }) {
	const message = key ? messageOf(error).replaceAll(key, "***") : messageOf(error);
	const detail = clipped(message.replace(/\S*\*{3}\S*/g, "***"), 200);
	if (!APICallError.isInstance(error)) return {
		fault: "outage",
		detail
	};
	const { statusCode, responseBody = "", responseHeaders = {} } = error;
	if (statusCode === 200 && REFUSAL.test(responseBody)) return { fault: "refusal" };
	const fault = faultOf(statusCode, responseBody);
	const retryAfterMs = Number(responseHeaders["retry-after-ms"] ?? Number(responseHeaders["retry-after"]) * 1e3);
	return {
		fault,
		detail: statusCode ? `${statusCode}: ${detail}` : detail,
		retryAfterMs: retryAfterMs >= 0 ? retryAfterMs : void 0
	};
}
function faultOf(status, body) {
	if (status === 429) return /insufficient_quota/.test(body) ? "access" : "rate-limit";
	if (status === void 0 || status < 400 || status >= 500 || status === 408 || status === 409) return "outage";
	if (status === 413 || TOO_LONG.test(body)) return "too-long";
	return [
		401,
		402,
		403,
		404
	].includes(status) || NO_CREDIT.test(body) || BAD_KEY.test(body) ? "access" : "rejected";
}
// src/model/client.ts
const REPLY_VERSION = 1;
const CALLS_AT_ONCE = 4;
const OUTPUT_TOKENS = 16e3;
const RETRIES = {
	"rate-limit": 4,
	outage: 2,
	"cut-off": 1,
	"bad-reply": 1
};
const FIRST_WAIT_MS = 2e3;
const LONGEST_WAIT_MS = 65e3;
const PATIENCE = {
	access: 1,
	"rate-limit": 2,
	outage: 2,
	timeout: 2,
	rejected: 3
};
var ModelClient = class {
	settings;
	budget;
	calls = {
		made: 0,
		cached: 0
	};
	#limit = pLimit(CALLS_AT_ONCE);
	#failuresInARow = new Map();
	constructor(settings, tokenBudget) {
		this.settings = settings;
		this.budget = new TokenBudget(tokenBudget);
	}
	get promptRoom() {
		return this.settings.contextTokens - this.#outputTokens;
	}
	get #outputTokens() {
		return Math.floor(Math.min(OUTPUT_TOKENS, this.settings.contextTokens / 4, this.budget.limit / 10));
	}
	recall(request) {
		const entry = object({
			version: literal(REPLY_VERSION),
			reply: request.schema
		});
		return readCached("replies", this.#keyOf(request), entry)?.reply;
	}
	async ask(request) {
		const cached = this.recall(request);
		if (cached !== void 0) {
			this.calls.cached++;
			return { reply: cached };
		}
		const answer = await this.#limit(() => this.#persist(this.#modelFor(request), request));
		if (!answer.failure && (request.isWhole?.(answer.reply) ?? true)) writeCached("replies", this.#keyOf(request), {
			version: REPLY_VERSION,
			reply: answer.reply
		});
		return answer;
	}
	#modelFor({ isCheck }) {
		const [writer, checker = writer] = this.settings.models;
		return isCheck ? checker : writer;
	}
	#keyOf(request) {
		const { system, shared, task, schema, cacheKey = [shared, task] } = request;
		return [
			this.#modelFor(request).id,
			system,
			toJSONSchema(schema),
			cacheKey
		];
	}
	async #persist(model, request) {
		const failures = this.#failuresInARow.get(model) ?? [];
		const last = failures.at(-1);
		if (last && failures.length >= (PATIENCE[last.fault] ?? 0)) return { failure: last };
		let outputTokens = this.#outputTokens;
		for (let retries = 0;; retries++) {
			const outcome = await this.#attempt(model, request, outputTokens);
			if ("reply" in outcome) {
				this.#failuresInARow.delete(model);
				return { reply: outcome.reply };
			}
			const { failure } = outcome;
			const wait = failure.retryAfterMs ?? (PATIENCE[failure.fault] ? FIRST_WAIT_MS * 3 ** retries : 0);
			if (retries >= (RETRIES[failure.fault] ?? 0) || wait > LONGEST_WAIT_MS) {
				if (PATIENCE[failure.fault]) this.#failuresInARow.set(model, [...this.#failuresInARow.get(model) ?? [], failure]);
				return { failure };
			}
			if (failure.fault === "cut-off") outputTokens = Math.min(outputTokens * 2, this.settings.contextTokens - promptTokens(request));
			await setTimeout(wait);
		}
	}
	async #attempt(model, request, outputTokens) {
		const refused = (fault) => ({
			usage: {
				input: 0,
				output: 0
			},
			failure: { fault }
		});
		const tokens = promptTokens(request) + outputTokens;
		if (tokens > this.settings.contextTokens) return refused("too-long");
		if (!await this.budget.reserve(tokens, request.budgetShare ?? 1)) return refused("budget");
		this.calls.made++;
		const outcome = await callModel(model, request, {
			outputTokens,
			timeoutSeconds: this.settings.timeoutSeconds
		});
		this.budget.settle(tokens, outcome.usage);
		return outcome;
	}
};
export { ModelClient };
