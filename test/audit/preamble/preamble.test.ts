import { describe, test } from "vitest";
import { duplicatePackage } from "../../../src/audit/preamble/duplicate-package.ts";
import { microtype } from "../../../src/audit/preamble/microtype.ts";
import { order } from "../../../src/audit/preamble/order.ts";
import { checkInvalid, checkValid } from "../../support/rule-tester.ts";

const { raw } = String;
/** "[a]{b} c" is two lines of \usepackage. */
const loading = (loads) =>
  loads
    .split(" ")
    .map((load) => `\\usepackage${load.endsWith("}") ? load : `{${load}}`}`)
    .join("\n");
const check = (rule, example) => (example.finds ? checkInvalid : checkValid)(rule, example);

describe(duplicatePackage.id, () => {
  test.each([
    { name: "twice in one list", preamble: loading("url,bm,url"), finds: ["url"], says: "Keep one" },
    { name: "the same encoding", preamble: loading("[T1]{fontenc} [T1]{fontenc}"), finds: ["fontenc"] },
    { name: "fewer options", preamble: loading("[table]{xcolor} xcolor"), finds: ["e{xcolor}"], says: "twice" },
    {
      name: "across files",
      preamble: "\\input{macros}\n\\RequirePackage{bm}",
      files: { "macros.tex": loading("bm") },
      finds: ["RequirePackage"],
    },
    {
      name: "a clash with the style",
      preamble: loading("conf [numbers]{natbib}"),
      files: { "conf.sty": raw`\RequirePackage{natbib}` },
      finds: ["numbers"],
      says: "conf.sty",
    },
    {
      name: "a clash in older versions",
      preamble: loading("tikz [table]{xcolor}"),
      finds: ["table"],
      says: "Older",
      level: "strict",
    },
    { name: "one of a list", preamble: loading("bm url,bm"), finds: ["url,bm"], says: "only bm out of this list" },
    {
      name: "options passed ahead",
      preamble: raw`\PassOptionsToPackage{table}{xcolor}${loading("tikz [table]{xcolor}")}`,
    },
    { name: "no build has stopped", preamble: loading("url [hyphens]{url}"), finds: ["hyphens"], says: "can stop" },
    {
      name: "advice that holds if a style was first",
      preamble: loading("conf xcolor [table]{xcolor}"),
      finds: ["table"],
      says: raw`\PassOptionsToPackage{table}{xcolor}`,
    },
    { name: "caption takes more options", preamble: loading("caption [font=small]{caption}") },
    { name: "back to an encoding", preamble: loading("[T1]{fontenc} [T2A]{fontenc} [T1]{fontenc}") },
    { name: "the style has it", preamble: loading("conf natbib"), files: { "conf.sty": raw`\RequirePackage{natbib}` } },
    {
      name: "the style loads it last",
      preamble: loading("conf [nameinlink]{cleveref}"),
      files: { "conf.sty": raw`\AtEndPreamble{\usepackage{cleveref}}` },
    },
    {
      name: "a template's notation file",
      preamble: raw`\input{math_commands}${loading("bm")}`,
      files: { "math_commands.tex": loading("bm") },
    },
    {
      name: "one file read twice",
      preamble: raw`\input{macros}\input{macros}`,
      files: { "macros.tex": loading("bm") },
    },
  ])("$name", (example) => check(duplicatePackage, example));
});

describe(order.id, () => {
  test.each([
    { name: "in one list", preamble: loading("cleveref,hyperref"), finds: ["cleveref"] },
    {
      name: "mathtools brings amsmath",
      preamble: loading("cleveref mathtools"),
      finds: ["cleveref"],
      says: "mathtools",
    },
    {
      name: "once, naming the last",
      preamble: loading("cleveref hyperref varioref"),
      finds: ["cleveref"],
      says: "varioref",
    },
    { name: "glossaries", preamble: loading("glossaries hyperref"), body: raw`\printglossary`, finds: ["glossaries"] },
    { name: "no glossary to link to", preamble: loading("[acronym]{glossaries} hyperref"), body: raw`\gls{svm}` },
    { name: "footnote links", preamble: loading("hyperref setspace"), body: raw`A\footnote{B}`, finds: ["hyperref"] },
    { name: "qedhere", preamble: loading("amsthm amsmath"), body: raw`\[a\qedhere\]`, finds: ["amsthm"] },
    { name: "math fonts", preamble: loading("newtxmath amsthm"), finds: ["newtxmath"] },
    { name: "a name set free", preamble: raw`\usepackage{newtxmath}\let\openbox\relax\usepackage{amsthm}` },
    { name: "no footnotes", preamble: loading("hyperref setspace") },
    { name: "already loaded", preamble: loading("mathtools cleveref amsmath") },
    {
      name: "a style that loads cleveref last",
      preamble: loading("conf hyperref"),
      files: { "conf.sty": raw`\AtEndPreamble{\usepackage{cleveref}}` },
    },
  ])("$name", (example) => check(order, example));
});

describe(microtype.id, () => {
  test.each([
    { name: "dropped from a template", preamble: loading("neurips_2026"), finds: ["documentclass"] },
    { name: "an old template", preamble: loading("acl2012") },
    { name: "a local package loads it", preamble: loading("mine"), files: { "mine.sty": loading("microtype") } },
    { name: "part of the preamble is missing", preamble: raw`\input{shared}` },
    { name: "a publisher's class", files: { "main.tex": raw`\documentclass{journal}\begin{document}\end{document}` } },
  ])("$name", (example) => check(microtype, example));
});
