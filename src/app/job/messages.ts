// What the server and a job's process say to each other.
import type { Work } from "../intake.ts";
import type { AppSettings } from "../settings.ts";

export interface Assignment extends Pick<AppSettings, "serverUrl" | "apiUrl" | "graphqlUrl" | "tex" | "image"> {
  readonly id: string;
  readonly work: Work;
  readonly token: string;
  readonly login: string;
  /** The job's own, and its TMPDIR. */
  readonly folder: string;
  /** The cache that the repository's jobs share. */
  readonly cache: string;
  /** What is left of the day's budget for a model. */
  readonly tokens: number;
  readonly willRetry: boolean;
  /** Earlier runs died. This one only reports that. */
  readonly isHopeless: boolean;
}

/** The server's answer to "reserve". */
export interface Grant {
  readonly ticket: number;
  readonly isGranted: boolean;
}

export type Tidings =
  | { readonly kind: "log"; readonly level: "info" | "warn"; readonly message: string }
  | { readonly kind: "reserve"; readonly ticket: number; readonly tokens: number }
  | { readonly kind: "settle"; readonly reserved: number; readonly spent: number }
  | { readonly kind: "done"; readonly outcome: string }
  | { readonly kind: "failed"; readonly message: string };
