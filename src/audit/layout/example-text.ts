/** For the examples that need full pages: `\filler{20}` prints twenty sentences. */
export const FILLER: string = [
  "\\newcount\\sentence",
  "\\newcommand{\\filler}[1]{\\sentence=0 \\loop\\advance\\sentence1",
  "  Each trial was run again on a fresh sample, and then checked.",
  "  \\ifnum\\sentence<#1 \\repeat}",
].join("\n");
