import type { Allowance } from "../../model/settings.ts";
import type { Grant, Tidings } from "./messages.ts";

/** The job's side of the day's budget, which only the server can reach. */
export function allowanceFromServer(tokens: number, tell: (tidings: Tidings) => void): Allowance {
  const waiting: ((isGranted: boolean) => void)[] = [];
  process.on("message", ({ ticket, isGranted }: Grant) => waiting[ticket]?.(isGranted));
  return {
    tokens,
    reserve: (wanted: number): Promise<boolean> =>
      new Promise((answer) => tell({ kind: "reserve", ticket: waiting.push(answer) - 1, tokens: wanted })),
    settle: (reserved: number, spent: number): void => tell({ kind: "settle", reserved, spent }),
  };
}
