import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { onExit } from "signal-exit";
import * as z from "zod";
import { clipped } from "../base/wording.ts";
import { lastWords, type Outcome, runProgram } from "./process.ts";
import type { NoRunner, Runner, TexRun } from "./runner.ts";

/** A past year's image is frozen, so a paper that builds today builds tomorrow. */
export const DEFAULT_IMAGE = "docker.io/texlive/texlive:TL2025-historic";

const MOUNT = "/job";
const ANSWER_MILLISECONDS: number = 30_000;
const PULL_MILLISECONDS: number = 30 * 60_000;
const PULL_ATTEMPTS: number = 2;
/** Docker's client sets these from its config.json, unless the command line does. */
const PROXY_VARIABLES: readonly string[] = ["HTTP_PROXY", "HTTPS_PROXY", "FTP_PROXY", "ALL_PROXY", "NO_PROXY"];

interface ContainerEngine {
  readonly program: string;
  /** A `docker` command may really be Podman. */
  readonly isPodman: boolean;
  readonly rootless: boolean;
  /** Docker's userns-remap, under which no user of a container could open the job's folder. */
  readonly remapsUsers?: boolean;
}

const PodmanInfo = z.object({ host: z.object({ security: z.object({ rootless: z.boolean() }) }) });
const DockerInfo = z.object({
  ServerErrors: z.array(z.string()).nullish(),
  SecurityOptions: z.array(z.string()).nullish(),
});

/** Docker or Podman with the image at hand. One that has it already is preferred to one that must pull it. */
export async function findContainerTex(image: string): Promise<Runner | NoRunner> {
  if (!/^\w[\w./:@-]*$/.test(image)) {
    return { kind: "unavailable", cause: "image", detail: `"${clipped(image, 100)}" is not the name of an image.` };
  }
  const chosen = process.env.PAPERGATE_CONTAINER_ENGINE;
  const engines: ContainerEngine[] = [];
  for (const program of chosen ? [chosen] : ["docker", "podman"]) {
    const engine = await probe(program);
    if (!engine) continue;
    if ((await ask([program, "image", "inspect", image])).exitCode === 0) return runnerOf(engine, image);
    engines.push(engine);
  }

  const [engine] = engines;
  if (!engine) {
    const missing = chosen ? `The container engine "${chosen}" is not running` : "Neither Docker nor Podman is running";
    const detail = `${missing} here. Start one, or install TeX Live with latexmk and build with --tex local (in the Action, tex: local).`;
    return { kind: "unavailable", cause: "no-container", detail };
  }
  const signal = AbortSignal.timeout(PULL_MILLISECONDS);
  let reason = "";
  for (let attempt = 0; attempt < PULL_ATTEMPTS; attempt++) {
    const pull = await runProgram([engine.program, "pull", "--quiet", image], { signal });
    if (pull.exitCode === 0) return runnerOf(engine, image);
    reason = signal.aborted ? "it took too long" : clipped(lastWords(pull), 300);
  }
  const detail = `The TeX image ${image} could not be pulled (${reason}). Try again, or name another image.`;
  return { kind: "unavailable", cause: "image", detail };
}

function ask(command: readonly string[]): Promise<Outcome> {
  return runProgram(command, { signal: AbortSignal.timeout(ANSWER_MILLISECONDS) });
}

/** Docker's client is often installed with no engine behind it, and some versions then still exit with 0. */
async function probe(program: string): Promise<ContainerEngine | undefined> {
  const { exitCode, stdout } = await ask([program, "info", "--format", "{{json .}}"]);
  if (exitCode !== 0) return undefined;
  let info: unknown;
  try {
    info = JSON.parse(stdout);
  } catch {
    // It answered, so it runs; the usual, rootful set-up is assumed.
  }
  const podman = PodmanInfo.safeParse(info).data;
  if (podman) return { program, isPodman: true, rootless: podman.host.security.rootless };
  const docker = DockerInfo.safeParse(info).data;
  if (docker?.ServerErrors?.length) return undefined;
  const has = (option: string): boolean => docker?.SecurityOptions?.includes(`name=${option}`) ?? false;
  return { program, isPodman: false, rootless: has("rootless"), remapsUsers: has("userns") };
}

function runnerOf(engine: ContainerEngine, image: string): Runner {
  async function run({ folder, cwd, command, env, signal }: TexRun): Promise<Outcome> {
    const name = `papergate-${randomUUID()}`;
    const [entrypoint = "", ...args] = command;
    // Killing the client leaves the container running.
    const removal = ["rm", "--force", name];
    const forgetExit = onExit(() => void spawnSync(engine.program, removal, { timeout: ANSWER_MILLISECONDS }));
    const outcome = await runProgram(
      [
        ...[engine.program, "run", "--rm", "--pull=never", `--name=${name}`, ...confinement(engine)],
        ...[`--volume=${folder.root}:${MOUNT}:Z`, `--workdir=${posix.join(MOUNT, cwd)}`],
        ...Object.entries(env).map(([variable, value]) => `--env=${variable}=${value}`),
        ...[`--entrypoint=${entrypoint}`, image, ...args],
      ],
      { signal },
    );
    if (outcome.exitCode === undefined) await ask([engine.program, ...removal]);
    forgetExit();
    return outcome;
  }
  return { kind: "container", name: image, confined: true, texFolders: [], rootOf: () => MOUNT, run };
}

function confinement(engine: ContainerEngine): string[] {
  // Under a rootless engine the container's root is the calling user.
  const user = engine.rootless ? "0:0" : `${process.getuid?.() ?? 1000}:${process.getgid?.() ?? 1000}`;
  const flags = [
    `--user=${user}`,
    "--network=none",
    "--cap-drop=ALL",
    "--security-opt=no-new-privileges",
    "--read-only",
    "--tmpfs=/tmp:rw,size=256m",
    "--memory=4g",
    "--memory-swap=4g",
    "--pids-limit=256",
    "--ulimit=nofile=1024:1024",
    "--log-driver=none",
    // Else Podman waits ten seconds before it removes a running container. Before version 4, `rm` has no flag for that.
    "--stop-timeout=0",
  ];
  // Both hand on the proxy settings, passwords included. Podman by default asks for more than some hosts allow.
  if (engine.isPodman) return [...flags, "--http-proxy=false", ...ownProcessLimit()];
  const noProxies = PROXY_VARIABLES.flatMap((name) => [`--env=${name}=`, `--env=${name.toLowerCase()}=`]);
  return [...flags, ...noProxies, ...(engine.remapsUsers ? ["--userns=host"] : [])];
}

/**
 * This limit counts all of a user's threads, also outside the container, so a small fixed one would stop TeX.
 * It must not pass the caller's own, nor the system's, to which Podman lowers itself.
 */
function ownProcessLimit(): string[] {
  try {
    const own = /^Max processes\s+(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"))?.[1] ?? Infinity;
    const limit = Math.min(Number(own), Number(readFileSync("/proc/sys/kernel/pid_max", "utf8")), 32_768);
    return [`--ulimit=nproc=${limit}:${limit}`];
  } catch {
    return [];
  }
}
