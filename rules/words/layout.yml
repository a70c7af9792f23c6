# What the layout/ and preamble/ rules know of classes, styles and packages.
version: 1

# Classes that leave the page's design to the authors. Any other class is taken to be a publisher's.
general-classes: [article, report, book, extarticle, extreport, extbook, scrartcl, scrreprt, scrbook, memoir]

# Venues, by their file in rules/venues, whose style parts paragraphs with a skip. The others indent.
skip-paragraphs: [aistats, colm, iclr, icml, neurips, tmlr]

# Venues whose template loads microtype.
microtype-templates: [acl, colm, icml, neurips]

# Words in the title of an author kit's own instructions, whose text is not the authors'.
kit-titles:
  - formatting instructions
  - formatting submissions
  - author guidelines for
  - instructions for authors
  - instructions for paper submissions
  - instructions for *acl
  - the name of the title is hope
  - conference paper title
  - contribution title

# What a class or package of TeX's own always loads, as far as the rules care.
loads:
  acmart: [amsmath, hyperref, microtype, setspace, url]
  amsart: [amsmath, amsthm]
  amsbook: [amsmath, amsthm]
  beamer: [amsmath, amsthm, hyperref]
  bookmark: [hyperref]
  chemformula: [amsmath]
  classicthesis: [microtype]
  commath: [amsmath]
  doi: [hyperref]
  empheq: [amsmath]
  glossaries: [amsmath]
  glossaries-extra: [amsmath, glossaries]
  hyperref: [url]
  mathtools: [amsmath]
  mhchem: [amsmath]
  newpxmath: [amsmath]
  newtxmath: [amsmath]
  nicematrix: [amsmath]
  orcidlink: [hyperref]
  pgfplots: [xcolor]
  physics: [amsmath]
  tcolorbox: [xcolor]
  tikz: [xcolor]
  todonotes: [xcolor]
  unicode-math: [amsmath]
