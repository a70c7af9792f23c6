// Each promise must be done, approved, or worded as future work.
import { clipped } from "../../../base/wording.ts";
import { foldedText } from "../../../model/grounding/folding.ts";
import { wording } from "../briefs.ts";
import { type Answer, allConcerns, answersOf, type Draft, decisionsOn, type Round, type State } from "../state.ts";
import { type Case, clausesOf, type Fault, isAuthorsOwn, passagesOf, sentencesOf } from "./gate.ts";
import type { Sources } from "./sources.ts";
import { shareIn } from "./topics.ts";

/** A paraphrase keeps about this share of its source's words. */
const LEAST_SHARED: number = 0.5;

export function commitmentFaults(draft: Draft, { state, round }: Case, sources: Sources): Fault[] {
  const { revision, done, deed, act, outcome, denial, courtesy } = wording();
  const messages = passagesOf(draft, round).flatMap((passage) => {
    const { paper, evidence } = sources.of(passage);
    // "We have no further runs" is evidence too, but of no work.
    const tellsOfWork = (text: string): boolean => sentencesOf(text).some((one) => !denial.test(one));
    const shown = evidence.filter(tellsOfWork);
    // The authors' notes are terse, so the words of the request that they answer count as theirs.
    const confirmed = decisionsOn(state, "evidence", passage.concerns).filter(({ text }) => tellsOfWork(text));
    const answered = allConcerns(state).filter(({ id }) => confirmed.some(({ concerns }) => concerns.includes(id)));
    const newWork = [...shown, ...answered.flatMap(({ quotes }) => quotes)];
    const isUnconfirmed = (clause: string): boolean => {
      // A result does not show that the paper has been changed.
      if (revision.test(clause)) return !shown.some((text) => revision.test(text));
      const claim = done.exec(clause) ?? deed.exec(clause) ?? act.exec(clause);
      if (namesUnmadeStudy(clause, [...shown, ...paper])) return true;
      if (claim === null) return isOutcome(clause) && !isBorneOut(clause.replace(outcome, " "), [...newWork, ...paper]);
      const backing = done.test(clause) ? newWork : [...newWork, ...paper];
      const [object = ""] = clause.slice(claim.index + claim[0].length).split(/ (?:and|because|which|so) /);
      return !isBorneOut(object, backing);
    };
    return sentencesOf(passage.text).flatMap((sentence) => {
      if (isAuthorsOwn(sentence, state)) return [];
      const quoted = `"${clipped(sentence, 200)}"`;
      const plain = sentence.replace(new RegExp(courtesy, "giu"), " ");
      if (isPromise(plain)) return [`${quoted} promises what the authors have not approved in these words.`];
      return clausesOf(plain).some(isUnconfirmed)
        ? [`${quoted} tells of work that neither the evidence nor that answer's sources confirm.`]
        : [];
    });
  });
  return [...new Set(messages)].map((message) => ({ gate: "Commitment", message }));
}

function isBorneOut(words: string, backing: readonly string[]): boolean {
  return backing.length > 0 && shareIn(words, backing) >= LEAST_SHARED;
}

/** The clause up to its words of a kind neither supposes nor denies, nor gives the matter as the reviewer's. */
function asserts(clause: string, kind: RegExp): boolean {
  const { supposition, attribution, future } = wording();
  const at = clause.search(kind);
  const before = clause.slice(0, at);
  return at >= 0 && !supposition.test(before) && !attribution.test(before) && !future.test(clause);
}

function isOutcome(clause: string): boolean {
  return asserts(clause, wording().outcome);
}

function namesUnmadeStudy(clause: string, backing: readonly string[]): boolean {
  return Object.values(wording().studies).some(
    (study) =>
      asserts(clause, study) &&
      !clause.includes(`${study.exec(clause)?.[0]} would `) &&
      !backing.some((text) => study.test(text)),
  );
}

/** Future work excuses only its own verb: "We will add it, and leave the rest to future work" still promises. */
function isPromise(sentence: string): boolean {
  const { promise, future, revision } = wording();
  return sentence.split(/[;；]|,? (?:and|but|while) (?=we |will )/i).some((clause) => {
    const [promised, excuse] = [clause.search(promise), clause.search(future)];
    if (promised < 0) return false;
    return excuse < 0 || revision.test(clause) || / (?:and|but) /.test(clause.slice(promised, excuse));
  });
}

/** What the authors approved goes to the ledger, so the reviewers must be told of it. */
export function withApprovedPromises(draft: Draft, state: State, { concerns }: Round): Draft {
  const copy = structuredClone(draft);
  for (const { text, concerns: ids } of decisionsOn(
    state,
    "approval",
    concerns.map(({ id }) => id),
  )) {
    const answers = answersOf(copy).filter((answer) => answer.concerns.some((id) => ids.includes(id)));
    const has = (answer: Answer, sentence: string): boolean => foldedText(answer.text).includes(foldedText(sentence));
    const lacking = sentencesOf(text).filter((sentence) => !answers.some((answer) => has(answer, sentence)));
    const [first] = answers;
    if (first && lacking.length > 0) first.text = [first.text.trim(), ...lacking].join(" ");
  }
  return copy;
}
