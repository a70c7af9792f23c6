import { resolve } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { messageOf } from "../../src/base/errors.ts";

/** npm runs a script in the package's folder, not the caller's. */
export function fromCaller(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

export function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number from 1.");
  return Number(text);
}

export async function runCommand(command: Command): Promise<void> {
  await command.parseAsync().catch((error: unknown) => {
    console.error(messageOf(error));
    process.exitCode = 2;
  });
}
