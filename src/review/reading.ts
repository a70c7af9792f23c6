import type { Finding } from "../findings/finding.ts";
import type { Review } from "../findings/review.ts";
import type { ModelClient, Request } from "../model/client.ts";
import { describeFailure } from "../model/failure.ts";
import type { Stretch } from "../model/grounding/folding.ts";
import { Grounds } from "../model/grounding/grounds.ts";
import { estimateTokens } from "../model/tokens.ts";
import { type Manuscript, manuscriptOf } from "../paper/manuscript.ts";
import type { Paper } from "../paper/model.ts";
import { lastAtOrBefore } from "../paper/source.ts";
import { NamedWorks } from "../scholar/named-works.ts";
import type { Scholar } from "../scholar/scholar.ts";
import type { Agency } from "../venue/agency.ts";
import { briefs } from "./briefs.ts";
import { panelBriefs } from "./panels/briefs.ts";
import { type Part, partsOf } from "./parts.ts";

/** About three pages. A model that is given more at once checks less of it. */
const PART_TOKENS: number = 5_000;
const VIEW_TOKENS: number = 48_000;
/** With their notes and replies, the section lanes cost about this many times the paper. */
const SECTION_COST: number = 3;
/** What they leave must pay for twelve readers and the sceptic, with their replies. */
const VIEWS_IN_BUDGET: number = 24;

const CHINESE: RegExp = /^zh\b|chinese|中文|汉语|漢語/i;

export interface Setting {
  readonly paper: Paper;
  readonly venue: string | undefined;
  /** Where look-ups are on. */
  readonly scholar?: Scholar | undefined;
  /** Of the cited works whose records have one, by key. */
  readonly abstracts?: ReadonlyMap<string, string> | undefined;
  /** Set for a grant proposal. */
  readonly agency?: Agency | undefined;
  /** How many panels take the place of the committee and the lanes. */
  readonly panels?: number | undefined;
  /** The static findings, which no reviewer need repeat. */
  readonly known: readonly Finding[];
  readonly language: string | undefined;
  /** Set to review only what differs from the base. Its paper is undefined when the change adds the paper. */
  readonly base: { readonly paper: Paper | undefined } | undefined;
  readonly onProgress?: ((step: string) => void) | undefined;
}

export interface Notes {
  readonly gist: string;
  readonly quotes: readonly string[];
}

/** One paper under review: its text, what has been read of it, and what went wrong on the way. */
export class Reading {
  readonly setting: Setting;
  readonly manuscript: Manuscript;
  readonly parts: readonly Part[];
  readonly grounds: Grounds;
  /** How much of the paper one request may show. It does not depend on what has been spent, so that a second run asks the same. */
  readonly viewTokens: number;
  readonly partTokens: number;
  readonly isShownWhole: boolean;
  /** Of a proposal's review, whose language need not be the text's. */
  readonly isInChinese: boolean;
  readonly notes: Map<Part, Notes> = new Map();
  readonly failures: NonNullable<Review["failures"]> = [];
  readonly unread: NonNullable<Review["unread"]> = [];
  readonly abridged: Set<Part> = new Set();
  readonly dropped: NonNullable<Review["dropped"]> = { unquoted: 0, unsourced: 0, refuted: 0, unchecked: 0 };
  answers = 0;
  readonly #client: ModelClient | undefined;
  readonly #system: string;
  readonly #namedWorks: NamedWorks | undefined;

  constructor(setting: Setting, client: ModelClient | undefined) {
    this.setting = setting;
    this.#client = client;
    this.manuscript = manuscriptOf(setting.paper);
    this.grounds = new Grounds(setting.paper, setting.base?.paper ? [manuscriptOf(setting.base.paper).text] : []);
    this.#namedWorks = setting.scholar && new NamedWorks(setting.scholar, this.grounds);
    const room = client?.promptRoom ?? Number.POSITIVE_INFINITY;
    this.partTokens = Math.floor(Math.min(PART_TOKENS, room / 4));
    this.parts = partsOf(this.manuscript, this.partTokens);
    const size = estimateTokens(this.manuscript.text);
    const affordable = Math.max(
      2 * this.partTokens,
      ((client?.budget.limit ?? 0) - SECTION_COST * size) / VIEWS_IN_BUDGET,
    );
    // Panels make a few calls, and can afford to see more.
    const forPanels = setting.panels && Math.min(room * 0.7, (client?.budget.limit ?? 0) / (2 * setting.panels + 2));
    this.viewTokens = Math.floor(forPanels || Math.min(VIEW_TOKENS, room * 0.55, affordable));
    this.isShownWhole = size <= this.viewTokens;
    const isProposal = setting.agency !== undefined || setting.panels !== undefined;
    this.isInChinese =
      isProposal && (setting.language ? CHINESE.test(setting.language) : isMostlyChinese(this.manuscript.text));
    this.#system = systemPrompt(setting.language ?? (this.isInChinese ? "Chinese" : undefined), isProposal);
    if (setting.paper.format === "pdf") this.#system += `\n\n${briefs().conduct.extracted}`;
  }

  modelAt(turn: number): string {
    return this.#client?.modelFor({ turn }).id ?? "";
  }

  get checker(): string {
    return this.#client?.modelFor({ isCheck: true }).id ?? "";
  }

  /** Undefined if there is no answer. `step` is what the report then says did not run. */
  async ask<Reply>(step: string, request: Omit<Request<Reply>, "system">, part?: Part): Promise<Reply | undefined> {
    this.setting.onProgress?.(`Reviewing: ${part?.title ?? step}`);
    const answer = await this.#client?.ask({ ...request, system: this.#system });
    if (answer && !answer.failure) {
      this.answers++;
      for (const text of remarksIn(answer.reply)) await this.#namedWorks?.confirm(text);
      return answer.reply;
    }
    const reason = answer ? describeFailure(answer.failure) : "No model is configured.";
    if (part) this.unread.push({ section: part.title, reason });
    else this.failures.push({ step, reason });
    return undefined;
  }

  recall<Reply>(request: Omit<Request<Reply>, "system">): Reply | undefined {
    return this.#client?.recall({ ...request, system: this.#system });
  }

  partAt({ start }: Stretch): Part {
    return this.parts[lastAtOrBefore(this.parts, start, (part) => part.start)] as Part;
  }

  /** On one line. A match starts and ends at a letter, so the markup that opens and closes it is put back. */
  quoteAt({ start, end }: Stretch): string {
    const { text } = this.manuscript;
    const opening = /(?:\\[a-zA-Z]+\{|[${])*$/.exec(text.slice(Math.max(0, start - 30), start))?.[0] ?? "";
    const closing = /^(?:\{\*+\}|[$})\]*])*/.exec(text.slice(end, end + 12))?.[0] ?? "";
    return (opening + text.slice(start, end) + closing).replace(/\s+/g, " ");
  }
}

/** The prose of each finding in a reply. A worksheet is never shown, so the works in it need no look-up. */
function remarksIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  const { explanation, title, remedy } = value as Record<string, unknown>;
  return typeof explanation === "string"
    ? [`${explanation} ${title}. ${remedy}`]
    : Object.values(value).flatMap(remarksIn);
}

/** About two Han characters make a word. Kana mark a text as Japanese. */
function isMostlyChinese(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const han = count(/[\u4e00-\u9fff]/g);
  return han > 2 * count(/(?<![\\a-z])[a-z]+/gi) && count(/[\u3040-\u30ff]/g) < han / 10;
}

function systemPrompt(language: string | undefined, isProposal: boolean): string {
  const { kinds } = briefs().conduct;
  const { conduct, severities } = isProposal ? panelBriefs() : briefs().conduct;
  return [
    conduct,
    ["Severity", ...Object.entries(severities).map(([name, meaning]) => `- ${name}: ${meaning}`)].join("\n"),
    ["Kinds of fault", ...Object.entries(kinds).map(([name, { is }]) => `- ${name}: ${is}`)].join("\n"),
    `Write in ${language ?? "the language of the paper"}, and leave quotes as they are. Answer with JSON alone.`,
  ].join("\n\n");
}
