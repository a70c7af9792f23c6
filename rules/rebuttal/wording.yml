# The phrases by which the gates know a sentence's kind. Each is a regular expression, matched as whole words in any case.

# It says that the authors will do something. A false alarm only costs the model a repair, so these are broad.
promise:
  - (we|I|the authors)( \w+ly| also| then| now| therefore| thus| further| of course)*,? (will|shall)(?! not(?! only| just))
  - (we|I)['’](ll|d)
  - (we|I)(['’]re|['’]m| are| am| would be| remain)( \w+){0,3} (going|planning|happy|glad|pleased|willing|prepared|ready|committed|working|open|keen|eager|about) (to|on)
  - (we|I)(['’]re| are| am)( \w+ly| now| already| also| still)* (?!(ask|say|claim|argu|assum|referr|speak|follow|compar|hop|rely|leav|deferr|miss)ing)\w+ing
  - (we|I)( \w+ly| also| do| would)* (commit|promise|undertake|pledge|guarantee|plan|intend|aim|hope|expect|agree|like|want|wish|propose|offer|prefer) to
  - (our|the authors['’]) (plan|intention|aim|goal|next step) (is|would be) to
  - (we|I) (can|could|would|may|might|should)(?! (not|only|never))
  - (will|shall|is going to|are going to)( \w+ly| also| then| soon| all)* be( \w+ly)? (\w+ed|run|rerun|made|given|shown|done|written|rewritten|redrawn|put|sent|available|public)
  - to be( \w+ly)? (added|included|reported|provided|released|revised|clarified|expanded|extended|updated|shared|posted)
  - (?<!(query|item|input|sample|model|method|algorithm|it) )will( \w+ly| also| then| soon)* (add|include|report|provide|release|revise|clarify|expand|update|share|discuss|cite|state|fix|correct|contain|appear|follow|feature|present)
  - (paper|version|text|section|table|figure|appendix|revision|code)( [\w.]+)? will
  - (are|is) (under ?way|in progress|in preparation|forthcoming|planned|running now|still running|being \w+ed|being run)
  - (upon|after|on) (acceptance|publication)
  - (我们|作者|本文)(也|还|都)?(将|会|承诺|计划|打算|正在|愿意|拟)
  - 将(在|会|于)

# It only sounds like a promise.
courtesy:
  - (we|I)(['’]d| would| also| first)* (like|want|wish) to (thank|stress|emphasi[sz]e|note|point out|highlight|acknowledge|apologi[sz]e|clarify that)
  - (we|I) (agree to (some|an?|the) \w+|hope to have)
  - (we|I) (can|could|would|should)( \w+ly)? (confirm|see|say|argue|assure|note|stress|expect|have)
  - (we|I)(['’]re| are| am| would be|['’]d be| remain) (happy|glad|pleased) to (answer|discuss (this |it )?further|hear|see|read)

# It leaves the matter to another paper.
future:
  - (in|to|for|as|is|remains?) (an? |our |the )?(\w+ )?(future|follow-up|later|subsequent) (work|research|stud(y|ies)|directions?)
  - (beyond|outside) (the|our|this paper['’]s) scope
  - (未来|后续|今后)的?(工作|研究)

# It speaks of a changed version of this paper.
revision:
  - (revised|updated|final|next|new|camera[- ]ready) (version|paper|manuscript|draft|submission|PDF|text)
  - (revised|updated|new) (appendix|section|table|figure)
  - camera[- ]ready
  - (the|our|a|this) revision
  - we( have|['’]ve)?( now| also| already)* (revised|updated|rewritten|rewrote|reworded|corrected|uploaded|released)
  - we( have|['’]ve)( now| also| already)* (added|included|cited|clarified|fixed|changed|moved|removed|replaced|expanded)
  - (paper|text|manuscript|appendix|section|table|figure)( [\w.]+)? now \w+s
  - (has|have)( now| already)? been (added|revised|updated|corrected|included|fixed|rewritten|clarified|released)
  - (修改|修订)(稿|版)|最终版|终稿|已(经)?(修改|修订|更新|添加)

# It tells of work done since the submission.
done:
  - we( have|['’]ve)( also)?( now| since| just| additionally)+ (run|re-?run|conducted|performed|measured|tested|evaluated|trained|repeated|computed|verified|checked|compared|tuned|proved|proven|implemented|extended|done|completed)
  - we (now|since|just|additionally) (ran|added|conducted|performed|measured|tested|evaluated|trained|report|include|provide|have)
  - we (added|re-?ran)
  - we (also )?(ran|conducted|performed) (\w+ ){0,2}(new|additional|further|extra|more|requested|suggested)
  - (our|these|the) (new|additional|extra|preliminary) (experiments?|results?|runs?|baselines?|ablations?|analys[ie]s|measurements?)
  - (as (you )?(suggested|requested)|following (your|the reviewer['’]s|this) \w+|during the (rebuttal|response period)|since (the )?submission),? we \w+
  - 我们(已经?|补充了|新增了|增加了)

# It tells of work done at any time.
deed:
  - we( have|['’]ve)?( \w+ly| also| already| then)* (ran|run(?<=ve( \w+)? run)|re-?run|conducted|performed|carried out|measured|tested|evaluated|trained|repeated|computed|verified|confirmed|checked|compared|benchmarked|profiled|tuned|tried|proved|proven|implemented|extended|observed|found)
  - (was|were|has been|have been)( \w+ly| also| now)* (re-?run|conducted|performed|carried out|verified|confirmed|benchmarked)

# It says that the authors have not done something.
denial:
  - (we|I)( \w+)? ((have|had|did|do|could|can|were|are) ?(not|n['’]t|no)|lack|never|cannot|(are|were) unable)
  - ^(no|none|not yet)(?=[.!]?$| (new|more|further|time))
  - 没有|尚未|无法

# It gives something as the reviewer's.
attribution:
  - (?<!as )(you|reviewers?( \S+)?|reviews?)( \w+ly| also| have| has| are| is)* (ask|suggest|request|propos|mention|cit|not|want|point|rais|estimat|quot|right)\w*
  - (your|the reviewer['’]s) (request|suggest|propos|estimat|figure|example|question)\w*
  - the (requested|suggested|proposed)
  - 审稿人|评审|您

# It gives something as the authors' result.
results:
  - we( \w+ly| also| now| have| did)* (ran|run|reach(ed)?|achieved?|obtain(ed)?|get|got|measured?|observed?|find|found|show(ed)?|used?|trained|tested|evaluated)
  - (reaches|achieves|obtains|attains|yields|improves|outperforms|scores)
  - 达到|取得|提升

# What a number measures or counts. A source's "20 seconds" is no source for "20 datasets".
units:
  share: ["%", "per ?cent(age)?", "points?", pp]
  factor: [times, fold, x, ×]
  milliseconds: [ms, "milliseconds?"]
  seconds: [s, "sec(ond)?s?"]
  minutes: ["min(ute)?s?"]
  hours: [h, "hours?"]
  days: ["days?"]
  memory: ["[KMGT]i?B", "(kilo|mega|giga|tera)?bytes?"]
  runs: ["(seed|run|trial|repetition|experiment|setting|rate|value|candidate|end point)s?", folds]
  tasks: ["(data ?set|benchmark|task|language|domain)s?"]
  systems: ["(baseline|model|method|architecture)s?"]
  steps: ["(epoch|step|iteration)s?"]
  data: ["(image|sample|example|item|token|sentence|document)s?"]
  people: ["(participant|subject|annotator|user)s?"]
  layers: ["layers?"]
  machines: ["(GPU|TPU|CPU|core)s?"]
  orders: [orders of magnitude]

# Words that say nothing of a sentence's topic.
filler:
  - this|that|these|those|them|they|their|there|then|than|with|from|into|onto|over|only|also|both|each|some|such|very|more|most|much|many
  - what|when|where|which|while|whether|does|have|been|were|will|would|could|should|about|your|ours|take|takes|make|makes|give|gives
  - paper|authors?|please|since|because|again|same|other

tone:
  - (reviewer|you) (is|are) (simply |clearly |completely |just )?(wrong|mistaken|incorrect|confused|biased|unfair)
  - (reviewer|you)( \w+ly| has| have| seems? to have| must have)* (misunderst\w+|misread|overlooked|ignored|missed|fail(s|ed)? to|did not (read|understand))
  - (as|if) (any|anyone|you had|the reviewer had)( \w+){0,2} (knows|read)
  - (obviously|nonsense|absurd|ridiculous|baseless|unprofessional|careless)
  - (clearly|plainly|already clearly) (stated|written|explained)
  - (raise|increase|improve|reconsider)\w* (your|their|the) (score|rating)
  - 审稿人(显然|明显)?(误解|没有(仔细)?阅读)|提高(您的)?(评分|分数)

identity:
  - (our|my) (own )?(previous|prior|earlier|recent|past|published|companion) (work|paper|study|publication)s?
  - our (lab|group|university|company|institute|arXiv \w+|GitHub)
  - 我们(之前|先前|此前)的(工作|论文)
