version: 1
name: AAAI
sources:
  - The 2024 and 2026 kits, copied at github.com/guicho271828/aaai-template (authorkits/)
  - The 2027 style, copied at github.com/wumy24/BlackHoleMerge-OCR, and the 2027 kit's instructions
  - "Second-hand: github.com/brycewang-stanford/Awesome-Journal-Skills"

style:
  hides: { authors: true }
  switches:
    - { from: 2027, bare: camera-ready, options: { preprint: preprint, submission: anonymous } }
    - { from: 2024, bare: camera-ready, options: { submission: anonymous } }

# A camera-ready may buy two pages more.
pages: { submission: { unverified: 7 }, camera-ready: { unverified: 9 } }
exempt:
  - second-hand: references
  - second-hand: checklist
  - unverified: acknowledgements
  - unverified: appendix-after-references
layout:
  paper: letter
  text-block: 7 x 9 in
  text-origin: 0.75 x 0.75 in
  columns: 2
  table-caption: below
  figure-caption: below
abstract: { citations: false }
pdf: { type-3-fonts: false, unembedded-fonts: false, ink-in-margins: false, bookmarks: false }

years:
  2024:
  2026:
    pages: { submission: { second-hand: 7 }, camera-ready: { second-hand: 9 } }
    required:
      - section: checklist
        title: Reproducibility Checklist
        stages: [anonymous]
        since: 2026
        standing: second-hand
        advice: Add the kit's reproducibility checklist after the references, unless you upload it separately.
    pdf: { engines: [pdflatex], page-numbers: false, postscript-figures: false }
    forbidden:
      - packages:
          [
            authblk,
            balance,
            bbm,
            CJK,
            flushend,
            fontenc,
            fullpage,
            geometry,
            grffile,
            hyperref,
            navigator,
            savetrees,
            setspace,
            stfloats,
            tabu,
            titlesec,
            tocbibind,
            ulem,
            wrapfig,
          ]
        why: The style stops with an error when it is loaded.
      - packages:
          [
            babel,
            epsf,
            epsfig,
            euler,
            float,
            graphics,
            indentfirst,
            layout,
            lmodern,
            multicol,
            nameref,
            pdfcomment,
            pgfplots,
            psfig,
            pstricks,
            t1enc,
          ]
        direct-only: true
        why: The author kit bans it.
      - commands: [nocopyright, addtolength, balance, baselinestretch, linespread, columnsep, pagestyle, tiny]
        practices: [negative-space, graphics-trim, coloured-text]
        why: The author kit bans it.
      - commands: [newpage, clearpage, pagebreak, input]
        stages: [camera-ready]
        why: The final version must be one source file, with no page breaks.
      - commands: [setlength, renewcommand]
        unless-on: [pdfpagewidth, pdfpageheight, tabcolsep]
        advice-only: true
        why: The author kit lists it as banned, yet uses it too.
  # The checklist is said to be uploaded separately.
  2027:
    pdf: { engines: [pdflatex] }
    forbidden:
      - packages:
          [
            authblk,
            balance,
            bbm,
            flushend,
            fullpage,
            geometry,
            hyperref,
            navigator,
            savetrees,
            setspace,
            stfloats,
            tabu,
            titlesec,
            tocbibind,
            ulem,
            wrapfig,
          ]
        why: The style stops with an error when it is loaded.
      - packages: [times]
        direct-only: true
        why: The style now chooses the fonts itself.
      - packages:
          [
            babel,
            CJK,
            epsf,
            epsfig,
            euler,
            float,
            graphics,
            indentfirst,
            layout,
            lmodern,
            multicol,
            nameref,
            pdfcomment,
          ]
        direct-only: true
        why: The author kit bans it.
      - { packages: [pgfplots, psfig, pstricks, t1enc], direct-only: true, why: The author kit bans it. }
      - commands: [nocopyright, addtolength, balance, baselinestretch, linespread, columnsep, pagestyle, tiny]
        practices: [negative-space, graphics-trim]
        why: The author kit bans it.
      - commands: [newpage, clearpage, pagebreak]
        stages: [camera-ready]
        why: The final version may have no page breaks.
