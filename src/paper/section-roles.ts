import type { SectionRole } from "./model.ts";

/** Each must match a whole title, since "Limitations of prior work" is body text. */
const TITLES: readonly (readonly [SectionRole, RegExp])[] = [
  [
    "references",
    /(bibliography and )?references?( cited)?|bibliograph(y|ie|ical references)|(literature|works) cited|literatur(verzeichnis)?|r[eé]f[eé]rences|refer[eê]ncias|(主要)?参考文献(目录)?/,
  ],
  [
    "acknowledgements",
    /ac?kn?owledge?ments?( (and|of) .*)?|funding( (information|statement|sources?|and .*))?|danksagung(en)?|remerciements|agradecim(i?entos)|致\s*谢/,
  ],
  [
    "appendix",
    /(technical |online |supplementary )?(appendix|appendices)\b.*|supplement(ary|al) (materials?|information)\b.*|anhang|附\s*录.*/,
  ],
  [
    "limitations",
    /(\w+ )?limitations?( (and|of (the|our|this)) .*)?|(risks|discussion of|ethic\w+( \w+)?|broader impacts?) (and )?limitations|局限性?/,
  ],
  [
    "ethics",
    /(statement (of|on) )?ethic(s|al)?( (statements?|considerations?|concerns|impacts?|implications|discussion|issues|review|approval))*( and .*)?|伦理声明/,
  ],
  [
    "impact",
    /(potential )?(negative )?(broader|societal|social|broader societal) impacts?( statements?)?( and ethic.*)?|impact statements?/,
  ],
  ["checklist", /(.* )?checklist/],
  ["reproducibility", /(statement (of|on) )?reproducibility( statement)?/],
  [
    "ai-use",
    /((statement|declaration|disclosure) (of|on) )?(the )?((use|usage) of (generative )?(ai|llms?|large language models?)\b.{0,40}|(generative |gen)?(ai|llms?|large language models?)( tools?| assistance)?[ -](use|usage|disclosure)( (statement|disclosure|declaration))?)/,
  ],
  ["open-science", /open science( (policy|statement))?|compliance with (the )?open science policy/],
  ["contributions", /authors?['’]?s?['’]? contributions?( statement)?|credit authorship.*/],
];

const LONGEST_TITLE: number = 500;

const ROLES: readonly (readonly [SectionRole, RegExp])[] = TITLES.map(([role, title]) => [
  role,
  new RegExp(`^(?:${title.source})$`, "u"),
]);

export function roleOfTitle(title: string): SectionRole | undefined {
  const words = title
    .slice(0, LONGEST_TITLE)
    .toLowerCase()
    .replace(/&/g, "and")
    .replace(/^(\d+|[a-z]|[ivx]+)[.)]?\s+|[\s.:]+$/g, "");
  return ROLES.find(([, pattern]) => pattern.test(words))?.[0];
}
