import { messageOf } from "../base/errors.ts";
import type { BuildOptions } from "./build.ts";
import { DEFAULT_IMAGE, findContainerTex } from "./container.ts";
import { findLocalTex } from "./local.ts";
import type { NoRunner, Runner } from "./runner.ts";

const INSTALL_TEX = "TeX Live with latexmk (on Debian or Ubuntu: apt install latexmk texlive-latex-extra)";
/** A local build needs a POSIX shell and process groups to bound it. */
const ON_WINDOWS = "On Windows, Papergate builds only in a container. Start Docker or Podman, or run it under WSL.";

const prepared = new Map<string, Promise<Runner | NoRunner>>();

/** Finds a TeX, pulling its image if need be. Call it early: builds share the answer. Never rejects. */
export function prepareTex(options: BuildOptions): Promise<Runner | NoRunner> {
  const { PATH, PAPERGATE_CONTAINER_ENGINE } = process.env;
  const { tex, image, shellEscape, latexmkrc } = options;
  const key = JSON.stringify([tex, image, shellEscape || latexmkrc, PATH, PAPERGATE_CONTAINER_ENGINE]);
  let runner = prepared.get(key);
  if (!runner) {
    runner = findTex(options).catch((error) => noTex(`TeX could not be set up: ${messageOf(error)}`));
    prepared.set(key, runner);
  }
  return runner;
}

async function findTex(options: BuildOptions): Promise<Runner | NoRunner> {
  const isWindows = process.platform === "win32";
  if (isWindows && options.tex === "local") return noTex(ON_WINDOWS);
  if (!isWindows && options.tex !== "container") {
    const local = await findLocalTex(options);
    if (local) return local;
    if (options.tex === "local") {
      return noTex(
        `No TeX with latexmk is on the PATH. Install ${INSTALL_TEX}, or build with --tex container (in the Action, tex: container).`,
      );
    }
  }
  const container = await findContainerTex(options.image || DEFAULT_IMAGE);
  if (options.tex === "auto" && container.kind === "unavailable" && container.cause === "no-container") {
    return noTex(
      isWindows ? ON_WINDOWS : `No TeX was found. To get a build, install ${INSTALL_TEX}, or start Docker or Podman.`,
    );
  }
  return container;
}

function noTex(detail: string): NoRunner {
  return { kind: "unavailable", cause: "no-tex", detail };
}
