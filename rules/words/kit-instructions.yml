# The headings under which venues' kits give their instructions. Each is a pattern for a whole title, in any case.
version: 1
# A paper of one's own hardly has these.
telling:
  - style and format
  - (general )?formatting (instructions|guidelines|requirements in brief|your (paper|response))
  - length of papers
  - .*and word style files
  - word processing software
  - format of (the paper|electronic manuscript)
  - camera-ready (papers|guidelines)
  - modifications for blind review
  - title and author information
  - submission of (conference )?papers to .*
  - retrieval of style files
  - "headings: (first|second|third) level"
  - (first|second) level headings?
  - citations, figures?, (tables, )?references
  - (final|submission) instructions
  - preparing (an anonymous submission|(postscript or )?pdf files)
  - using .*to format your paper
  - what files to submit
  - electronic submission
  - prepare your paper before styling
  - template overview
  - sectioning commands
  - ccs concepts and user-defined keywords
# These count only beside a telling one, and when their text speaks of typesetting.
common:
  - abstract|text|layout|language|style|typefaces|modifications|miscellaneous|final copy|copyright
  - illustrations|figures|tables|formulas|(math )?equations|proofs|algorithms( and listings)?|footnotes
  - examples, definitions, theorems and similar
  - headings( and sections)?|special sections|appendices
  - citations( and bibliographies)?
  - authors and affiliations|(title|rights) information
  - paper (length|id)|the ruler|blind review|dual submission
typesetting:
  - fonts?|typefaces?|margins|captions?|headings?|templates?|style files?|\d+[ -]?(pt|point)|your (paper|manuscript|work)
  - (two|single|one)[- ]column|page limit|please|booktabs
