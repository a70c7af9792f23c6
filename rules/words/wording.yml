# Inflated and stock wording, for prose/hype and prose/filler. Words with a technical sense ("robust", "significant",
# "leverage", "novel") are left out. Each entry is a regular expression that matches whole words, in any case.
terms:
  weighty: crucial|pivotal|vital|paramount|indispensable
lists:
  hype:
    - ground-?breaking|game-chang(ing|ers?)|game changers?|trail-?blazing|world-class|(cutting|bleeding)[ -]edge
    - revolutioni[sz](e[sd]?|ing)|revolutionary(?! (war|movement|period|france|era|government|army))
    - paradigm[ -]shift(s|ing)?|unprecedented(ly)?|unparalleled|unrivall?ed|first-of-its-kind
    - (a|an|this|our) (major|significant|remarkable|true|real) breakthrough|transformative
    - astonishing(ly)?|astounding(ly)?|amazing(ly)?|incredibl[ey]|stunning(ly)?|phenomenal(?= (results?|success|performance))
    - spectacular(ly)?|mind-blowing|breathtaking|tremendous(ly)?|blazing(ly)?[ -]fast
    - (remarkable|exceptional|outstanding|extraordinary|superb|stellar) (performance|results|success|capabilities)
    - (highly|truly|extremely) (novel|innovative)|ushers? in a new era
  filler:
    - it('s| is) (also )?(important|crucial|essential|interesting) to (note|mention|point out|highlight|emphasi[sz]e) that
    - it('s| is) (also )?(worth|worthy of|worthwhile) (noting|mentioning|pointing out|highlighting|to note|to mention)( that)?
    - it (should|must) (also )?be (noted|mentioned|pointed out|emphasi[sz]ed) that
    - it goes without saying|needless to say|as a matter of fact|as we all know|last but not least|first and foremost
    - (due|owing) to the fact that|in (spite|light|view) of the fact that|at this point in time
    - at the end of the day(?=,)|for all intents and purposes|each and every
    - delv(e[sd]?|ing) (deep(er|ly)? )?into|(a|the) (rich |intricate |complex )?tapestry of|(a|as a) testament to
    - in the (ever-\w+|rapidly \w+ing|fast-paced) (landscape|world|realm|field) of|in the realm of
    - in today's (\w+(-\w+)? ){0,2}(world|age|era|landscape)|ever-(evolving|changing) (landscape|world|field)
    - play(s|ed|ing)? an? (<weighty>) role|of (paramount|(the )?utmost) importance|a (plethora|myriad) of
    - navigat(e[sd]?|ing) the complexities|underscor(e[sd]?|ing) the (importance|significance)
    - (unlock|harness)(e?s|ed|ing)? the (full |true )?(potential|power) of|embark(s|ed|ing)? on a journey
