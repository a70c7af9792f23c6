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
  /** What it may spend on a model. */
  readonly tokens: number;
  readonly willRetry: boolean;
  /** Earlier runs died. This one only reports that. */
  readonly isHopeless: boolean;
}

export type Tidings =
  | { readonly kind: "log"; readonly level: "info" | "warn"; readonly message: string }
  | { readonly kind: "spent"; readonly tokens: number }
  | { readonly kind: "done"; readonly outcome: string }
  | { readonly kind: "failed"; readonly message: string };
