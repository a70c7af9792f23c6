version: 1
name: LNCS
sources:
  - llncs.cls 2.22 and llncsdoc.pdf, on CTAN
  - Springer's samplepaper.tex

# The class has no anonymous mode. Each event sets its own page limit: give yours as page-limit in the config.
style: { yearless: true }

layout: { text-block: 122 x 193 mm, columns: 1, table-caption: above, figure-caption: below }
abstract: { least-words: 150, most-words: 250 }
