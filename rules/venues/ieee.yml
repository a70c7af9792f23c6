version: 1
name: IEEE
sources:
  - IEEEtran.cls 1.8b and its sample files, on CTAN
  - IEEE's conference template of June 2024

# The class has no anonymous mode. Each event sets its own page limit: give yours as page-limit in the config.
style: { yearless: true }

layout:
  paper: letter
  paper-by-option: { a4paper: a4 }
  columns: 2
  table-caption: above
  figure-caption: below
pdf:
  type-3-fonts: { unverified: false }
  unembedded-fonts: { unverified: false }
  bookmarks: { unverified: false }
forbidden:
  - environments: [algorithm]
    advice-only: true
    why: IEEE floats only figures and tables. Set algorithmic inline, or inside a figure.
