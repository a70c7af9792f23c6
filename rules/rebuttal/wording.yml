# The phrases by which the gates know a sentence's kind. Each is a regular expression, matched as whole words in any case.

# It says that the authors will do something.
promise:
  - (we|I|the authors)( \w+ly| also| then| now| therefore| thus| further| of course)* (will|shall)(?! not)
  - (we|I)['’](ll|d)
  - (we|I)(['’]re|['’]m| are| am)( \w+)? (going|planning|happy|glad|willing|prepared|ready|committed|working|open) (to|on)
  - (we|I)(['’]re| are| am) (now |currently |already )?(running|adding|preparing|conducting|extending|revising|updating|collecting|training)
  - (we|I)( \w+ly| also)* (commit|promise|undertake|pledge|guarantee|plan|intend|aim|hope|expect|agree) to
  - (we|I) (can|could|would)( \w+ly| also| be \w+ to)* (add|include|report|provide|release|run|revise|clarify|expand|extend|update|move|share|discuss|cite|state)
  - (will|shall|to)( \w+ly| also| then| soon)* be( \w+ly)? (added|included|reported|provided|released|run|revised|clarified|expanded|extended|updated|moved|shared|discussed|cited|stated|fixed|corrected|made|changed|removed|addressed|available|public|given|posted)
  - will( \w+ly| also| then| soon)* (add|include|report|provide|release|revise|clarify|expand|update|share|discuss|cite|state|fix|correct|contain|appear|follow|feature|present)
  - (are|is) (under ?way|in progress|forthcoming|running now|still running)
  - (upon|after|on) (acceptance|publication)
  - (我们|作者|本文)(也|还|都)?(将|会|承诺|计划|打算)
  - 将(在|会|于)

# It leaves the matter to another paper.
future:
  - (future|follow-up|later|subsequent) (work|research|stud(y|ies)|directions?)
  - (beyond|outside) (the|our|this paper['’]s) scope
  - (未来|后续|今后)的?(工作|研究)

# It speaks of a changed version of this paper.
revision:
  - (revised|updated|final|next|new|camera[- ]ready) (version|paper|manuscript|draft|submission|PDF|text|appendix|section|table|figure)
  - camera[- ]ready
  - (the|our|a|this) revision
  - we( have|['’]ve)?( now| also| already)* (revised|updated|rewritten|rewrote|reworded|corrected|uploaded|released)
  - we( have|['’]ve)( now| also| already)* (added|included|cited|clarified|fixed|changed|moved|removed|replaced|expanded)
  - (paper|text|manuscript|appendix|section|table|figure)( [\w.]+)? now \w+s
  - (has|have)( now| already)? been (added|revised|updated|corrected|included|fixed|rewritten|clarified|released)
  - (修改|修订)(稿|版)|最终版|终稿|已(经)?(修改|修订|更新|添加)

# It tells of work done since the submission.
done:
  - we( have|['’]ve)( now| also| already| since| just| additionally)* (run|re-?run|conducted|performed|measured|tested|evaluated|trained|repeated|computed|verified|checked|compared|tuned|proved|proven|implemented|extended)
  - we (now|since|just|additionally) (ran|added|conducted|performed|measured|tested|evaluated|trained|report|include|provide|have)
  - we (added|re-?ran)
  - we (also )?(ran|conducted|performed) (\w+ ){0,2}(new|additional|further|extra|more|requested|suggested)
  - (our|these|the) (new|additional|extra|preliminary) (experiments?|results?|runs?|baselines?|ablations?|analys[ie]s|measurements?)
  - (as (you )?(suggested|requested)|following (your|the reviewer['’]s|this) \w+|during the (rebuttal|response period)|since (the )?submission),? we \w+
  - 我们(已经?|补充了|新增了|增加了)

# It gives something as the reviewer's.
attribution:
  [you, your, "reviewers?", "reviews?", "(ask|suggest|request|propos|mention|cit)(s|es|ed|ion)", 审稿人, 评审, 您]

# It gives something as the authors' result.
results:
  - we( \w+ly| also| now| have| did)* (ran|run|reach(ed)?|achieved?|obtain(ed)?|get|got|measured?|observed?|find|found|show(ed)?|used?|trained|tested|evaluated)
  - (reaches|achieves|obtains|attains|yields|improves|outperforms|scores)
  - 达到|取得|提升

# After a number in words, these make it a claim about what was run.
counted:
  - (seed|run|trial|fold|repetition|dataset|benchmark|task|baseline|model|architecture|epoch|point|time|hour|day|GPU|participant|subject|annotator|sample|language|layer|experiment|order)s?
  - per ?cent

tone:
  - (reviewer|you) (is|are) (simply |clearly |completely |just )?(wrong|mistaken|incorrect|confused|biased|unfair)
  - (reviewer|you)( \w+ly| has| have| seems? to have| must have)* (misunderst\w+|misread|overlooked|ignored|missed|fail(s|ed)? to|did not (read|understand))
  - (as|if) (any|anyone|you had|the reviewer had)( \w+){0,2} (knows|read)
  - (obviously|nonsense|absurd|ridiculous|baseless|unprofessional|careless|lazy)
  - (clearly|plainly|already clearly) (stated|written|explained)
  - (raise|increase|improve|reconsider)\w* (your|their|the) (score|rating)
  - 审稿人(显然|明显)?(误解|没有(仔细)?阅读)|提高(您的)?(评分|分数)

identity:
  - (our|my) (own )?(previous|prior|earlier|recent|past|published|companion) (work|paper|study|publication)s?
  - our (lab|group|university|company|institute|arXiv \w+|GitHub)
  - 我们(之前|先前|此前)的(工作|论文)
