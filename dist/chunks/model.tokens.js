"use strict";
// src/model/tokens.ts
function estimateTokens(text) {
	const wide = text.length - text.replace(/[\u2E80-\uD7FF]/g, "").length;
	return Math.ceil((text.length - wide) / 3 + wide * 1.2);
}
var TokenBudget = class {
	limit;
	#used = {
		input: 0,
		output: 0
	};
	#reserved = 0;
	#waiting = [];
	constructor(limit) {
		this.limit = limit;
	}
	get used() {
		return this.#used;
	}
	async reserve(tokens, share) {
		const left = () => this.limit * share - this.#used.input - this.#used.output;
		while (tokens <= left() && tokens > left() - this.#reserved) await new Promise((resume) => this.#waiting.push(resume));
		if (tokens > left()) return false;
		this.#reserved += tokens;
		return true;
	}
	settle(reserved, { input, output }) {
		this.#reserved -= reserved;
		this.#used = {
			input: this.#used.input + input,
			output: this.#used.output + output
		};
		for (const resume of this.#waiting.splice(0)) resume();
	}
};
Object.defineProperty(exports, "TokenBudget", {
	enumerable: true,
	get: function() {
		return TokenBudget;
	}
});
Object.defineProperty(exports, "estimateTokens", {
	enumerable: true,
	get: function() {
		return estimateTokens;
	}
});
