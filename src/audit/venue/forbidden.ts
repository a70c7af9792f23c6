import { groupBy } from "../../base/collections.ts";
import { clipped, counted } from "../../base/wording.ts";
import { sourceOf } from "../../paper/source.ts";
import { doubtAbout } from "../../venue/target.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { bannedUses, type Use } from "./banned-uses.ts";
import { bansOf, verdict } from "./standing.ts";

const AAAI: string = "\\usepackage[submission]{aaai2026}";
/** One decision mends every use of these, so the first stands for all. */
const REPORTED_ONCE: readonly string[] = ["\\input", "coloured text"];

export const forbidden: Rule = {
  id: "venue/forbidden",
  level: "blocker",
  summary: "A package or command that the venue bans.",
  description:
    "AAAI bans a long list of packages and commands, NeurIPS bans fullpage, and ACM a changed line spacing. Only " +
    "what the authors' own files do counts, not what the venue's style loads. It only warns in an appendix, and where " +
    "the venue's rules are in doubt. A command that the venue merely discourages is one minor finding.",
  appliesTo: (target) => bansOf(target).length > 0,

  check({ paper, target, report }: RuleContext): void {
    for (const ban of bansOf(target)) {
      for (const [what, uses] of groupBy(bannedUses(ban, paper, target), (use) => use.what)) {
        const isOnce = ban.adviceOnly || REPORTED_ONCE.includes(what);
        for (const use of isOnce ? uses.slice(0, 1) : uses) {
          const count = isOnce && uses.length > 1 ? ` (${counted(uses.length, "use")})` : "";
          const advice = `${ban.why} ${ban.adviceOnly && count ? "This is the first use. Remove those that you can do without." : use.remedy}`;
          const isSupplement = use.node && paper.sectionOf(use.node)?.inAppendix;
          report({
            at: use.at,
            subject: isOnce || !use.node ? what : `${what}: ${clipped(sourceOf(use.at), 60)}`,
            title: `${target.venue?.event} ${ban.adviceOnly ? "discourages" : doubtAbout(target, ban) ? "may not allow" : "does not allow"} ${what}${count}`,
            ...(ban.adviceOnly
              ? { explanation: advice, level: adviceLevel(use) }
              : verdict(target, ban, advice, isSupplement ? "In an appendix, it only warns." : undefined)),
          });
        }
      }
    }
  },

  examples: {
    valid: [
      { name: "Another venue", preamble: "\\usepackage[review]{acl}\n\\usepackage{wrapfig}" },
      {
        name: "The style loads it itself",
        preamble: AAAI,
        files: { "aaai2026.sty": "\\DeclareOption{submission}{}\\ProcessOptions\\RequirePackage{multicol}" },
      },
      { name: "What the kit allows", preamble: AAAI, body: "\\setlength{\\tabcolsep}{1mm}\n% \\usepackage{hyperref}" },
    ],
    invalid: [
      {
        name: "A banned package in a list",
        preamble: `${AAAI}\n\\usepackage{amsmath,hyperref}`,
        finds: ["hyperref"],
        says: "does not allow the package hyperref",
      },
      {
        name: "Negative space and cropping in a figure",
        preamble: AAAI,
        body: "\\begin{figure}\n\\vspace{-3mm}\n\\includegraphics[trim=0 9 0 9,clip]{plot}\n\\end{figure}",
        finds: ["\\vspace", "trim"],
      },
      {
        name: "A year that Papergate does not know only warns",
        preamble: "\\usepackage{neurips_2031}\n\\usepackage{fullpage}",
        finds: ["fullpage"],
        level: "warning",
      },
    ],
  },
};

function adviceLevel({ what }: Use): "minor" | "warning" {
  return what.startsWith("\\") ? "minor" : "warning";
}
