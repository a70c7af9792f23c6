"use strict";
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_api = require("./github.api.js");
// src/bot/event.ts
const side = require_vendor_zod.object({
	sha: require_api.commitSchema,
	repo: require_vendor_zod.object({ full_name: require_vendor_zod.string$1().optional() }).nullish()
});
const pullRequestEvent = require_vendor_zod.object({
	before: require_api.commitSchema.optional().catch(void 0),
	pull_request: require_vendor_zod.object({
		number: require_vendor_zod.int(),
		head: side,
		base: side
	})
});
const pushEvent = require_vendor_zod.object({
	before: require_api.commitSchema.optional(),
	after: require_api.commitSchema.optional(),
	deleted: require_vendor_zod.boolean().optional(),
	repository: require_vendor_zod.object({ default_branch: require_vendor_zod.string$1().optional() }).optional()
});
const mergeGroupEvent = require_vendor_zod.object({ merge_group: require_vendor_zod.object({
	head_sha: require_api.commitSchema,
	base_sha: require_api.commitSchema
}) });
const workflowRunEvent = require_vendor_zod.object({ workflow_run: require_vendor_zod.object({
	id: require_vendor_zod.number$1(),
	event: require_vendor_zod.string$1(),
	conclusion: require_vendor_zod.string$1().nullable(),
	head_sha: require_api.commitSchema,
	head_branch: require_vendor_zod.string$1().nullable(),
	head_repository: require_vendor_zod.object({ full_name: require_vendor_zod.string$1() }).nullable()
}) });
const CONVERSATION_EVENTS = /^(issue|discussion|pull_request_review)/;
function jobFor(trigger, repository) {
	const { eventName } = trigger;
	const readOnly = trigger.actor === "dependabot[bot]";
	const audit = {
		kind: "audit",
		pull: void 0,
		readOnly
	};
	if (require_api.ORDER_EVENTS.includes(eventName) && (eventName !== "check_run" || trigger.delivery !== void 0)) {
		const order = require_api.orderFrom(eventName, trigger.payload, trigger.delivery ?? "");
		return typeof order === "string" ? {
			kind: "nothing",
			reason: order
		} : {
			kind: "command",
			order
		};
	}
	switch (eventName) {
		case "pull_request":
		case "pull_request_target": {
			const { before, pull_request } = payloadOf(trigger, pullRequestEvent);
			const { number, head, base } = pull_request;
			const fork = head.repo === null || (head.repo?.full_name ?? repository).toLowerCase() !== repository.toLowerCase();
			if (fork && eventName === "pull_request_target") throw new require_cache.PapergateError("Papergate does not build a fork's paper under pull_request_target, where the job holds secrets. Use pull_request, with the workflow that `papergate init --forks` writes.");
			const comparison = {
				kind: "merge-base",
				with: base.sha
			};
			return {
				...audit,
				subject: "pull request",
				head: head.sha,
				before,
				pull: number,
				comparison,
				readOnly: readOnly || fork
			};
		}
		case "push": {
			const push = payloadOf(trigger, pushEvent);
			if (push.deleted) return {
				kind: "nothing",
				reason: "This push deletes a branch or tag."
			};
			const head = require_api.commitSchema.safeParse(trigger.sha).data ?? push.after;
			const comparison = comparisonForPush(push, trigger.ref);
			const before = comparison.kind === "before" ? comparison.with : void 0;
			return {
				...audit,
				subject: "push",
				head,
				before,
				comparison
			};
		}
		case "merge_group": {
			const { head_sha, base_sha } = payloadOf(trigger, mergeGroupEvent).merge_group;
			return {
				...audit,
				subject: "pull request",
				head: head_sha,
				comparison: {
					kind: "merge-base",
					with: base_sha
				}
			};
		}
		case "workflow_run": return relayJob(payloadOf(trigger, workflowRunEvent));
		default:
			if (CONVERSATION_EVENTS.test(eventName)) return {
				kind: "nothing",
				reason: `It does not act on ${eventName}.`
			};
			return {
				...audit,
				subject: "paper",
				head: void 0,
				comparison: { kind: "none" }
			};
	}
}
function comparisonForPush({ before, repository }, ref) {
	if (before !== void 0 && !/^0+$/.test(before)) return {
		kind: "before",
		with: before
	};
	const trunk = repository?.default_branch;
	return trunk === void 0 || ref === `refs/heads/${trunk}` ? { kind: "none" } : {
		kind: "branch-point",
		with: trunk
	};
}
function relayJob({ workflow_run: run }) {
	if (run.event !== "pull_request" || run.head_repository === null || run.head_branch === null) return {
		kind: "nothing",
		reason: "Under workflow_run it only posts the report of a pull request's run."
	};
	if (run.conclusion !== "success" && run.conclusion !== "failure" && run.conclusion !== "timed_out") return {
		kind: "nothing",
		reason: "The run that it follows did not get as far as a result."
	};
	const branch = `${run.head_repository.full_name.split("/")[0]}:${run.head_branch}`;
	return {
		kind: "relay",
		head: run.head_sha,
		branch,
		runId: run.id,
		runFailed: run.conclusion !== "success"
	};
}
function payloadOf({ eventName, payload }, schema) {
	const parsed = schema.safeParse(payload);
	if (parsed.success) return parsed.data;
	throw new require_api.ToolingError(`The ${eventName} event has no usable "${parsed.error.issues[0]?.path.join(".")}".`);
}
Object.defineProperty(exports, "jobFor", {
	enumerable: true,
	get: function() {
		return jobFor;
	}
});
