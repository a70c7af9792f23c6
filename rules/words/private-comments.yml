# What does not belong in the comments of shared source. Used by hygiene/private-comment.
# Each entry is a regular expression that matches whole words, in any case. <name> stands for one of the terms.
terms:
  reviewer: (meta-?)?reviewers?|referees?|area chair
  rude:
    - idiots?|idiotic|stupid|dumb|clueless|morons?|lazy|annoying|incompetent|nonsense|ridiculous|silly|pedantic|picky|grumpy|useless|jerk
  reacts:
    - asked|asks|want(s|ed)?|complain(s|ed)?|insist(s|ed)?|demand(s|ed)?|hate[sd]?|said|says|thinks|thought|suggested
    - requested|objected|made us|forced us|pointed out|missed|misread|misunderstood|raised|critici[sz]ed|attack|notices?
    - (did|does|do|wo|ca)(n't| not) (even )?(read|understand|get|like|notice|check|care|believe|buy|see|know|catch)
    - (will|would|might|may|could)('ll)? (never |not |probably |surely )?(notice|complain|hate|ask|check|catch|kill|reject|object|love|want|read|spot|buy)
  few: (?:[^\s.?!]+ ){0,3}
lists:
  reviewers:
    - (reviewer|referee|rev\.) ?(#|no\. ?)?(\d|one|two|three|(?=[a-z]{0,3}\d)\w{4})(?![\d.]\d)
    - (<reviewer>|the ac)('s?)? <few>(<reacts>|<rude>)
    - r#?[1-5]('s)? (is |was |clearly |obviously |really |just )*(an? )?(<reacts>|<rude>|wrong|comments?|concerns?|requests?)
    - (<rude>) (<reviewer>|r[1-5])
    - (appease|placate|please|satisfy|pacify|fool|trick|distract|mollify|shut up|hide (\w+ )?from|(don't|do not) (tell|show)) (the |that |a |our )?(<reviewer>|r[1-5])
    - keep (the )?(<reviewer>|r[1-5]) (happy|quiet)
    - (<reviewer>)('s?)? (comment|concern|request|complaint|question)(s?:| \d| about)
    - (added|changed|removed|cut|only here) (only |just )?(for|because of|per) (the )?(<reviewer>|r[1-5]|rebuttal)
