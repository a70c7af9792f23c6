// OpenReview's notes, as either version of its API gives them.
import * as z from "zod";
import { messageOf, PapergateError } from "../../../base/errors.ts";
import { META_REVIEW } from "./posts.ts";
import type { Post } from "./review.ts";

interface Note {
  readonly id?: string | undefined;
  readonly forum?: string | undefined;
  readonly invitation?: string | undefined;
  readonly invitations?: string[] | undefined;
  readonly signatures?: string[] | undefined;
  readonly ddate?: number | null | undefined;
  readonly content: Record<string, unknown>;
}

const NOTE: z.ZodType<Note> = z.object({
  id: z.string().optional().catch(undefined),
  forum: z.string().optional().catch(undefined),
  invitation: z.string().optional().catch(undefined),
  invitations: z.array(z.string()).optional().catch(undefined),
  signatures: z.array(z.string()).optional().catch(undefined),
  ddate: z.number().nullish().catch(undefined),
  content: z.record(z.string(), z.unknown()),
});
const HOLDER: z.ZodType<Record<string, unknown>> = z.record(z.string(), z.unknown());
const HOLDING_KEYS: readonly string[] = ["notes", "note", "details", "replies", "directReplies", "reviews"];
const REVIEWER: RegExp = /Reviewer|Area_?Chair|Action_?Editor|Program_Committee/;

/** Undefined when the text is not JSON. */
export function openReviewPosts(text: string): Post[] | undefined {
  const json = /^```\w*\n/.test(text) && text.endsWith("```") ? text.slice(text.indexOf("\n"), -3).trim() : text;
  if (!/^(?:\[\s*)?\{\s*["}]|^\[\s*\]$/.test(json)) return undefined;
  const notes = notesIn(parsed(json));
  if (notes.length === 0) {
    throw new PapergateError('The reviews are JSON, but hold no OpenReview note: nothing in them has a "content".');
  }
  const reviews = notes.filter((note) => kindOf(note) === "review");
  const comments = notes.filter((note) => kindOf(note) === "comment");
  return [...reviews, ...comments].flatMap((note, index) => {
    const text = Object.entries(note.content).flatMap(fieldText).join("\n\n");
    return text === "" ? [] : [{ name: nameOf(note, index), text, bodyStart: 0 }];
  });
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    try {
      return json.split("\n").flatMap((line): unknown[] => (line.trim() === "" ? [] : [JSON.parse(line)]));
    } catch {
      throw new PapergateError(`The reviews look like JSON, but cannot be read as that: ${messageOf(error)}`);
    }
  }
}

function notesIn(json: unknown): Note[] {
  const notes = new Map<unknown, Note>();
  const waiting = [json];
  for (const value of waiting) {
    if (Array.isArray(value)) for (const item of value) waiting.push(item);
    const holder = HOLDER.safeParse(value).data;
    if (holder === undefined) continue;
    const note = NOTE.safeParse(holder).data;
    if (note) notes.set(note.id ?? note, note);
    for (const key of HOLDING_KEYS) if (key in holder) waiting.push(holder[key]);
  }
  return [...notes.values()];
}

function invitationOf({ invitation, invitations = [] }: Note): string {
  return [invitation ?? "", ...invitations].map((id) => id.slice(id.lastIndexOf("/") + 1)).join(" ");
}

function kindOf(note: Note): "review" | "comment" | undefined {
  const { id, forum, ddate, content, signatures = [] } = note;
  const invitation = invitationOf(note);
  const signer = signatures[0]?.split("/").at(-1) ?? "";
  const isSubmission = (id !== undefined && id === forum) || "abstract" in content;
  if (ddate || isSubmission || signer === "Authors" || /Decision/i.test(invitation) || "decision" in content) {
    return undefined;
  }
  if (/review(?![a-z_])/i.test(invitation)) return "review";
  if (invitation.trim() === "" && Object.keys(content).some((key) => /review$|weakness|rating/.test(key)))
    return "review";
  return REVIEWER.test(signer) ? "comment" : undefined;
}

function nameOf(note: Note, index: number): string {
  const signer = note.signatures?.[0]?.split("/").at(-1) ?? "";
  if (REVIEWER.test(signer) || signer.startsWith("~")) return signer.replace(/^~/, "").replaceAll("_", " ");
  return /meta/i.test(invitationOf(note)) || "metareview" in note.content ? META_REVIEW : `Reviewer ${index + 1}`;
}

function fieldText([key, field]: [string, unknown]): string[] {
  const value = HOLDER.safeParse(field).data?.value ?? field;
  const text = (Array.isArray(value) ? value : [value])
    .filter((item) => /^(string|number|boolean)$/.test(typeof item))
    .join("\n")
    .replace(/\r\n?/g, "\n")
    .trim();
  const heading = key.replace(/[\s_]+/g, " ").replace(/^./, (letter) => letter.toUpperCase());
  return text === "" ? [] : [`${heading}\n${"-".repeat(Math.max(heading.length, 3))}\n${text}`];
}
