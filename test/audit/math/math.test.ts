import { displayDollars } from "../../../src/audit/math/display-dollars.ts";
import { operator } from "../../../src/audit/math/operator.ts";
import { punctuation } from "../../../src/audit/math/punctuation.ts";
import { tallInline } from "../../../src/audit/math/tall-inline.ts";
import { testCases } from "../type/cases.ts";

testCases(displayDollars, {
  quiet: ["\\newcommand{\\show}[1]{$$#1$$}@@\\show{a}", "It costs \\$\\$ and \\verb|$$a$$|."],
  fixed: [["$$\na = b\n$$", "\\[\na = b\n\\]"]],
  reported: ["\\begin{tabular}{l}$$a$$\\end{tabular}", "$$a \\label{x}$$"],
});

testCases(operator, {
  quiet: [
    "$x_{max} + \\sigma_{min} + x^{max} + x_max + L_{log p}$",
    "$[min, max]$ and $max - min$ and $max\\ length$ and $5 min$ and $dim \\times 3$",
    "$logits(x) + cost(x) + using(x) + 2ln^2 + \\mathit{log}(x) + \\text{max}(x) + {\\rm exp}(x)$",
    "$\\label{max x} \\operatorname*{argmax}_x f$",
  ],
  fixed: [
    ["$-log\\sigma(x)$", "-\\log\\sigma"],
    ["$O(nlogn)$", "O(n\\log n)"],
    ["$log_2 n$", "\\log_2"],
    ["$e^{sin(x)}$", "e^{\\sin(x)}"],
    ["$exp\\left(x\\right)$", "\\exp\\left"],
    ["$max\\{a,b\\}$", "\\max\\{"],
    ["$min_{x \\in X} \\|x\\|$", "\\min_{"],
    ["$\\underset{x}{max} f$", "{\\max}"],
    ["$argmax_x f(x)$", "\\arg\\max_x"],
    ["$softmax(z)$", "\\mathrm{softmax}(z)"],
    ["$cos \\theta$", "\\cos \\theta"],
    ["$log \\mathcal{L}$", "\\log \\mathcal"],
    ["$log\\,p$", "\\log\\,p"],
    ["$lim_{n \\to \\infty} a_n$", "\\lim_"],
    ["\\begin{align}a &= b \\\\ c &= ln(x)\\end{align}", "\\ln(x)"],
    ["\\[\\begin{cases}max(a,b) & c\\end{cases}\\]", "\\max(a,b)"],
  ],
  reported: ["\\renewcommand{\\log}{L}@@$log(x)$"],
});

testCases(tallInline, {
  quiet: [
    "\\begin{tabular}{l}The rate is $\\dfrac{a}{b}$\\end{tabular}",
    "The row is $\\begin{pmatrix}a & b\\end{pmatrix}$ here.",
  ],
  reported: [
    "The sum is $\\displaystyle\\sum_{i=1}^n x_i$ here.",
    "The sum is $\\sum\\limits_{i=1}^n x_i$ here.",
    "The rate is $\\frac{1}{1 + \\frac{a}{b}}$ here.",
  ],
});

testCases(punctuation, {
  quiet: [
    "It is \\begin{equation}a = b\\,.\\label{a}\\end{equation} We go on.",
    "It is \\begin{align*}a &= b. \\\\ \\refstepcounter{equation}\\tag{1}\\end{align*} We go on.",
    "It is \\[a = \\begin{cases}1 & b, \\\\ 0 & \\text{otherwise.}\\end{cases}\\] We go on.",
    "It is \\[a = b\\]\n\nwhere $b$ is known.",
    "It is \\[a\\] It is \\[b\\] It is \\[c\\] It is \\[d\\] Done.",
  ],
  reported: [
    "It is \\[a = \\left\\{ b \\right.\\] We go on.",
    "It is \\begin{equation}a = b\\end{equation}\n\nWe go on.",
  ],
});
