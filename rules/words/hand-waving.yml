# Phrases that stand in for an argument, for proof/hand-waving. Each is a regular expression, matched in any case.
#   assertions: always reported.
#   omissions: not reported when the sentence goes on to say how, or cites a source.
version: 1
assertions:
  - clearly
  - obviously
  - evidently
  - (is|are) (obvious|self-evident)
  - it (is|should be) (clear|evident|plain|obvious)
  - left (as an exercise|to the reader)
omissions:
  - (it|this|which) (can|may) (easily |readily )?be (easily |readily )?(shown|proved|proven|verified|checked)
  - (it is|it's) (easy|trivial|straightforward|routine|simple|not (hard|difficult)) to (see|show|prove|check|verify)
  - (it is|it can be) (easily|readily) (seen|shown|checked|verified)
  - (one|we) (can|may) (easily|readily) (see|show|prove|check|verify)
  - one can (show|prove) that
  - it (follows trivially|trivially follows)
  - (the proof|the rest|the remainder) is (trivial|straightforward|easy)
