# How reviewers word things. Each entry is a regular expression, in any case; English ones match whole words.
criticism:
  - unclear|unconvinc\w+|unsupported|unjustified|unfair|unrealistic|unsure|undefined|unnecessar\w+|unfortunately|unsurprising
  - insufficient\w*|inadequate\w*|incomplete|inconsisten\w+|incorrect\w*|inaccura\w+|imprecise|incremental|inappropriate
  - lack(s|ed|ing)?|missing|miss(es|ed)|omit(s|ted)?|ignor(es|ed)|overlook\w*|neglect\w*|fails? to|absen(t|ce)
  - confus\w+|mislead\w+|vague\w*|ambigu\w+|questionable|doubt\w*|s[ck]eptic\w*|dubious|problematic|flaw\w*|wrong\w*|mistakes?|typos?
  - over-?(claim|stat|sell|sold)\w*|exaggerat\w+|contradict\w*|awkward|sloppy|poor(ly)?|disappoint\w+|puzzl\w+|strange|odd|weird|verbose|redundant
  - weak(ness|nesses|er|est|ens)?|concern(s|ed)?|worr(y|ied|ies)|reservations?|drawbacks?|shortcomings?|downside|complaints?|criticisms?
  - (is|are|seems?|remains?|appears?|feels?|rather|very|quite|somewhat|too) (limited|marginal|narrow|thin|small|trivial|modest|dense|simplistic)
  - limited (novelty|evaluation|scope|experiments?|contribution|to)|(main|major|key|one|another|biggest|my|minor) (issue|limitation)s?
  - (hard|difficult|impossible|struggled?) to (\w+ly )?(follow|read|understand|parse|judge|assess|see|tell|interpret|evaluate|verify|reproduce|know|compare|believe)
  - (not|n't|never) (\w+ ){0,2}(clear\w*|convinc\w+|sure|obvious|novel|new|enough|sufficient\w*|justif\w+|defined?|explain\w*|discuss\w*|compared?|cited?|report\w*|evaluat\w+|support\w*|shown?|given?|provided?|stated?|specif\w+|describ\w+|mention\w*|address\w*|understand|follow|see|find|say|tested|motivated|introduced|included?|correct|true|readable|fair|agree)
  - (i|we) (can ?not|can't|could ?not|couldn't|do not|don't|did not|didn't|fail|disagree|wonder\w*|suggest|encourage|urge|wish|expected|was expecting|(am|was) (curious|wondering|surprised))
  - (i|we)('d| would)( \w+)? (like|love|prefer|suggest|recommend|expect|encourage|appreciate|have|want)|i recommend (?!accept)\w+
  - (is|are) (\w+ )?needed|(revisions?|changes) (is |are )?required|(strongly|would) (encourage|suggest|urge)
  - should|shouldn't|ought to|must be|please|needs? (to|more|further|a|an|some|better|clarif\w+)|(authors?|paper|manuscript) (needs?|must|could|might|may want)
  - (would|could|might|will|can) (\w+ )?(be (\w+ )?(better|helpful|useful|nice|good|great|interesting|beneficial|stronger|valuable|improved|clearer|strengthened|clarified|shortened)|benefit|help|strengthen|improve the)
  - there (is|are|was|were) no|no (comparisons?|baselines?|ablations?|evidence|discussion|analysis|experiments?|error bars|evaluation|proof|code|details)
  - only (one|two|a single|on|evaluat\w+|tested|consider\w*|compar\w+)|too (\w+)|room for improvement|(not|n't) make sense|not much|nothing new|let-?down|even (better|more \w+) if
  - 不足|不够|缺少|缺乏|不清|不明|有限|欠缺|错误|有误|建议|请|应该|应当|需要|未能|没有|难以|存疑|质疑|不一致|较弱|不充分|希望
# Short of a clear criticism, these suggest one: a place in the paper, a denial, a correction.
hints:
  - (sections?|sec|figures?|figs?|tables?|pages?|pp?|lines?|l|eqs?|equations?|theorems?|lemma|footnote|algorithm)\.? ?\(?\d+
  - (?<=^|[.,:]\s)(add|provide|explain|clarify|give|discuss|compare|cite|fix|use|remove|define|report|include|consider|show)
  - not|n't|no|never|neither|only|merely|instead|seems? to|claims?|assum\w+|-+>|→
# After praise, these turn to something else.
turns:
  - but|however|although|though|yet|nevertheless|except|while|despite|unless
  - 但|然而|不过
praise:
  - well[- ](written|organi[sz]ed|motivated|structured|presented|executed|designed|done|explained|supported)|(clearly|nicely) (written|presented|explained)
  - easy to (follow|read|understand)|(i|we) (\w+ )?(like|liked|enjoy|enjoyed|appreciated?|love|loved|commend)|thanks?( you)? for|good luck|congratulations
  - (good|nice|great|excellent|solid|strong|fine|interesting|impressive|timely|valuable) (\w+ )?(paper|work|job|contribution|submission|read|idea|results)
  - (is|are|seems?) (\w+ ){0,2}(innovative|interesting|novel|sound|convincing|impressive|thorough|elegant|clear|solid|excellent|promising|timely|comprehensive|welcome)
  - (recommend|support|vote for|lean towards?) accept\w*|(adequately|sufficiently|properly|clearly) (\w+ )?(address|discuss|acknowledg)\w*|(pleasure|joy) to read|addressed (all )?my
  - 写作清晰|结构清晰|新颖|有趣|感谢|建议(录用|接收|接受)
# Sentences that deny having a criticism. They are taken out before criticism is looked for.
denials:
  - ((there (is|are) )?no|(do not|don't|did not|didn't|cannot|could not) (have|see|find|identify|notice|spot)( any)?) ((major|minor|significant|obvious|serious|further|other|additional|specific|particular|real|ethical|formatting|negative|potential|societal) ){0,3}(weakness(es)?|concerns?|questions?|issues?|comments?|limitations?|flaws?|problems?|complaints?|suggestions?|impacts?|typos)
  - (addressed|resolved|answered) (all |most )?(of )?my (\w+ )?(concerns?|questions?)|should be (accepted|published)
  - 建议(录用|接收|接受)|没有(明显的?|其他)?(问题|缺点|不足)
# A whole remark that says nothing.
empty:
  - none( (noted|identified|found|really|in particular|at this (time|point|stage)|that i \w+( \w+)?))?|n/?\.?a|nil|no|yes|nope|ok(ay)?|tbd|nothing( \w+){0,3}|(not applicable|n/a)( \(.{0,80})?|no response
  - (yes|no|none)?[,.]? ?(please |also |kindly )*(see|refer to|check|cf|as (in|stated|noted|mentioned|listed)|same as|(listed|included|covered|mentioned|discussed) (in|under)|address|respond to|answer)\.? ?((the|my|all|of|in|under|and|or|to|also|for|part|section|sections|box|field|list|listed|raised|mentioned|points?|details|detailed|main|previous|above|below|weakness(es)?|questions?|comments?|concerns?|limitations?|strengths?|review|cons|summary)\b[ ,/&"'“”.]{0,4}){1,12}
  - <?https?://\S+|(as )?above|(暂)?无|没有|同上|(请|详|参)?见(上|下|缺点|不足).{0,6}
# Words that announce a list.
lead-ins:
  - following|as follows|below|here (are|is)|listed|namely
  - (some|several|few|two|three|four|five|six|number of|couple of|list of|my|main|major|minor|other) (\w+ ){0,2}(concerns|questions|comments|issues|weaknesses|points|suggestions|remarks|reasons|problems|typos|things)
  - 如下|以下
# How a summary of the paper opens.
summaries:
  - (in )?(this|the) (\w+ )?(paper|work|submission|manuscript|article|study),? (the authors? )?(\w+ly )?(illustrat|revisit|appl|is focus|propos|present|introduc|describ|stud|investigat|address|consider|explor|develop|examin|report|discuss|focus|deal|aim|tackl|extend|is about|provid|analy)\w*
  - the authors? (\w+ly |have )?(propos|present|introduc|describ|stud|investigat|develop|explor)\w*
  - 本文|该文|该论文|这篇
# What a rating's words mean. The first that matches counts.
stances:
  - [
      swing,
      "not champion|borderline|marginal(ly)?|neutral|on the fence|major revisions?|revise and resubmit|ambivalent|大修|边缘|修改后[再重]审",
    ]
  - [
      negative,
      "reject\\w*|(not|n't) (\\w+ ){0,2}(accept\\w*|publish\\w*|good enough|suitable|ready)|unacceptable|(weak|poor) paper|(argue|fight) (\\w+ )?against|resubmit|below the (acceptance|bar)|拒|退稿|不予|不建议|不宜",
    ]
  - [positive, "accept\\w*|champion|minor revisions?|award|top \\d+%|good paper|[=:] ?conference|录用|接收|接受|小修"]
  - [swing, "findings"]
