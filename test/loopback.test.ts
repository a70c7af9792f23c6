import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { refusedHost } from "./support/loopback-only.mjs";

test.each([
  [[{ host: "127.0.0.1", port: 80 }], undefined],
  [[[{ host: "localhost", port: 80 }]], undefined],
  [[{ path: "/run/a.sock" }], undefined],
  [[80], undefined],
  [[{ host: "paper.invalid", port: 443 }], "paper.invalid"],
  [[443, "127.0.0.1.invalid"], "127.0.0.1.invalid"],
])("the guard's answer to %j", (connectArguments, expected) => {
  expect(refusedHost(connectArguments)).toBe(expected);
});

test("the guard is loaded into the processes that tests start", () => {
  const { stdout } = spawnSync(process.execPath, ["-p", "String(net.Socket.prototype.connect)"], { encoding: "utf8" });
  expect(stdout).toContain("loopback only");
});
