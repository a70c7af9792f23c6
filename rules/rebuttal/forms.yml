# The fields of review forms, by what they hold. Each entry is a regular expression, in any case.
# A name matches a whole heading, without its number, colon and remarks in brackets; "and" also stands for "&" and "/".
names:
  # What the authors must answer.
  weakness:
    - (summary of |list of |paper )?((major|minor|main|key|important|other|further|additional|specific|general|technical|small(er)?|some) )*(weakness(es)?|concerns?|issues?|problems|flaws|criticisms?|shortcomings|drawbacks|weak points?)( of the paper)?
    - cons?|minus(es)?|negatives?|negative (points|aspects)|points? against|against|reasons? (to|for) reject(ion|ing)?( the paper)?
    - (weakness(es)?|concerns) and (questions|limitations|suggestions|concerns|comments|weaknesses)
    - limitations?( and (societal impact|weaknesses))?|broader impact concerns|details of ethics concerns
    - (requested|required|suggested|mandatory|essential|major|minor) (changes|revisions)|(summary of )?suggested revisions
    - (areas?|suggestions?|opportunities) (for|of) improvements?|improvements|missing (references|citations|related work)
    - (主要|次要|存在的?|其他)?(缺点|不足(之处)?|弱点|问题与不足|局限性?|缺陷)|存在的?(主要)?问题|主要问题|次要问题
  question:
    - ((key|specific|main|other|additional|minor|major|clarification|detailed|further) )?questions?( (for|to) (the )?(authors?'?|rebuttal)( response| rebuttal)?)?
    - questions? (to (be )?(address|answer)(ed)? )?(by (the )?authors? )?(in|for|during) (the )?(authors?'?s? )?(rebuttal|response|revision)( period)?
    - questions? and (suggestions|comments|concerns|clarifications)( (for|to) (the )?authors?)?|rebuttal (requests?|questions)
    - 问题|疑问|提问|给作者的问题
  comments:
    - ((detailed|specific|major|minor|other|additional|further|general|technical|editorial|small(er)?|constructive|main|more|some|misc\w*) )*(comments?|remarks?|feedback|suggestions?|notes?|points)( (for|to) (the )?(authors?|improvement))?
    - (other |minor |detailed )?(comments|suggestions|typos),? (and |or )?(suggestions|questions|typos|comments),?( and (typos|questions))?( (for|to) (the )?authors?)?
    - (minor )?(typos?|nits?|nitpicks?)( etc| and \w+)?|typos,? grammar,? style,? and presentation improvements
    - comments? on [\w ]{1,40}
    - (minor|small|other) (notes|points) and (questions|typos)|minor|major|details|minor (things|details|stuff|edits|corrections)|recommendations
    - (具体|详细|修改|其他|主要|次要)(意见|建议)|建议|问题[与和及]建议|意见[与和及]建议
  # Where praise and criticism mix.
  general:
    - (main |detailed |full |overall |the )?review( text)?|text|report|evaluation|assessment|discussion|overall( comments?| impression)?
    - (other )?strengths? and weakness(es)?|pros and cons|meta[- ]?review|summary of the review|conclusions?
    - (final |rating |score )?justification( (of|for) [\w ]{1,40})?|post[- ]rebuttal( \w+)?|(summary and )?assessment of the paper
    - claims and evidence|methods and evaluation criteria|theoretical claims|experimental designs? or analyses
    - relation to (broader scientific literature|prior work)|essential references not discussed|supplementary material
    - clarity,? quality,? novelty,? and reproducibility|explain your answer above|qualitative assessment
    - (comments|feedback) from the reviewers?|reviewers?'? comments( summary)?
    - (评审|审稿|总体|综合|评阅)(意见|评价)|总评|优缺点
  summary:
    - (brief |short |paper |overall )?(summary|synopsis|overview)( of (the )?(paper|submission|work|contributions?))?
    - summary and contributions?|(main )?contributions|what is this paper about.{0,60}
    - (论文|内容|文章)?(摘要|总结|概述|概要|简介)
  strength:
    - (summary of |list of |paper )?((major|minor|main|key) )?(strengths?|strong points?)( of the paper)?( and contributions)?
    - pros?|plus(es)?|positives?|positive (points|aspects)|points? (in favou?r|for)|reasons? (to|for) (accept(ance|ing)?|publish)( the paper)?
    - (主要)?(优点|优势|亮点|创新点)
  # The verdict. Of several, the last "final" one counts, else the first that says what it means.
  rating:
    - ((overall|final|preliminary|initial|paper|summary|reviewer'?s?|your) )*(rating|score|recommendation|verdict)( and (reasons?|justification))?
    - overall (merit|assessment|evaluation)|decision
    - (总体|综合|总)?(评分|得分|打分)|(评审|审稿)结论|推荐意见
  # A score, or else a topic in the reviewer's own text.
  aspect:
    - soundness|presentation|contribution|quality|clarity|significance|originality|novelty|correctness|relevance|impact
    - reproducibility|replicability|excitement|datasets|software|rigou?r|readability|audience|related work|verifiability
    - (technical|writing|presentation|experimental|scientific) (quality|soundness|merit|correctness)|(quality|clarity) of \w+
    - (technical|empirical) novelty and significance|(relevance|appropriateness) (to|for) .{1,30}|meaningful comparison|substance
    - ethic(s|al) (concerns|considerations|issues)|(paper )?formatting concerns
    - (importance|novelty|originality|relevance|significance|soundness|impact) and \w+|experimental (validation|study)|references? to prior work
    - (paper|writing) (significance|clarity)|(reviewer's )?scores|ratings|additional information
    - 创新性|可读性|清晰度
  # The form's own bookkeeping.
  form:
    - (reviewer'?s? |review )?(confidence|expertise|familiarity)( (score|level|in review))?|experience assessment|review assessment.{0,60}
    - flag for ethics review|(needs )?ethic(s|al) review( (flag|area|concerns))?|ethics flag|code of conduct.{0,20}|responsible reviewing.{0,20}
    - (knowledge of|author identity|impact of knowledge|reviewer certification|publication ethics|llm (usage|policy|disclosure)).{0,60}
    - (nominat\w+|candidate) for .{1,40}|best paper.{0,30}|time spent reviewing|(contribution|paper) type|first time reviewer|mandatory acknowledge?ment
    - submission( number)?|paper( (id|title|number))?|title|authors|reviewer|track( name)?|date|updated|subject|from|to|cc|sent|forum|license
    - confidential (comments|remarks).{0,50}|compliance with .{1,40}|add|visibility|revisions|program chairs
    - 置信度|信心|熟悉程度
# For a heading or prompt that has no name above: the first of these roles with a word in it.
keywords:
  - [
      form,
      "confiden(ce|t)|expertise|familiar|confirm|acknowledge|certify|agree to|code of conduct|visible to (other|meta)|award|your identity",
    ]
  - [
      general,
      "justif|explain (your|the) (rating|score|recommendation)|(strengths?|strong|positive).{0,40}(weak|negative)|pros and cons",
    ]
  - [
      rating,
      "overall (rating|score|recommendation|evaluation|merit|assessment)|(final|preliminary|initial|paper) (rating|recommendation)|(rate|recommend) th(e|is) paper",
    ]
  - [weakness, "weak|reasons? (to|for) reject|limitations|concerns|improve|shortcoming|negative aspects|revision"]
  - [question, "questions?|rebuttal|author response"]
  - [strength, "strength|strong|reasons? to accept|positive aspects"]
  - [summary, "summar|synopsis|about\\?"]
  - [comments, "comments|feedback|suggestions|typos"]
# How a form speaks to its reviewer.
prompts:
  - ^\[[^\]]{3,}
  - \b(your (own )?(review|rating|score|assessment|evaluation|recommendation|confidence|expertise|answers?|comments|opinion|decision)|(do|would|did|are|have) you (recommend|rate|confident|read|agree)|how (would|do) you rate|how confident)\b
  - ^(please |briefly )*(describe|summari[sz]e|list|provide|give|enter|rate|assess|comment on|discuss|state) .{0,60}\b(strengths|weaknesses|(strong|weak) points|summary of the (paper|submission)|contributions? of th|(detailed|constructive|additional) (and constructive )?(comments|feedback)|overall (score|rating))
  - ^(please |briefly )*summari[sz]e th(e|is) (paper|submission|main)
  - \b(visible to (the )?authors|(in|within) \d(-\d)? sentences|(three|3) or more (strong|weak))\b
# Whole lines that a site or a mailer prints.
boilerplate:
  - add:? ?(public comment|official comment|author-editor confidential comment|rebuttal|withdrawal)?|−?＝?≡|revisions|show (all|revisions)|\[?[–-]\]?
  - (official review|meta review|review|official comment|comment) ?by .*
  - \d\d? \w{3} \d{4}(,| at| \(modified).*|(readers:|everyone|program chairs,|senior area chairs,).*
  - (about openreview|hosting a venue|all venues|contact|sponsors|donate|faq|frequently asked questions|terms of (use|service)|privacy policy|join the team|news)
  - openreview is a long-term project.*|(to view|you can view) (the|this|your) .{0,60}(click|here|http).*|please note that responding to this email.*
  - (updated|paper [#]\d+)[ :].{0,200}|\(?(there are no comments|please (enter|state|place|type) .{0,80}(below|here))\W*
  - (we look forward to|thank you for (submitting|your submission)|for further assistance|in compliance with data protection).*
  - (there is additional documentation|please note that editors|\[?note. if reviewer comments).*
  - (best|kind|warm)( regards| wishes)?,?|(yours )?sincerely,?|regards,?|dear .{1,40}|\(?(required|optional)\)?
