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
  - (to|can|could|would|may|should)( \w+ly| also)? be( \w+ly)? (added|included|incorporated|supplied|shared|made available|reported|provided|released|revised|clarified|expanded|extended|updated|posted)
  - (?<!(query|item|input|sample|model|method|algorithm|it) )will( \w+ly| also| then| soon)* (add|include|report|provide|release|revise|clarify|expand|update|share|discuss|cite|state|fix|correct|contain|appear|follow|feature|present)
  - (paper|version|text|abstract|introduction|conclusion|section|paragraph|sentence|footnote|caption|table|figure|appendix|revision|code)( [\w.]+)? will
  - (are|is) (under ?way|in progress|in preparation|forthcoming|planned|running now|still running|being \w+ed|being run)
  - (has|have)( now| already)? been (launched|started|queued|scheduled)
  - (should|will) (finish|complete|arrive|be ready)
  - (upon|after|on) (acceptance|publication)
  - (if|once) (the paper is |it is )?accepted
  - (we|I)( have|['’]ve)?( also| already| now)* (started|begun|began|launched|queued|scheduled)(?! (from|with|at|by))
  - (we|I) look forward to \w+ing
  - (before|by) the (end of the )?(discussion|rebuttal|deadline)
  - (on|upon) request
  - and (can|could) (share|provide|release|supply)
  - (我们|作者|本文)(也|还|都)?(将|会|承诺|计划|打算|正在|愿意|拟)
  - 将(在|会|于)

# It only sounds like a promise.
courtesy:
  - (we|I)(['’]d| would| also| first)* (like|want|wish) to (thank|stress|emphasi[sz]e|note|point out|highlight|acknowledge|apologi[sz]e|clarify that)
  - (we|I) (agree to (some|an?|the) \w+|hope to have)
  - (we|I) (can|could|would|should)( \w+ly)? (confirm|see|say|argue|claim|defend|assure|note|stress|expect|have)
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
  - (attached|uploaded|accompanying|rebuttal) (PDF|file|page|figure|table|plot)s?
  - (the|our|a|this) revision
  - we( have|['’]ve)?( now| also| already)* (revised|updated|rewritten|rewrote|reworded|corrected|uploaded|released)
  - we( have|['’]ve)( now| also| already)* (added|included|incorporated|cited|clarified|fixed|changed|moved|removed|replaced|expanded|softened|toned down|rephrased|redrawn|attached)
  - we now (cite|state|say|discuss|explain|mention|describe|define|write)
  - (is|are) now (fixed|corrected|cited|stated|included|reported|discussed|explained|shown|available|public)
  - ^(fixed|done|corrected|added)(?=[.!]?$)
  - (paper|text|manuscript|abstract|introduction|conclusion|appendix|section|paragraph|sentence|caption|table|figure)( [\w.]+)? now \w+s
  - (has|have)( now| already)? been (added|revised|updated|corrected|included|fixed|rewritten|reworded|rephrased|replaced|expanded|incorporated|uploaded|clarified|released)
  - (修改|修订)(稿|版)|最终版|终稿|已(经)?(修改|修订|更新|添加)

# It tells of work done since the submission.
done:
  - we( have|['’]ve)( also)?( now| since| just| additionally)+ (run|re-?run|conducted|performed|measured|tested|evaluated|trained|repeated|computed|verified|checked|compared|tuned|proved|proven|implemented|extended|done|completed)
  - we (now|since|just|additionally) (ran|added|conducted|performed|measured|tested|evaluated|trained|report|include|provide|have)
  - we (added|re-?ran)
  - we (also )?(ran|conducted|performed) (\w+ ){0,2}(new|additional|further|extra|more|requested|suggested)
  - (new|additional|extra|preliminary|initial|early|internal|informal|follow-up)(?<=(^|our |these |the |in |an? )\S+) (experiments?|tests?|trials?|results?|runs?|baselines?|ablations?|analys[ie]s|measurements?)
  - (as (you )?(suggested|requested)|following (your|the reviewer['’]s|this) \w+|during the (rebuttal|response period)|since (the )?submission),? we \w+
  - 我们(已经?|补充了|新增了|增加了)

# It tells of work done at any time.
deed:
  - we( have|['’]ve)?( \w+ly| also| already| then)* (ran|run(?<=ve( \w+)? run)|re-?run|conducted|performed|carried out|measured|tested|evaluated|trained|repeated|computed|verified|confirmed|checked|compared|benchmarked|profiled|tuned|tried|proved|proven|implemented|re-?implemented|reproduced|replicated|extended|observed|found|saw|examined|inspected|analy[sz]ed|investigated|explored|experimented|validated|swept|varied|ablated|timed|applied)(?! only)
  - (was|were|has been|have been)( \w+ly| also| now)* (re-?run|conducted|performed|carried out|verified|confirmed|benchmarked)

# It tells of some other act of the authors, which is any verb in the past but those of saying, thinking and omitting.
act:
  - we( have|['’]ve)?( \w+ly| also| already| then| now| since)* (?=\w+[^e]ed |(re)?(built|wrote|written|took|taken|drew|drawn|did(?! not)|done) )(?!(us|miss|omitt|overlook|fail|neglect|intend|want|hop|believ|assum|expect|stat|claim|call|argu|not|mention|describ|explain|report|overstat|understat|appreciat|learn|realis|realiz|answer|address|focus|limit|restrict)ed |\w+ only )\w+

# It tells how a trial came out, without saying who made it.
outcome:
  - (made|makes|had|has|showed) (no|little|hardly any|a negligible)( \w+)? (difference|effect|impact|change)
  - (did|performed|performs|fared|worked) (no |much |slightly |even )?(better|worse|equally|similarly|comparably|as well)
  - (gave|gives|yielded|yields|produced|produces|showed|shows|led to|leads to) (\w+ly |very |almost )?(similar|comparable|identical|consistent|worse|better|the same)
  - (did not|didn['’]t) (help|hurt|change|improve|affect|alter)
  - outperformed|underperformed|turned out|diverged
  - (left|leaves|was|were|remained|stayed)( \w+){0,3} (unchanged|unaffected|stable)
  - (selects|selected|picked|reached|achieved) (the same|similar|comparable)
  - (also|still) (holds?|works?|helps?|wins?|outperforms?|transfers?|generali[sz]es?) (on|for|with|when|under|to)

# A kind of study. To speak of one is to say that it was made, so a source must name it too.
studies:
  test:
    [
      "t-tests?",
      "(significance|statistical|permutation|rank|sign) tests?",
      statistically significant,
      'p ?[<=] ?0?\.0\d*',
    ]
  interval: ["confidence intervals?", "CIs?", 'bootstrap\w*']
  ablation: ['ablat\w+']
  people: ["(user|human) (stud(y|ies)|evaluations?)"]
  comparison: ["(direct|head-to-head|side-by-side) comparisons?"]
  check: ["(sanity|spot) checks?", "control (experiment|run)s?"]

# It only supposes or proposes.
supposition:
  - if|whether|would|could|might|without|no|not|neither|cannot|lacks?

# It leans on works that it does not name.
hearsay:
  - (recent|prior|previous|earlier|other|several|many|numerous|existing|published|concurrent)( \w+){0,2} (works?|papers?|stud(y|ies)|research|literature|authors)( \w+ly| has| have| also)* (show|found|find|report|demonstrat|confirm|suggest|establish|observ|prov|support|us)\w*
  - (shown|established|documented|reported|known|observed|proven) (in|by|from) (the |recent |prior |previous |earlier )+(literature|works?|stud(y|ies))
  - in the( \w+){1,2} literature|(widely|commonly|generally) (regarded|accepted|reported|observed)
  - (studies|research|the literature)( has| have)? (shows?|shown|suggests?|confirms?)

# Capitalised, and yet no work, model or data set.
commonNames:
  - I|(meta-?)?review(er)?s?|area|chairs?|ACs?|PDF|[GCT]PUs?|[KMGT]i?B|LLMs?|ML|AI|NLP|SD|English|Chinese|Gaussian|Bayesian|Euclidean

# It opens a sentence, and is no part of a name that follows.
openers:
  - the|an?|our|their|its|this|that|both|only|all|in|on|at|by|for|with|without|like|unlike|as|if|when|while|since|because|although|and|but|so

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
  orders: ["orders? of magnitude"]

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
