// Commands on the command line: files go to a folder, and the source changes only with --write.

import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { messageOf, PapergateError } from "../base/errors.ts";
import { resolveTyped } from "../base/typed-path.ts";
import { counted } from "../base/wording.ts";
import type { Change, Host, Invocation, Shelf } from "../commands/host.ts";
import { patchOf, refuseProtected } from "../commands/patch.ts";
import { type Pen, terminalPen } from "../commands/pen.ts";
import type { CitedFinding } from "../findings/dismissal.ts";
import type { Workspace } from "../paper/workspace.ts";
import { resolveBase } from "../pipeline/base-commit.ts";
import { swapContents } from "../pipeline/fix/swap.ts";
import { locate } from "../pipeline/location.ts";
import { plain } from "../report/escape.ts";
import { findingsNamed, silenceInSource } from "./local-findings.ts";

const DEFAULT_OUT: string = "papergate-out";

export interface LocalSettings {
  readonly options: Host["options"];
  readonly scratch: string;
  readonly out?: string | undefined;
  readonly write?: boolean | undefined;
  readonly progress?: (step: string) => void;
  readonly notify?: (event: string) => Promise<void>;
}

export class LocalHost implements Host {
  readonly pen: Pen = terminalPen;
  readonly options: Host["options"];
  readonly requester: string = accountName();
  readonly commandId: string = randomUUID();
  readonly isPublic: boolean = false;
  readonly isInThread: boolean = false;
  readonly description: string = "";
  readonly scratch: string;
  readonly #settings: LocalSettings;
  readonly #started: number = Date.now();

  constructor(settings: LocalSettings) {
    this.#settings = settings;
    this.options = settings.options;
    this.scratch = settings.scratch;
  }

  resuming({ paper }: Invocation["flags"]): Host {
    const path = this.options.path ?? (paper as string | undefined);
    return new LocalHost({ ...this.#settings, options: { ...this.options, path } });
  }

  progress(step: string): void {
    this.#settings.progress?.(step);
  }

  async notify(event: string): Promise<void> {
    await this.#settings.notify?.(event);
  }

  async inputOf(): Promise<undefined> {
    return undefined;
  }

  readFile(path: string): Uint8Array {
    try {
      return readFileSync(path === "-" ? 0 : resolveTyped(this.options.cwd, path));
    } catch (error) {
      throw new PapergateError(`Cannot read ${path}: ${messageOf(error)}`);
    }
  }

  async commitAt(revision: string | undefined): Promise<string> {
    const { workspace, isGit } = locate(this.options.cwd, this.options.path ?? ".");
    if (!isGit) throw new PapergateError("The paper is not in a git repository, so it has no earlier version.");
    // With nothing named, the change is what has not been committed.
    return resolveBase(workspace.root, revision ?? this.options.base ?? "HEAD", revision !== undefined);
  }

  async shelf(command: string): Promise<Shelf> {
    const { cwd } = this.options;
    const { out } = this.#settings;
    const folder = resolve(cwd, out ?? join(DEFAULT_OUT, command));
    return {
      read: async (name: string) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name)) : undefined),
      async write(files: Parameters<Shelf["write"]>[0]): Promise<void> {
        mkdirSync(folder, { recursive: true });
        // Reviews are confidential, and must not be committed by accident.
        if (out === undefined) writeFileAtomic.sync(resolve(cwd, DEFAULT_OUT, ".gitignore"), "*\n");
        for (const [name, content] of Object.entries(files)) {
          if (content === null) rmSync(join(folder, name), { force: true });
          else writeFileAtomic.sync(join(folder, name), Buffer.from(content));
        }
      },
      link(name: string): string {
        const path = relative(cwd, join(folder, name));
        return plain(path.startsWith("..") ? join(folder, name) : path);
      },
    };
  }

  async deliver(change: Change): Promise<string> {
    const workspace = this.#workspace();
    refuseProtected(change, workspace);
    const files = counted(change.contents.size, "file");
    if (!this.#settings.write) {
      const patch = new TextDecoder().decode(await patchOf(change, workspace));
      return `${this.pen.block(patch, "diff")}\n\nNothing was changed. --write makes this change to ${files}.`;
    }
    const paths = [...change.contents.keys()];
    const old = paths.filter((path) => workspace.lookUp(path) === "file");
    // The new contents were worked out from the files as they were when the command started.
    const saved = old.find(
      (path) =>
        statSync(join(workspace.root, path)).mtimeMs > this.#started + 1 &&
        statSync(join(workspace.root, path)).mtimeMs <= Date.now(),
    );
    if (saved)
      throw new PapergateError(`Cannot write ${saved}: it was edited while Papergate ran. No file was changed.`);
    const wanted = new Map([...change.contents].map(([path, content]) => [path, Buffer.from(content)]));
    swapContents(workspace.root, new Map(old.map((path) => [path, Buffer.from(workspace.read(path))])), wanted);
    for (const [path, content] of wanted) {
      if (old.includes(path)) continue;
      mkdirSync(dirname(join(workspace.root, path)), { recursive: true });
      writeFileSync(join(workspace.root, path), content, { flag: "wx" });
    }
    return `Changed ${paths.map((path) => plain(path)).join(", ")}.`;
  }

  async findingsAtIssue(name: string | undefined): Promise<CitedFinding[]> {
    return findingsNamed(name, this.#workspace().root, this.options.cwd);
  }

  dismiss(findings: readonly CitedFinding[], by: string, reason: string): Promise<string> {
    return silenceInSource(this, findings, reason ? `${reason} (${by})` : `dismissed by ${by}`);
  }

  #workspace(): Workspace {
    return locate(this.options.cwd, this.options.path ?? ".").workspace;
  }
}

function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no entry in the system's list.
    return "the author";
  }
}
