import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LOCAL_TEX } from "../support/command-host.ts";
import { ensureTestImage } from "../support/container.ts";
import { folderWith } from "../support/folder.ts";
import { changed, diff, simple } from "./diffing.ts";

describe("in a container", () => {
  const inImage = (image: string) =>
    diff(changed(simple("lake"), simple("pond")), "", { build: { ...LOCAL_TEX, tex: "container", image } });

  test("names an image that has no latexdiff", async () => {
    await expect(inImage(ensureTestImage())).rejects.toThrow(/The image \S+ has no latexdiff/);
  }, 900_000);

  test("runs the image's latexdiff, and does without underlining where ulem is missing", async () => {
    const image = `${ensureTestImage()}-latexdiff`;
    const podman = (...args: string[]) => execFileSync("podman", args, { encoding: "utf8", stdio: "pipe" }).trim();
    const script = readFileSync(execFileSync("sh", ["-c", "command -v latexdiff"], { encoding: "utf8" }).trim());
    const context = folderWith({
      latexdiff: script,
      Containerfile: `FROM ${ensureTestImage()}\nCOPY --chmod=755 latexdiff /usr/local/bin/\n`,
    });
    podman("build", "--pull=never", "--quiet", "--tag", image, context);
    const { text, said } = await inImage(image);
    expect(text).toMatch(/lake.*pond/);
    expect(said).toContain("Nothing is underlined");
  }, 900_000);
});
