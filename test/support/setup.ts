import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, expect } from "vitest";
import "./loopback-only.mjs";

// Everything that a test file puts in the temporary folder or the cache goes when the file is done.
const outerTemporary = tmpdir();
const scratch = mkdtempSync(join(outerTemporary, "papergate-test-"));
const refusals = join(scratch, "refused-connections");
writeFileSync(refusals, "");

// On a GitHub runner, the papers under test must not be taken for the repository that runs the tests.
delete process.env.GITHUB_REPOSITORY;
// A test of look-ups asks for them by name, and points every service at a stand-in.
process.env.PAPERGATE_OFFLINE = "1";
process.env.TMPDIR = scratch;
process.env.PAPERGATE_CACHE = join(scratch, "cache");
process.env.PAPERGATE_TEST_REFUSALS = refusals;
process.env.NODE_OPTIONS = `--import=${new URL("loopback-only.mjs", import.meta.url)}`;

afterEach(() => expect(readFileSync(refusals, "utf8"), "connections that were not loopback").toBe(""));
afterAll(() => {
  process.env.TMPDIR = outerTemporary;
  rmSync(scratch, { recursive: true, force: true });
});
