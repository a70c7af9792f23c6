import { bareUrl } from "../../../src/audit/type/bare-url.ts";
import { dashStyle } from "../../../src/audit/type/dash-style.ts";
import { ellipsis } from "../../../src/audit/type/ellipsis.ts";
import { latin } from "../../../src/audit/type/latin.ts";
import { quotes } from "../../../src/audit/type/quotes.ts";
import { testCases } from "./cases.ts";

testCases(quotes, {
  quiet: [
    "The 13\" and 15\" laptops, and a 5'' field.",
    "The students' and teachers' views of rock 'n' roll in the '80s and the users' needs.",
    "We follow 't Hooft and the authors' notation.",
    'It returns \\{"answer": "yes"\\} as text.',
    'Call open(mode="r") first.',
    '\\begin{tabular}{ll}a & b \\\\ " & c\\end{tabular}',
    '\\begin{prompt}Reply with "yes".\\end{prompt}',
    '\\begin{algorithmic}\\State print "done"\\end{algorithmic}',
    "Na\\\"ive Schr\\\"{o}dinger and $f''(x)$.",
    "He said ``she said `no'\\,'' and ``it is `fine'''.",
    "``\\ldots and so on'' and ``... or not'' and ``$x$'' and ``-1''.",
    '\\usepackage[ngerman,english]{babel}@@M"uller and Gr"o"se use input"=output pairs.',
    "It is “easy” and ‘hard’, and it’s done.",
  ],
  fixed: [
    ['\\usepackage[T1]{fontenc}@@It is ``easy".', "``easy''."],
    ["It is ``easy`` here.", "``easy'' here"],
    ['It is ("easy") here.', "(``easy'')"],
    ['It is "\\emph{easy}," we say.', "``\\emph{easy},''"],
    ['\\emph{"Why?"} we ask.', "{``Why?''}"],
    ["It is ”easy” here.", "“easy”"],
    ['The "$k$ best" and more.', "``$k$ best''"],
    ['The "top 10" list.', "``top 10''"],
    ["The class '0' wins.", "`0'"],
    ['It is "a `b\'" here.', "``a `b'{}''"],
    ['\\section{The "Easy" Split}', "``Easy''"],
    ['They said:"stop" twice.', ":``stop''"],
  ],
  reported: [
    '\\usepackage[ngerman,english]{babel}@@It is "easy" here.',
    "Call `train` first.",
    '我们把这种合成的"全景图"用于实验。',
    '\\newcommand{\\term}[1]{#1\\label{t:#1}}@@A \\term{"b"} here.',
  ],
});

testCases(ellipsis, {
  quiet: ["See ../../data and \\url{a...b}.", "{\\ttfamily ls ...}"],
  fixed: [
    ["One, ..., ten.", "One, \\dots, ten"],
    ["It ends [...] here.", "[\\dots] here"],
    ["Wait . . . then go.", "Wait \\dots{} then"],
    ["And so...on.", "so\\dots{}on"],
    ["And so on.... Next.", "on\\dots. Next"],
    ["It stopped. ... Then it ran.", "stopped. \\dots{} Then"],
  ],
  fixedIfStrict: [["$a...z$", "$a\\dots z$"]],
});

testCases(dashStyle, {
  quiet: [
    "It ran---and ran---from 2019 --- 2020.",
    "One---two---three.\\begin{itemize}\\item \\textbf{Speed} --- it is fast.\\end{itemize}",
    "One---two---three.\\begin{tabular}{l}a --- b\\end{tabular}",
  ],
  fixed: [
    ["One --- two --- three. Four---five.", "Four --- five"],
    ["One---two---three. Four ---\n  five.", "Four---five"],
    ["One—two—three. Four — five.", "Four—five"],
    ["One---two. Four--- five.", "Four---five"],
    ["One --- two --- three. \\LaTeX---five.", "\\LaTeX{} --- five"],
    ["One --- two --- three. $x$---five.", "$x$ --- five"],
  ],
});

testCases(latin, {
  quiet: [
    "Lee et al.~\\cite{a} and \\textit{et al}. and Wu et al.'s work, etc., agree.",
    "Lee et al agree, Wu et al agree, and Kim et al do too.",
    "See rte.ie and the IE task, or EG methods.",
    "Trees (e.g., oaks), herbs (e.g., mint); see e.g.~\\cite{a} or \\citep[e.g.][]{a}.",
    "Trees (e.g., oaks), herbs (e.g., mint), where ``e.g.'' is Latin.",
    "\\begin{tabular}{l}(eg, ie, uk)\\end{tabular}",
  ],
  fixed: [
    ["Lee et. al. show it.", "et al.\\ show"],
    ["Lee et al~\\cite{a} show it.", "et al.~\\cite"],
    ["Lee et.al. \\cite{a} show it.", "et al.\\ \\cite"],
    ["Lee \\emph{et. al.} show it.", "\\emph{et al.} show"],
    ["Lee et~al show it.", "et~al.\\ show"],
    ["Trees, ie. plants.", "i.e.\\ plants"],
    ["Trees, e.g, oaks.", "e.g., oaks"],
    ["Trees (eg, oaks).", "(e.g., oaks"],
    ["Trees (c.f. Lee).", "(cf. Lee"],
    ["Oaks (and elms etc) grow.", "etc.)"],
    ["A (e.g.\\ b), c (e.g.\\ d), e (e.g., f).", "(e.g.\\ f)"],
    ["A (e.g., b), c (e.g., d), e (eg. f).", "(e.g., f)"],
    ["\\newcommand{\\eg}{\\emph{e.g.}}@@A (\\eg, b), c (\\eg, d), e (e.g. f).", "(e.g., f)"],
  ],
});

testCases(bareUrl, {
  quiet: [
    "Use input/output and ASP.NET/C.",
    "\\begin{verbatim}https://data.org\\end{verbatim}",
    "\\href{https://data.org}{\\texttt{https://data.org}}",
  ],
  fixed: [
    ["\\usepackage{url}@@See\\footnote{http://data.org/a-b/}.", "{\\url{http://data.org/a-b/}}"],
    ["\\usepackage{url}@@See \\texttt{https://data.org/a}.", "See \\url{https://data.org/a}."],
    [
      "\\usepackage{url}@@\\begin{figure}\\caption{From www.data.org/a.}\\end{figure}",
      "\\protect\\url{www.data.org/a}.",
    ],
    ["\\usepackage{hyperref}@@(See https://data.org/a?b=1\\&c=2)", "\\url{https://data.org/a?b=1&c=2})"],
    ["\\usepackage{url}@@See https://example.org/a.", "\\url{https://example.org/a}."],
  ],
  reported: [
    "\\usepackage{url}@@See https://data.org/a\\%20b.",
    "\\usepackage{url}@@See https://data.org/\\~{}lee/a.",
    "\\usepackage{url}@@See https://data.org/~lee/a.",
    "\\usepackage{url}@@See https://da\\-ta.org/a.",
    "\\usepackage{url}@@See github.com/lab/tool.",
  ],
});
