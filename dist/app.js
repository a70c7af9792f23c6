"use strict";
const require_cache = require("./chunks/cache.js");
// src/app/run.ts
async function run(argv) {
	if (argv[0] === "--job") return (await Promise.resolve().then(() => require("./chunks/app.job.process.js"))).runJobProcess();
	try {
		await (await Promise.resolve().then(() => require("./chunks/app.serve.js"))).serve();
	} catch (error) {
		process.stderr.write(`papergate: ${require_cache.messageOf(error)}\n`);
		process.exit(2);
	}
}
// src/app.ts
run(process.argv.slice(2));
