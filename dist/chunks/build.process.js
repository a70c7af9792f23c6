"use strict";
let node_child_process = require("node:child_process");
const require_vendor_signal_exit = require("../vendor/signal-exit.js");
// src/build/process.ts
const KEPT_CHARACTERS = 131072;
const PIPE_GRACE_MILLISECONDS = 1e3;
function runProgram(command, options) {
	const [program = "", ...args] = command;
	const { cwd, env, signal } = options;
	if (signal.aborted) return Promise.resolve({
		exitCode: void 0,
		stdout: "",
		stderr: ""
	});
	return new Promise((resolve) => {
		const detached = process.platform !== "win32";
		const child = (0, node_child_process.spawn)(program, args, {
			cwd,
			env,
			detached,
			windowsHide: true,
			stdio: [
				"ignore",
				"pipe",
				"pipe"
			]
		});
		const stdout = new BoundedText();
		const stderr = new BoundedText();
		child.stdout.setEncoding("utf8").on("data", (text) => stdout.add(text));
		child.stderr.setEncoding("utf8").on("data", (text) => stderr.add(text));
		const killGroup = () => {
			try {
				if (child.pid !== void 0) process.kill(-child.pid, "SIGKILL");
			} catch {
				child.kill("SIGKILL");
			}
		};
		const forgetExit = require_vendor_signal_exit.onExit(killGroup);
		signal.addEventListener("abort", killGroup);
		let grace;
		const finish = (exitCode) => {
			clearTimeout(grace);
			forgetExit();
			signal.removeEventListener("abort", killGroup);
			child.stdout.destroy();
			child.stderr.destroy();
			resolve({
				exitCode: exitCode ?? void 0,
				stdout: stdout.text(),
				stderr: stderr.text()
			});
		};
		child.on("error", (error) => {
			stderr.add(error.message);
			finish(null);
		});
		child.on("exit", (exitCode) => {
			killGroup();
			grace = setTimeout(finish, PIPE_GRACE_MILLISECONDS, exitCode);
		});
		child.on("close", finish);
	});
}
function lastWords(outcome) {
	return (outcome.stderr.trim() || outcome.stdout.trim()).split("\n").at(-1) ?? "";
}
var BoundedText = class {
	#head = "";
	#tail = "";
	add(text) {
		if (this.#head.length < KEPT_CHARACTERS) this.#head += text;
		else this.#tail = (this.#tail + text).slice(-131072);
	}
	text() {
		return this.#head + this.#tail;
	}
};
Object.defineProperty(exports, "lastWords", {
	enumerable: true,
	get: function() {
		return lastWords;
	}
});
Object.defineProperty(exports, "runProgram", {
	enumerable: true,
	get: function() {
		return runProgram;
	}
});
