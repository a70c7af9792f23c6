import { run } from "./app/run.ts";

void run(process.argv.slice(2));
