// Approved promises go to the ledger in the repository, which final/promise reads at camera-ready.
import { ledgerPathOf, ledgerWith } from "../../audit/final/ledger.ts";
import { PapergateError } from "../../base/errors.ts";
import { counted } from "../../base/wording.ts";
import { ShelfConflict } from "../checkpoint.ts";
import type { Case } from "./gates/gate.ts";

/** Gives the reply's words on it. A ledger that cannot be delivered must not cost the authors their rebuttal. */
export async function recordPromises({ desk: { host, open }, state }: Case): Promise<string> {
  const promises = state.decisions
    .filter(({ kind }) => kind === "approval")
    .map(({ concerns, text }) => ({ concern: concerns[0] ?? "", text }));
  if (promises.length === 0) return "";
  const { pen } = host;
  const { workspace } = open.paper;
  const path = ledgerPathOf(open.paper);
  const lead = `The ledger ${pen.code(path)} lists your ${counted(promises.length, "promise")}, and final/promise checks it at camera-ready.`;
  try {
    const existing = workspace.lookUp(path) === "file" ? workspace.read(path) : undefined;
    const ledger = await ledgerWith(existing, promises);
    if (existing && ledger.equals(existing)) return lead;
    const description =
      "Tick each promise once the paper keeps it. At camera-ready, final/promise warns of any that is open.";
    const change = {
      command: "rebuttal",
      title: "List the promises made to the reviewers",
      description,
      contents: new Map([[path, ledger]]),
    };
    return `${lead}\n\n${await host.deliver(change)}`;
  } catch (error) {
    if (!(error instanceof PapergateError) || error instanceof ShelfConflict) throw error;
    return `The promises are on the board, but ${pen.code(path)} could not be updated. ${pen.text(error.message)}`;
  }
}
