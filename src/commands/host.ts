// All that a command knows of where it runs. The CLI has one implementation, and the App and the Action share another.
import type { CitedFinding } from "../findings/dismissal.ts";
import type { AuditOptions } from "../pipeline/options.ts";
import type { Pen } from "./pen.ts";

export interface Host {
  readonly pen: Pen;
  /** Where the paper is, how to build it and which model to use. None of it comes from the repository. */
  readonly options: AuditOptions & { readonly cwd: string };
  /** The person who gave the command. */
  readonly requester: string;
  /** Names this command as it was given, and stays the same when it runs again after a crash. */
  readonly commandId: string;
  /** Anyone can read the reply and the files. */
  readonly isPublic: boolean;
  /** The body of the issue or pull request. Empty on the command line. */
  readonly description: string;
  /** The command was typed in a review thread. */
  readonly isInThread: boolean;
  /** A temporary folder, removed when the command ends. */
  readonly scratch: string;

  /** This host, on the paper that a paused command was given with these flags. */
  resuming(flags: Invocation["flags"]): Host;
  progress(step: string): void;
  /** Tells the team's channel, if there is one. */
  notify(event: string): Promise<void>;
  /** An earlier command's input, as its comment has it now. Undefined if that is gone. */
  inputOf(commandId: string): Promise<string | undefined>;
  /** A file that the command names. On GitHub it must be in the repository. */
  readFile(path: string): Uint8Array;
  /** The commit of a tag, branch or hash, now in the checkout. With no name, the base of the change. */
  commitAt(revision: string | undefined): Promise<string>;
  shelf(command: string): Promise<Shelf>;
  /** Gets a change to the authors without touching their branch, and gives the reply's words on where it is. */
  deliver(change: Change): Promise<string>;
  /** The findings that the command is a reply to, or on the command line the ones that `name` picks. */
  findingsAtIssue(name: string | undefined): Promise<CitedFinding[]>;
  /** Keeps findings quiet from now on, and gives the reply's words on how. */
  dismiss(findings: readonly CitedFinding[], by: string, reason: string): Promise<string>;
}

/** Where one command keeps its files and its checkpoint: a folder, or a git ref for each conversation. */
export interface Shelf {
  read(name: string): Promise<Buffer | undefined>;
  /** Null removes a file. Throws `ShelfConflict` if another run has written since this shelf was opened. */
  write(files: Readonly<Record<string, string | Uint8Array | null>>): Promise<void>;
  /** For a reply: the file as it was last written. */
  link(name: string): string;
}

export interface Change {
  readonly command: string;
  /** A commit's subject. It and the description hold no text from the paper. */
  readonly title: string;
  readonly description: string;
  /** The new bytes of each file, by its path in the repository. */
  readonly contents: ReadonlyMap<string, Uint8Array>;
  /** A model wrote a program, which nothing may run until a person has read it. */
  readonly isProgram?: boolean;
}

/** What a person said at a pause. */
export interface Steering {
  readonly instructions: string;
  /** The numbers of the listed items to leave out. */
  readonly skip: readonly number[];
}

export interface Invocation {
  readonly host: Host;
  /** By name, without the dashes. A switch is true. */
  readonly flags: Readonly<Record<string, string | true | undefined>>;
  /** The rest of the comment, or of the command line. */
  readonly input: string;
  /** Set when `/continue` resumes the command. */
  readonly steering?: Steering | undefined;
}

/** What stops a command from running at all is thrown, as a PapergateError. */
export interface Reply {
  /** "failed": it ran, and the paper or the draft did not pass. */
  readonly outcome: "done" | "paused" | "failed";
  /** One plain line, with no text from the paper. */
  readonly headline: string;
  /** Written with the host's pen. Empty ones are dropped, and the last ones give way when a comment is full. */
  readonly blocks: readonly string[];
}
