// Made-up proposals, typed in the ways that templates type them.
import { audit } from "../../src/pipeline/audit.ts";
import type { AuditOptions } from "../../src/pipeline/options.ts";
import { type Files, folderWith } from "../support/folder.ts";

/** So many CJK characters, with punctuation between them. */
export const han = (count: number) =>
  `${"山洪预警流域降雨观测模型水位沟道"
    .repeat(count)
    .slice(0, count)
    .replace(/(.{13})/g, "$1，")}。`;

export const PARTS = ["（一）立项依据", "（二）研究内容", "（三）研究基础", "（四）其他需要说明的情况"];
export const FOUNDATION = [
  "1．研究基础与可行性分析",
  "2．工作条件",
  "3．正在承担的与本项目相关的科研项目情况",
  "4．完成国家自然科学基金项目情况",
];
export const PROMPT = "（这是表格自带的提示语（不是申请人的文字），不应计入字数）";

/** Its four parts have 300, 500, 4 x 50 and 20 characters. */
export function nsfc(part: (title: string) => string, item: (title: string) => string, preamble = "") {
  const [first, second, third, fourth] = PARTS.map(part);
  return `\\documentclass{ctexart}${preamble}\n\\begin{document}
报告正文

${first}\n${han(300)}\n% \\input{old}
\\begin{thebibliography}{9}\\bibitem{a} 某人. 一本虚构的书.\\end{thebibliography}

${second}\n${han(500)}\n\\iffalse\\input{old}\\fi

${third}\n${FOUNDATION.map((title) => `${item(title)}\n${han(50)}\n`).join("")}
${fourth}\n${han(20)}\n\\end{document}\n`;
}

export async function audited(files: Files, options: AuditOptions = {}) {
  const [paper] = (await audit({ cwd: folderWith(files), ...options })).report.papers;
  if (!paper) throw new Error("No paper was found.");
  const of = (rule: string) => paper.findings.filter((finding) => finding.rule === rule);
  return { ...paper, of, blockers: paper.findings.filter(({ gate_blocker }) => gate_blocker) };
}

export const config = (settings: object) => ({ ".github/papergate.yml": JSON.stringify(settings, null, 1) });
