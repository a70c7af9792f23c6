"use strict";
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
// src/commands/notices.ts
const ANSWER_MILLISECONDS = 1e4;
function noticeUrlFrom(text) {
	if (!text?.trim()) return void 0;
	const url$1 = require_vendor_zod.url({ protocol: /^https?$/ }).safeParse(text.trim()).data;
	if (url$1 !== void 0) return url$1;
	throw new require_cache.PapergateError("PAPERGATE_NOTIFY_URL (the input notify-url) must be a Slack or Feishu webhook's address.");
}
async function sendNotice(url, text) {
	const isFeishu = new URL(url).pathname.startsWith("/open-apis/bot/");
	const inert = text.replace(/[<>]/g, "");
	const body = isFeishu ? {
		msg_type: "text",
		content: { text: inert }
	} : { text: inert.replaceAll("&", "&amp;") };
	try {
		const response = await fetch(url, {
			method: "POST",
			headers: { "content-type": "application/json" },
			body: JSON.stringify(body),
			redirect: "error",
			signal: AbortSignal.timeout(ANSWER_MILLISECONDS)
		});
		return response.ok && !/"code":\s*[1-9]/.test(await response.text());
	} catch {
		return false;
	}
}
Object.defineProperty(exports, "noticeUrlFrom", {
	enumerable: true,
	get: function() {
		return noticeUrlFrom;
	}
});
Object.defineProperty(exports, "sendNotice", {
	enumerable: true,
	get: function() {
		return sendNotice;
	}
});
