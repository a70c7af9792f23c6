"use strict";
let node_timers_promises = require("node:timers/promises");
const require_vendor_p_limit = require("../vendor/p-limit.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_cache = require("./cache.js");
const require_vendor_ai_sdk_provider = require("../vendor/ai-sdk-provider.js");
const require_vendor_ai = require("../vendor/ai.js");
const require_core = require("./core.js");
const require_tokens = require("./model.tokens.js");
// src/model/providers.ts
const CALL_OPTIONS = {
	openai: {
		store: false,
		strictJsonSchema: true
	},
	anthropic: { structuredOutputMode: "outputFormat" }
};
const SHARED_PREFIX = { anthropic: { cacheControl: { type: "ephemeral" } } };
async function languageModelOf({ provider, name, key, url }, limit) {
	const access = {
		apiKey: key,
		baseURL: url
	};
	switch (provider) {
		case "openai": return (await Promise.resolve().then(() => require("../vendor/ai-sdk-openai.js"))).createOpenAI(access).responses(name);
		case "anthropic": return (await Promise.resolve().then(() => require("../vendor/ai-sdk-anthropic.js"))).createAnthropic(access)(name);
		case "google": return (await Promise.resolve().then(() => require("../vendor/ai-sdk-google.js"))).createGoogleGenerativeAI(access)(name);
		case "compatible": {
			const { createOpenAICompatible } = await Promise.resolve().then(() => require("../vendor/ai-sdk-openai-compatible.js"));
			const server = {
				name: provider,
				apiKey: key,
				baseURL: url,
				supportsStructuredOutputs: true
			};
			const transformRequestBody = ({ max_tokens, ...body }) => ({
				...body,
				[limit.isCompletionTokens ? "max_completion_tokens" : "max_tokens"]: max_tokens
			});
			return createOpenAICompatible({
				...server,
				transformRequestBody
			})(name);
		}
	}
}
// src/model/refused-request.ts
const NO_CREDIT = /insufficient_quota|credit balance|billing|API usage limits|spend_limit/i;
const SPENT = /insufficient_quota|spend_limit|"quotaId":\s*"[^"]*PerDay|\blimit: 0\b/;
const TOO_LONG = /context[_ ](length|window|size|limit)|(prompt|input) is too long|token count.*exceeds/i;
const OVER_ALLOWANCE = /request too large/i;
const BAD_KEY = /API[_ ]key/i;
const errorSchema = require_vendor_zod.object({ error: require_vendor_zod.object({
	code: require_vendor_zod.unknown().optional(),
	message: require_vendor_zod.string$1().optional()
}) });
function errorIn(body) {
	try {
		return errorSchema.parse(JSON.parse(body)).error;
	} catch {
		return;
	}
}
function unwrapped(request) {
	const { code, message } = request.status === 200 && errorIn(request.body) || {};
	return {
		...request,
		status: require_vendor_zod.number().min(400).max(599).safeParse(code).data ?? request.status,
		message
	};
}
function faultOf({ status, body }) {
	if (status === 429) {
		if (OVER_ALLOWANCE.test(body)) return "too-long";
		return SPENT.test(body) ? "access" : "rate-limit";
	}
	if (status === void 0 || status < 400 || status >= 500 || status === 408 || status === 409) return "outage";
	if (status === 413 || TOO_LONG.test(body)) return "too-long";
	return [
		401,
		402,
		403,
		404
	].includes(status) || NO_CREDIT.test(body) || BAD_KEY.test(body) ? "access" : "rejected";
}
function retryAfterMs({ headers, body }) {
	const [, delay] = /"retryDelay":\s*"([\d.]+)s"/.exec(body) ?? /try again in ([\d.]+)s\b/i.exec(body) ?? [];
	const wait = [
		Number(headers["retry-after-ms"]),
		Number(headers["retry-after"]) * 1e3,
		Date.parse(headers["retry-after"] ?? "") - Date.now(),
		Number(delay) * 1e3
	].find(Number.isFinite);
	return wait && Math.max(0, wait);
}
function outputLimitIn({ status, body }, sent) {
	const message = errorIn(body)?.message ?? "";
	if (status !== 400 || !/max_?(output_?|completion_)?tokens/i.test(message) || TOO_LONG.test(message)) return void 0;
	if (/use 'max_completion_tokens'/i.test(message)) return { isCompletionTokens: true };
	const numbers = (message.match(/(?<![\w-])\d{4,}(?![\w-])/g) ?? []).map(Number).filter((number) => number < sent);
	return numbers.length > 0 ? { most: Math.floor(Math.max(...numbers) / 1e3) * 1e3 } : void 0;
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
		const reply = JSON.parse(json, restore);
		const parsed = schema.safeParse(reply);
		for (const issue of parsed.error?.issues ?? []) mendCapitals(reply, issue);
		return parsed.data ?? schema.safeParse(reply).data;
	} catch {
		return;
	}
}
function mendCapitals(reply, issue) {
	const field = issue.path.at(-1);
	if (issue.code !== "invalid_value" || field === void 0) return;
	const holder = issue.path.slice(0, -1).reduce((outer, key) => Reflect.get(outer, key), reply);
	const given = String(Reflect.get(holder, field)).toLowerCase();
	const meant = issue.values.find((value) => String(value).toLowerCase() === given);
	if (meant !== void 0) Reflect.set(holder, field, meant);
}
// src/model/call.ts
const REFUSAL = /"refusal":\s*"[^"]|"type":\s*"refusal"/;
const REFUSAL_CAUSE = /"stop_details":\{[^{}]*"category":"(\w+)"|"(?:block|finish)Reason":"(\w+)"/;
const outputLimits = new WeakMap();
Object.assign(globalThis, { AI_SDK_LOG_WARNINGS: false });
function promptTokens({ system, shared = "", task }) {
	return require_tokens.estimateTokens(system + shared + task);
}
async function callModel(model, prompt, limits) {
	const { system, shared, task, schema } = prompt;
	const abortSignal = AbortSignal.timeout(limits.timeoutSeconds * 1e3);
	const known = outputLimits.get(model) ?? {};
	const maxOutputTokens = Math.min(limits.outputTokens, known.most ?? 1e400);
	try {
		const prefix = shared ? [{
			type: "text",
			text: shared,
			providerOptions: SHARED_PREFIX
		}] : [];
		return outcomeOf(await require_vendor_ai.generateText({
			model: await languageModelOf(model, known),
			system,
			messages: [{
				role: "user",
				content: [...prefix, {
					type: "text",
					text: task
				}]
			}],
			output: require_vendor_ai.output_exports.object({ schema }),
			maxOutputTokens,
			maxRetries: 0,
			abortSignal,
			providerOptions: CALL_OPTIONS
		}), prompt);
	} catch (error) {
		if (require_vendor_ai.NoObjectGeneratedError.isInstance(error)) return outcomeOf(error, prompt);
		const named = outputLimitIn(refusedBy(error), maxOutputTokens);
		if (named && !(named.isCompletionTokens && known.isCompletionTokens)) {
			outputLimits.set(model, {
				...outputLimits.get(model),
				...named
			});
			return callModel(model, prompt, limits);
		}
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
		output: completion.usage?.outputTokens || require_tokens.estimateTokens(text)
	};
	const failing = (fault) => ({
		usage,
		failure: { fault }
	});
	if (wasTruncated(usage.input, sent)) return failing("too-long");
	if (finishReason === "length") return failing("cut-off");
	const body = JSON.stringify(response?.body ?? "");
	if (finishReason === "content-filter" || REFUSAL.test(body)) return {
		usage,
		failure: {
			fault: "refusal",
			detail: REFUSAL_CAUSE.exec(body)?.slice(1).join("")
		}
	};
	const reply = parseReply(text, prompt.schema);
	return reply === void 0 ? failing("bad-reply") : {
		usage,
		reply
	};
}
function wasTruncated(read, sent) {
	return read > 1e3 && read < sent / 2 && Math.abs(read / 2 ** Math.round(Math.log2(read)) - 1) < .01;
}
function refusedBy(error) {
	const { statusCode, responseHeaders, responseBody } = require_vendor_ai_sdk_provider.APICallError.isInstance(error) ? error : {};
	return unwrapped({
		status: statusCode,
		headers: responseHeaders ?? {},
		body: responseBody ?? ""
	});
}
function failureOf(error, { key }) {
	const refused = refusedBy(error);
	const { status, body, message = require_cache.messageOf(error) } = refused;
	if (status === 200 && REFUSAL.test(body)) return { fault: "refusal" };
	const hidden = (key ? message.replaceAll(key, "***") : message).replace(/\S*\*{3}\S*|\borg-\w+/g, "***");
	const detail = `${status ? `${status}: ` : ""}${require_core.clipped(hidden, 200)}`;
	return {
		fault: faultOf(refused),
		detail,
		retryAfterMs: retryAfterMs(refused)
	};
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
	#limit = require_vendor_p_limit.pLimit(CALLS_AT_ONCE);
	#failuresInARow = new Map();
	constructor(settings, tokenBudget) {
		this.settings = settings;
		this.budget = new require_tokens.TokenBudget(Math.min(tokenBudget, settings.allowance?.tokens ?? tokenBudget));
	}
	get promptRoom() {
		return this.settings.contextTokens - this.#outputTokens;
	}
	get #outputTokens() {
		return Math.floor(Math.min(OUTPUT_TOKENS, this.settings.contextTokens / 4, this.budget.limit / 10));
	}
	recall(request) {
		const entry = require_vendor_zod.object({
			version: require_vendor_zod.literal(REPLY_VERSION),
			reply: request.schema
		});
		return require_cache.readCached("replies", this.#keyOf(request), entry)?.reply;
	}
	async ask(request) {
		const cached = this.recall(request);
		if (cached !== void 0) {
			this.calls.cached++;
			return { reply: cached };
		}
		const answer = await this.#limit(() => this.#persist(this.modelFor(request), request));
		if (!answer.failure && (request.isWhole?.(answer.reply) ?? true)) require_cache.writeCached("replies", this.#keyOf(request), {
			version: REPLY_VERSION,
			reply: answer.reply
		});
		return answer;
	}
	modelFor({ isCheck, turn = isCheck ? 1 : 0 }) {
		const { models } = this.settings;
		return models[turn % models.length];
	}
	#keyOf(request) {
		const { system, shared, task, schema, cacheKey = [shared, task] } = request;
		return [
			this.modelFor(request).id,
			system,
			require_vendor_zod.toJSONSchema(schema),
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
			await (0, node_timers_promises.setTimeout)(wait);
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
		const { allowance } = this.settings;
		if (allowance && !await allowance.reserve(tokens)) {
			this.budget.settle(tokens, {
				input: 0,
				output: 0
			});
			return refused("budget");
		}
		this.calls.made++;
		const outcome = await callModel(model, request, {
			outputTokens,
			timeoutSeconds: this.settings.timeoutSeconds
		});
		this.budget.settle(tokens, outcome.usage);
		allowance?.settle(tokens, outcome.usage.input + outcome.usage.output);
		return outcome;
	}
};
exports.ModelClient = ModelClient;
