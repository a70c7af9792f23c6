# Styles whose own templates depart from the usual conventions for tables, captions and code. The rules let them.
# Each entry is how the name of a class, a style package or a file in rules/venues starts, in lower case. A year or a
# version may follow: "revtex" finds revtex4-2.
version: 1

# Tables are ruled in both directions.
ruled-grids:
  [ieee, ieeetran, ieeeconf, ieeeaccess, lncs, llncs, spconf, spie, jheppub, jinstpub, jcappub, sig-alternate]

# Tables have \hline at the top, under the header and at the foot.
plain-rules:
  [
    aaai,
    acl,
    aistats,
    iclr,
    tmlr,
    ijcai,
    svjour,
    elsarticle,
    mnras,
    jmlr,
    iopart,
    copernicus,
    optica-article,
    coling,
    lrec,
    lrec-coling,
  ]

# Tables open and close with a doubled \hline.
doubled-rules: [revtex, aastex, aa, emulateapj]

# Their sample tables have columns with vertical rules between them, and nothing else.
column-rules: [aaai]

# Column headings are in capitals.
capital-headings: [iclr, tmlr, colm, aistats]

# Programs are set in verbatim.
verbatim-code: [usenix, lncs, eccv]

# A table's caption may stand on either side, as long as the paper keeps to one.
table-captions-either-side:
  [
    elsarticle,
    jheppub,
    jinstpub,
    jcappub,
    jmlr,
    coling,
    lrec,
    lrec-coling,
    wacv,
    bmvc,
    amsart,
    sigchi,
    sigchi-ext,
    classicthesis,
  ]

figure-captions-above: [apa, abntex]
