/** Work that is waiting. Whatever is stored of it has a version. */
export interface Job {
  /** A job whose id has been seen in the last days is not queued again. */
  readonly id: string;
  /** Jobs in one lane run one at a time, in the order in which they came: a lane is a pull request or an issue. */
  readonly lane: string;
  /** Tenants take turns, so that a busy one cannot starve the others: a tenant is an installation. */
  readonly tenant: string;
  /** It drops the jobs that are waiting in its lane with the same mark and have never started, and goes to the back. */
  readonly replaces?: string | undefined;
  /** Anything that JSON can hold. */
  readonly payload: unknown;
}

export interface Turn {
  /** From 1. A run that a crash cut short counts. Above `MAX_ATTEMPTS`, tell the user and do no work. */
  readonly attempt: number;
  /** If this one throws, the job is given up. */
  readonly isLast: boolean;
  /** The worker is shutting down, or has lost the lane's lock. The job will run again, however the handler ends. */
  readonly signal: AbortSignal;
}

/** Resolving finishes the job. Throwing runs it again after a pause, ahead of the rest of its lane. */
export type Handler = (job: Job, turn: Turn) => Promise<void>;

export interface Counts {
  /** With those that pause before they run again. */
  readonly waiting: number;
  readonly running: number;
}

export interface Queue {
  readonly kind: "embedded" | "bullmq";
  /** Resolves once the job would survive a crash. False if it is a duplicate. */
  add(job: Job): Promise<boolean>;
  /** Starts to run jobs, at most so many at once. */
  work(handler: Handler, concurrency: number): void;
  /** Rejects when the store cannot be reached. */
  counts(): Promise<Counts>;
  /** Adds to a counter that all workers share, and gives its new value. A counter lasts for at least two days. */
  tally(name: string, amount: number): Promise<number>;
  /** Aborts the running jobs, waits for their handlers, and leaves them to be run again. */
  close(): Promise<void>;
}

export interface QueueOptions {
  /** For the embedded queue. */
  readonly folder: string;
  /** Chooses BullMQ. */
  readonly redisUrl?: string | undefined;
  /** How soon a dead worker's jobs are taken over. */
  readonly lockSeconds: number;
  /** The first pause before a failed job runs again. */
  readonly retrySeconds: number;
  readonly onProblem: (message: string, job?: Job) => void;
}
