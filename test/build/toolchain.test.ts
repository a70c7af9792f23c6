import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { prepareTex } from "../../src/build/toolchain.ts";
import { TEST_IMAGE } from "../support/container.ts";
import { folderWith } from "../support/folder.ts";
import { article, build, LOCAL, pathWith } from "./building.ts";

const PAPER = { "main.tex": article("Text.") };
const CONTAINER = { ...LOCAL, tex: "container", image: TEST_IMAGE } as const;

/** Only these stand-ins are on the PATH, so no real engine can run. */
function only(scripts) {
  vi.stubEnv("PATH", pathWith(scripts, ""));
  vi.stubEnv("PAPERGATE_CONTAINER_ENGINE", "");
}
afterEach(() => vi.unstubAllEnvs());

test.each([
  ["auto", "no-tex", /apt install latexmk.*Docker or Podman/],
  ["local", "no-tex", /--tex container/],
  ["container", "no-container", /--tex local/],
])("with nothing installed, %s says how to get a build", async (tex, cause, advice) => {
  only({ docker: 'echo \'{"ServerErrors":["Cannot connect"]}\'' });
  expect(await build(PAPER, { options: { tex, image: TEST_IMAGE } })).toMatchObject({
    status: "unavailable",
    cause,
    detail: expect.stringMatching(advice),
  });
});

test("a failed pull is the tooling's fault, and builds share it", async () => {
  const calls = join(folderWith(), "calls");
  only({ docker: `echo $1 >> ${calls}; case $1 in info) echo {};; *) echo "toomanyrequests" >&2; exit 1;; esac` });
  void prepareTex(CONTAINER);
  expect(await build(PAPER, { options: CONTAINER })).toMatchObject({
    status: "unavailable",
    cause: "image",
    detail: expect.stringContaining("toomanyrequests"),
  });
  expect(readFileSync(calls, "utf8").split("\n")).toEqual(["info", "image", "pull", "pull", ""]);
});

test("an engine that has the image is preferred, and one that cannot start TeX is no failure of the paper", async () => {
  only({
    docker: "case $1 in info) echo {};; *) exit 1;; esac",
    podman: 'case $1 in run) echo "latexmk: not found" >&2; exit 127;; *) echo {};; esac',
  });
  expect(await build(PAPER, { options: CONTAINER })).toMatchObject({
    status: "unavailable",
    detail: expect.stringContaining("latexmk: not found"),
  });
});

test("Docker is kept from handing on its proxy settings, and from remapping the job's user", async () => {
  const calls = join(folderWith(), "calls");
  const info = '{"SecurityOptions":["name=seccomp,profile=builtin","name=userns"]}';
  only({ docker: `case $1 in info) echo '${info}';; run) printf '%s\\n' "$@" > ${calls};; esac` });
  await build(PAPER, { options: CONTAINER });
  const flags = ["--env=HTTPS_PROXY=", "--env=https_proxy=", "--userns=host"];
  expect(readFileSync(calls, "utf8").split("\n")).toEqual(expect.arrayContaining(flags));
});

test("an image's name cannot pass for an option", async () => {
  only({});
  expect(await prepareTex({ ...CONTAINER, image: "--privileged" })).toMatchObject({ cause: "image" });
});
