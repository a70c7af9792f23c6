import { minus } from "../../../src/audit/type/minus.ts";
import { percent } from "../../../src/audit/type/percent.ts";
import { rangeDash } from "../../../src/audit/type/range-dash.ts";
import { times } from "../../../src/audit/type/times.ts";
import { testCases } from "./cases.ts";

testCases(rangeDash, {
  quiet: [
    "We use Qwen 2.5-72B, Gemma-3-12B, WRN 16-22 and 1e-5.",
    "Llama 3-8B wins.",
    "Call +1-555-0100 or 555-0199 about ISBN 978-3-16-148410-0.",
    "It dates from 2009-11, 15-03-2020 or 12:30-14:00.",
    "A 30-70 split, a 1-1 map and a 3-2 vote.",
    "Figure 2-3 of the manual shows that 3 - 5 = -2.",
    "\\begin{tabular}{lll}a & b & c\\\\\\cmidrule(l{2pt}r{2pt}){2-3}\\cline{1-2} d\\end{tabular}",
    "See Table 2---3 of its rows are new.",
    "\\section*{Acknowledgements}We had award 12-345.",
    "It is 10\\textsuperscript{-30} at most.",
    "We tried sizes $1$-$2$-$3$.",
  ],
  fixed: [
    ["It gains 5-10\\% here.", "5--10\\%"],
    ["It gains 5\\%-10\\% here.", "5\\%--10\\%"],
    ["It gains 0.5-1.5 points.", "0.5--1.5"],
    ["It takes 10-20ms.", "10--20ms"],
    ["It takes 10 - 20 steps.", "10 -- 20"],
    ["We use 1,000-5,000 items.", "1,000--5,000"],
    ["Models of 7B-70B fit.", "7B--70B"],
    ["Sets of 500k-2M fit.", "500k--2M"],
    ["We cover 2019-21.", "2019--21"],
    ["In 2-3 cases it fails.", "2--3"],
    ["See Sections 3-5.", "3--5"],
    ["It is done. Roughly 3-5 fail.", "3--5"],
    ["We train for 10-20 epochs on CIFAR.", "10--20"],
    ["A 3-5-fold gain.", "3--5-fold"],
    ["Scores lie in the range 0-1.", "0--1"],
    ["See \\cite[pp.~3-5]{a}.", "3--5"],
    ["See (\\ref{a})-(\\ref{b}).", ")--("],
    ["Panels (a)-(c) agree.", "(a)--(c)"],
    ["It gains $4$-$6\\%$.", "$4$--$6\\%$"],
    ["It takes 10—20 steps.", "10--20"],
    ["We test ImageNet 2012-2017 data.", "2012--2017"],
    ["We vary the seed 1-5.", "1--5"],
  ],
  reported: ["\\newcommand{\\span}[1]{\\ifx#1\\empty\\else#1\\fi}@@It takes \\span{10-20} steps."],
});

testCases(percent, {
  quiet: [
    "As in Table 3% move this",
    "It was made in 2020% or later?",
    "We use 5% TODO check",
    "We use GPT-4% the old one",
    "We use 12%\n\\footnote{Or more.} runs.",
    "\\setlength{\\tabcolsep}{3pt}% tight\n\\looseness=-1% one line less\nText.",
    "\\begin{tikzpicture}\\draw (0,0) -- (1,1% corner\n);\\end{tikzpicture}",
    "\\begin{equation}a = 2% twice\n\\end{equation}",
    "It is $x$% the input\n that counts.",
  ],
  reported: [
    "It reaches 94.2% on the test set.\nIn both cases it wins.",
    "It reaches 94% on the test set.\n20 runs agree.",
    "It reaches 94%.",
    "It reaches (94%) here.",
    "It reaches 94%\nof the runs.",
    "It reaches \\textbf{94}% accuracy.",
    "It reaches $94$% accuracy.",
    "It reaches 94\\,% accuracy.",
    "It reaches $94%$ accuracy.",
    "It reaches 94 % of the runs.",
    "It reaches 5--10% more.",
    "We give a 95% CI for each.",
    "It wins at this step. 40% of runs agree.",
    "\\begin{figure}\\caption{Accuracy (%) by size.\n}\\end{figure}",
  ],
});

testCases(times, {
  quiet: [
    "We use RN50x4, ResNeXt 32x8d, ViT-2x, 10x Genomics, 802.1x and a Ryzen 5950X.",
    "Solve 2x + 3 = 7 for x, in Python 3.x, with $2x$ and $3 x^2$.",
    "Chapter 3 X-rays and 2 x values and $n$ x values.",
    "The mask is 0xFF or 0x20.",
  ],
  fixed: [
    ["A 3 x 3 grid.", "3 $\\times$ 3"],
    ["It is 2-3x faster.", "2-3$\\times$ faster"],
    ["It is 10X faster.", "10$\\times$ faster"],
    ["A gain of 1.5x.", "1.5$\\times$."],
    ["It is 1000x smaller.", "1000$\\times$"],
    ["It is 128x.", "128$\\times$"],
    ["We use 8xA100 cards.", "8$\\times$A100"],
    ["It is $3$x faster.", "$3\\times$ faster"],
    ["It is $3x$ faster.", "$3\\times$ faster"],
    ["An $n$x$m$ grid.", "$n\\times m$"],
    ["Images of 1920x1080 pixels.", "1920$\\times$1080"],
  ],
  reported: ["\\section{A 3x3 kernel}"],
});

testCases(minus, {
  quiet: [
    "We use top-5, 1e-5, COVID-19, 10 -20, GPT-2, -3 and -4.",
    "\\begin{tabular}{l>{$}r<{$}}a & -1\\end{tabular}",
    "\\newcolumntype{d}[1]{D{.}{.}{#1}}@@\\begin{tabular}{ld{2}}a & -1.5\\end{tabular}",
    "\\begin{tabular}{ll}a & - \\\\ -7B & --0.5\\end{tabular}",
    "Text \\vskip -2mm \\put(-5,-3){a} \\hangafter=-2 and more.",
    "Text \\tikz \\draw (0,0) -- (0, -1); and {\\ttfamily head -1}.",
    "Text.\\\\ [-2mm] More.",
  ],
  fixed: [
    ["It drops (-2.1\\%).", "($-$2.1\\%)"],
    ["It has r = -.45 here.", "$-$.45"],
    ["It is -$12$ dB.", "$-12$"],
    ["It is -5dB.", "$-$5dB"],
    ["It is in m\\textsuperscript{-1}.", "{$-$1}"],
    ["\\begin{tabular}{rr}1.5 & [-2, 1]\\end{tabular}", "1.5 & [$-$2, 1]"],
    ["\\newcolumntype{Y}{>{\\centering}X}@@\\begin{tabularx}{5cm}{Y}-1.5\\end{tabularx}", "$-$1.5"],
  ],
});

testCases(times, { quiet: ["$2x + 10^3$"], fixed: [["A rate of $r = 3 x 10^{-5}$.", "3 \\times 10^"]] });
