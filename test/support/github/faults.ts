// What goes wrong at the stand-in, when a test asks for it.

export interface Fault {
  /** Whether this is the request to spoil. `index` counts the requests since the fault was set. */
  when: (request: { operation: string; method: string; body }, index: number) => boolean;
  /** "drop" closes the connection with no answer. */
  status: number | "drop";
  headers?: Record<string, string>;
  message?: string;
  /** The whole answer, in place of one with a message. */
  data?: unknown;
  /** The request takes effect all the same: at once, or "late", when the faults are cleared. */
  stored?: boolean | "late";
  times?: number;
}

export class Faults {
  #faults = [];
  readonly #lateWrites = [];

  /** `since` is the number of requests so far. */
  add(fault: Fault, since: number) {
    this.#faults.push({ times: 1, ...fault, since });
  }

  async clear() {
    this.#faults = [];
    for (const write of this.#lateWrites.splice(0)) await write();
  }

  /** The answer in place of the real one, if this request is to be spoiled. */
  async spoil(request, index: number, carryOut: () => unknown) {
    const fault = this.#faults.find(({ times, when, since }) => times > 0 && when(request, index - since));
    if (!fault) return undefined;
    fault.times--;
    if (fault.stored === "late") this.#lateWrites.push(carryOut);
    else if (fault.stored) await carryOut();
    return { data: { message: fault.message ?? "An injected fault" }, ...fault };
  }
}
