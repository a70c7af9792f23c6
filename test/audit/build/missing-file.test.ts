import { test } from "vitest";
import { missingFile } from "../../../src/audit/build/missing-file.ts";
import { checkInvalid } from "../../support/rule-tester.ts";

const TWO = "\\includegraphics{out/a.pdf}\n\\includegraphics{out/b.pdf}";
const BARE = "\\includegraphics{a}\n\\includegraphics{b}";

test.each([
  { name: "a missing folder", body: TWO, finds: ["a.pdf"], says: "whole folder is missing" },
  {
    name: "ignored files in a folder that exists",
    body: TWO,
    files: { "out/.gitignore": "*.pdf" },
    finds: ["a.pdf"],
    says: "2 files that the paper reads from out/",
  },
  { name: "a missing graphics path", preamble: "\\graphicspath{{out/}}", body: BARE, finds: ["{a}"], says: "out/" },
  { name: "a folder that exists", body: TWO, files: { "out/c.pdf": "" }, finds: ["a.pdf", "b.pdf"] },
  {
    name: "a folder under the graphics path",
    preamble: "\\graphicspath{{figures/}}",
    body: TWO,
    files: { "figures/out/c.pdf": "" },
    finds: ["a.pdf", "b.pdf"],
  },
  { name: "names that need not be PDFs", body: BARE, files: { ".gitignore": "*.pdf" }, finds: ["{a}", "{b}"] },
  { name: "a single file", body: "\\input{out/table}", finds: ["out/table"], says: "a step before Papergate" },
])("$name", (example) => checkInvalid(missingFile, example));
