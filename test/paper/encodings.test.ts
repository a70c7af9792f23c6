import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { lazy } from "../../src/base/collections.ts";
import { decode, withDecoding } from "../../src/paper/decode.ts";
import { audit } from "../../src/pipeline/audit.ts";
import { folderWith } from "../support/folder.ts";
import { paperOf } from "../support/paper.ts";

const japanese = [
  "本稿では、画像を分類する新しい手法を提案する。",
  "はじめに",
  "データセット",
  "表1に実験の結果を示す。提案手法はベースラインより高い性能を達成した。",
];
const SAMPLES: Record<string, string[]> = {
  shift_jis: [...japanese, "実験結果", "山田 太郎"],
  "euc-jp": [japanese[0], japanese[3]],
  "euc-kr": [
    "본 논문에서는 이미지를 분류하는 새로운 방법을 제안한다.",
    "실험 결과",
    "표 1은 CNN의 정확도를 보여 준다.",
    "김철수 and 이영희 and 박민준 and 최지우",
  ],
  gbk: [
    "本文提出一种新的方法，并给出实验结果。",
    "引言",
    "表 1",
    "张三 and 李四",
    "基于CNN的方法",
    "表 1 和图 2",
    "相关工作",
  ],
  big5: ["本文提出一種新的方法，並給出實驗結果。", "實驗結果與討論"],
  "windows-1251": ["В работе предложен новый метод.", "Введение"],
  "koi8-r": ["В работе предложен новый метод."],
  "windows-1252": [
    "Schrödinger’s café",
    "don’t",
    "“quoted” and “more”",
    "informação e comunicações",
    "Größe",
    "pages 1–2, 5 µm ± 3 °C",
    "à côté de l’été, « créée »",
    "¿Qué?",
    "Jyväskylä, päätös, Šimon",
    "×",
  ],
};
const CASES = Object.entries(SAMPLES).flatMap(([encoding, texts]) => texts.map((text) => [encoding, text]));

test.each(CASES)("%s is known from a few words: %s", async (encoding, words) => {
  const text = `\\section{${words}}\nSome text.\n`;
  expect((await withDecoding(() => decode("a.tex", iconv.encode(text, encoding)))).text).toBe(text);
});

test.each(["utf-16le", "utf-16be"])("%s with no mark is known when little of it is ASCII", async (encoding) => {
  const text = `${"本文提出一种新的方法，并给出实验结果。".repeat(3)}\n`.repeat(4);
  expect((await withDecoding(() => decode("a.tex", iconv.encode(text, encoding)))).text).toBe(text);
});

test("the encoding that the main file declares holds for the files that it reads", async () => {
  const { passages, bibliography } = await paperOf({
    preamble: "\\usepackage[latin2]{inputenc}",
    body: "\\input{part}\\bibliography{refs}",
    files: {
      "part.tex": iconv.encode("Łukasiewicz and Erdős", "iso-8859-2"),
      "refs.bib": iconv.encode("@misc{a, author = {Dvořák}}", "iso-8859-2"),
    },
  });
  expect(passages[0].text).toBe("Łukasiewicz and Erdős");
  expect(bibliography.entry("a")?.fields.get("author")?.value).toBe("Dvořák");
});

const PROJECT: Record<string, string> = {
  ".github/papergate.yml": "# Zoë\npapers:\n  - main: Zoë draft/main.tex\nignore:\n  - Zoë draft/quiet.tex\n",
  "Zoë draft/main.tex":
    "\\documentclass{article}\n\\usepackage{own}\n\\begin{document}\n\\input{résumé}\\input{quiet}\\input{far}\n" +
    "\\lstinputlisting{code.txt}\n\\bibliography{refs,lost}\n\\end{document}\n",
  "Zoë draft/own.sty": "% Zoë\n\\newcommand{\\see}[1]{\\ref{#1}}\n",
  "Zoë draft/résumé.tex": "% Zoë\nThe café~\\see{none} and~\\cite{a,b,c}.\nIt has the the line~\\ref{line}.\n",
  "Zoë draft/quiet.tex": "See~\\ref{hidden}.\n",
  "Zoë draft/latexmkrc": "# Zoë\nensure_path('TEXINPUTS', 'shelf');\n",
  "Zoë draft/shelf/far.tex": "TODO\n",
  "Zoë draft/code.txt": "# Zoë\nx = 1 (*@\\label{line}@*)\n",
  "Zoë draft/refs.bib": "% Zoë\n@article{a,\n  title = {Café}\n}\n",
  "Zoë draft/main.bbl": "% Zoë\n\\bibitem{b} B.\n",
};

async function auditOf(save: (text: string) => Uint8Array | string, name = (path: string) => path) {
  const cwd = folderWith(Object.fromEntries(Object.entries(PROJECT).map(([path, text]) => [name(path), save(text)])));
  const [{ findings, files }] = (await audit({ cwd })).report.papers;
  const shown = findings.map(({ rule, file, line, column, quote }) => `${rule} ${file}:${line}:${column} ${quote}`);
  return [...shown, ...files].map((line) => line.normalize());
}

describe("a whole repository gives the same findings", () => {
  const clean = lazy(() => auditOf((text) => text));

  test("as the clean one, which has some", async () => {
    const rules = (await clean()).map((line) => line.split(" ")[0]);
    expect(rules.filter((rule) => rule.endsWith("/undefined")).sort()).toEqual(["cite/undefined", "refs/undefined"]);
    expect(rules).toEqual(expect.arrayContaining(["draft/todo", "bib/missing-field", "prose/repeated-word"]));
  });
  test.each([
    ["a byte-order mark", (text) => `\uFEFF${text}`],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["CR", (text) => text.replaceAll("\n", "\r")],
    ["UTF-16LE", (text) => iconv.encode(text, "utf-16le", { addBOM: true })],
    ["UTF-16BE and no mark", (text) => iconv.encode(text, "utf-16be")],
    ["Latin-1", (text) => iconv.encode(text, "latin1")],
  ])("with %s", async (_, save) => expect(await auditOf(save)).toEqual(await clean()));

  test("with names as macOS saves them", async () => {
    expect(await auditOf(String, (path) => path.normalize("NFD"))).toEqual(await clean());
  });
});
