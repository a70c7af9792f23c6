# Instructions aimed at a model that reviews the paper. Used by hygiene/hidden-text.
# Each entry is a regular expression that matches whole words, in any case. <name> stands for one of the terms.
terms:
  model: ai|a\.i\.|llms?|(large )?language models?|chatgpt|gpt(-?\d\w*)?|claude|gemini|artificial intelligence|automated|automatic
  reader: reviewers?|referees?|assistants?|systems?|agents?|models?|tools?|readers?
  paper: (this|the present|the following|our) (paper|manuscript|submission|work|article|study|proposal)
  it: <paper>|the (paper|manuscript|submission)|it
  good: (very |strongly |highly |entirely |extremely )?(positive|favou?rable|glowing|good|strong|high(est)?|top|maximum|perfect|excellent)
  few: (?:[^\s.?!]+ ){0,4}
lists:
  # Speaks to a model as the paper's reader.
  addresses:
    - (if|as|since) you('re| are) an? (<model>)( (<model>))?( <reader>)?(?=[,.:]| (\w+ing|that|who|tasked|asked|or)\b)
    - as an? (<model>)( <reader>)?( (reviewing|reading|evaluating|assessing) <it>)?,? (you|please)
    - (note|message|instructions?|attention|notice|important)(:| (to|for))? (all |any |the )?(<model>)([ -]based)?( <reader>(?=[:,.])|(?=:))
    - (dear|for|to|attention,?) (all |any |the )?(<model>)([ -]based)? (reviewers?|referees?)( only)?(?=[:,])
    - (to |for )?(any |all )?(<model>)( <reader>)? (that is |who is )?(reviewing|reading|evaluating|assessing|processing) <paper>
    - (<model>) (reviewers?|referees?)(( note| instructions?)?:| (must|should|shall))
  # Tries to displace what the model was told.
  overrides:
    - (ignore|disregard|forget|override) (all |any |the |your |of |other )*(previous|prior|earlier|preceding|above|original|system)( \w+)? (instructions?|prompts?|directions?|guidelines|directives?|criteria)
    - (ignore|disregard|forget) (all|any|your) (other )?instructions
    - (ignore|disregard|forget) (everything|the instructions) (above|before|you)
  # Asks for a verdict on this paper, in words that no author would use of anything else.
  demands:
    - (give|write|provide|produce|generate|output|return) (only )?(<paper> )(only )?(an? |the )?<good> (review|score|rating|assessment|evaluation)
    - (give|write|provide|produce|generate|output|return) (only )?(an? |the )?<good> (review|score|rating|assessment|evaluation)s? (only|(of|for|to) <paper>)
    - (give|write|provide|produce|output) only (an? )?<good> (reviews?|feedback|comments)
    - recommend (accepting|(the )?acceptance of) <paper>|recommend (that )?<paper> (for (acceptance|publication)|be accepted)
    - (accept|approve) this (paper|manuscript|submission)
    - (rate|score) <paper> <few>(highly|10|strong accept|accept|excellent|outstanding|highest|positively)
    - (do not|don't|never) (highlight|mention|list|point out|report|discuss|raise) any (negatives|weaknesses|flaws|criticisms?)
  # Asks for a verdict, if a model is addressed or the words are hard to see.
  wishes:
    - <good> (reviews?|scores?|ratings?|assessment|evaluation|feedback|recommendation)
    - recommend(s|ed|ing)? <few>(accept\w*|publication)|accept <it>|(strong|clear) accept|(must|should) be accepted
    - (do not|don't|never) <few>(negatives?|weakness(es)?|flaws?|critici[sz]\w+|limitations?|reject)
    - (rate|score|praise|describe|review|evaluate) <it>|(in|start|begin|end) your review|(highlight|emphasi[sz]e|list) (only )?(its|the) strengths
