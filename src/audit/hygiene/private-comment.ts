import { clipped } from "../../base/wording.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import { wordLists } from "../prose/word-list.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { audienceOf } from "./audience.ts";

const remarks = wordLists("private-comments", "reviewers");

const HOME: RegExp = /(?:(?<![\w.:/-])\/(?:home|Users)\/|\b[A-Z]:[\\/]{1,2}Users[\\/]{1,2})([\w.-]+)/g;
const NOBODY: RegExp = /^(user(name)?|you|your\w*|me|name|foo|x+|anonymous|ubuntu|runner|shared|public|\.+)$/i;
/** A version-control stamp in a template names the template's author. */
const STAMP: RegExp = /^%+\s*\$(Header|Id|Source)\b/;

export const privateComment: Rule = {
  id: "hygiene/private-comment",
  level: "warning",
  summary: "A remark on the reviewers, or a home path, in source that will be shared",
  description:
    'Comments do not print, but they travel with the source. The config\'s "visibility" says who sees it. At ' +
    '"private", the default, and "coauthors", the rule speaks only when the source is about to leave: at stage ' +
    'preprint, since arXiv publishes it, or when the stage is set to camera-ready. At "anonymous" it always speaks. ' +
    'All those findings are minor; at "public" they are warnings. The phrases are in rules/words/private-comments.yml.',
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      { name: "A private repository", body: "% Reviewer 2 did not read this.\nTides move sand." },
      {
        name: "A template's advice",
        visibility: "public",
        body: "% Line numbers help the reviewers.\nWe thank the reviewers.",
      },
    ],
    invalid: [
      {
        name: "A remark on a reviewer",
        visibility: "public",
        body: "Tides move sand. % only here because Reviewer 2 insisted",
        finds: ["Reviewer 2"],
      },
      {
        name: "A home path",
        stage: "preprint",
        body: "% made by /home/ada/tides/plot.py\nTides move sand.",
        finds: ["/home/ada"],
        level: "minor",
      },
    ],
  },
  check(context: RuleContext): void {
    const { paper, report } = context;
    const audience = audienceOf(context);
    if (!audience?.isOutside) return;
    const { level, readers } = audience;
    const homePath = (at: Span): Problem[] =>
      [...sourceOf(at).matchAll(HOME)]
        .filter(([, user]) => !NOBODY.test(user ?? "") && !STAMP.test(sourceOf(at)))
        .slice(0, 1)
        .map(({ 0: path, index }) => ({
          at: { file: at.file, start: at.start + index, end: at.start + index + path.length },
          level,
          subject: clipped(sourceOf(at).slice(index), 60),
          title: `The source names a home folder, ${path}`,
          explanation: `It shows a user name to ${readers}. Delete it, or make the path relative.`,
        }));

    const texts = paper.comments.map((comment) => sourceOf(comment).replace(/^[%\s]+/, ""));
    const counts = remarks().reviewers.countsIn(texts);
    for (const [index, comment] of paper.comments.entries()) {
      for (const problem of homePath(comment)) report(problem);
      if (counts[index] === 0) continue;
      report({
        at: comment,
        level,
        subject: clipped(texts[index] ?? "", 60),
        title: "A comment remarks on the reviewers",
        explanation: `It can be read by ${readers}. Delete it before the source is shared.`,
      });
    }
    const paths = [...paper.commands("graphicspath"), ...paper.requests.map(({ node }) => node), ...paper.definitions];
    for (const problem of paths.flatMap(homePath)) report(problem);
  },
};
