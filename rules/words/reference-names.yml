# What authors call the numbered parts of a paper, for the refs/ and proof/ rules. All in lower case and singular.
#   kinds: each kind of thing, with its abbreviations.
#   others: further words that a number follows, in any language. Only refs/tie uses them.
version: 1
kinds:
  figure: [fig]
  table: [tab, tbl]
  algorithm: [alg, algo]
  listing: [lst]
  equation: [eq, eqn, equ]
  section: [sec, sect]
  subsection: [subsec]
  chapter: [chap, ch]
  appendix: [app, appx, apx, append]
  theorem: [thm, theo]
  lemma: [lem]
  proposition: [prop]
  corollary: [cor, coro]
  definition: [def, defn]
  assumption: [assump, asm]
  conjecture: [conj]
  remark: [rem, rmk]
  example: [ex]
  claim: []
others:
  [
    line,
    step,
    item,
    page,
    p,
    pp,
    part,
    case,
    footnote,
    condition,
    property,
    problem,
    observation,
    hypothesis,
    exercise,
    paragraph,
    subsubsection,
    subfigure,
    panel,
    formula,
    inequality,
    constraint,
    rule,
    fact,
    axiom,
    protocol,
    annex,
    abbildung,
    abb,
    tabelle,
    abschnitt,
    kapitel,
    gleichung,
    satz,
    anhang,
    seite,
    tableau,
    chapitre,
    équation,
    théorème,
    annexe,
    figura,
    tabla,
    tabela,
    tabella,
    sección,
    seção,
    sezione,
    capítulo,
    capitolo,
    ecuación,
    equação,
    equazione,
    teorema,
    algoritmo,
    рис,
    рисунок,
    табл,
    таблица,
  ]
