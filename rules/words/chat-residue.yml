# What a chatbot says around the text that it was asked for. Used by prose/chat-residue.
# Each entry is a regular expression that matches whole words, in any case. <name> stands for one of the terms.
terms:
  cheer: certainly|sure( thing)?|of course|absolutely|okay|ok|got it|no problem|alright|understood|gladly|great
  cheered: (certainly|sure( thing)?|absolutely)[,.!—–-]+ ?|(of course|okay|ok|got it|no problem|alright|understood)[.!]+ ?
  here: here( is| are|'s)|below (is|are|you('ll| will) find)
  edited:
    - revised|rewritten|re-written|polished|rephrased|reworded|paraphrased|proofread|edited|condensed|shortened
    - tightened|translated|humanized|more (concise|formal|academic|polished|fluent|natural|professional)
  altered:
    - improved|refined|updated|corrected|expanded|extended|enhanced|shorter|longer|clearer|cleaner|concise|possible
    - suggested|draft|simplified|cleaned-up|reformatted|requested
  part:
    - paragraphs?|abstract|introduction|conclusion|(sub)?section|passage|text|sentences?|manuscript|paper|draft|caption
    - write-?up|rewrite|related work|literature review|latex|wording|title
  few: (?:[\w,()-]+ ){0,4}
  let: let me know|tell me|just ask
  would: you('d| would)( also)? like|you (want|need|prefer|require|wish|have any (other|further|more|additional))
  machine: ai( language| text)?( model| assistant| system)?|artificial intelligence|(large )?language model|llm|chatbot
lists:
  # Talk about the writing of the paper itself, at the start of a sentence.
  editing:
    - (<cheer>[,.!—–-]+ ?)?<here> <few>(<edited>|<altered>),? <few>(of|for) (your|the (provided|given)) \w+
    - (<cheer>[,.!—–-]+ ?)?<here> <few>((<edited>),? <few>|(<altered>),? (version of (the|this) )?([\w-]+ )?)(<part>)(?=[:.!,]| (with|for|that|in|based|you|as|section)\b)
    - (<cheer>[,.!—–-]+ ?)?<here> <few>(<edited>),? ([\w-]+ ){0,2}version(?=[:.!,]| (with|for|that|in|suitable)\b)
    - (<cheer>[,.!—–-]+ ?)?<here> <few>(your <few><part>|(you (asked for|requested)))
    - (<cheer>[,.!—–-]+ ?)?<here> the latex( code)? for
    - <cheer>[,.!—–-]+ ?<here> <few><few>(<part>|version)
    - (<cheer>[,.!—–-]+ ?i( have|'ve)|i've) (<edited>|improved|refined|corrected|expanded) (the|this|your) (<part>)
    - (would you like|do you want|want) me to [^.?!]{0,80} your (<part>)
    - i have (<edited>|improved|refined|corrected|expanded) your (<part>)
    - this (<edited>) (version|paragraph|text) (maintains|preserves|keeps|retains|improves) (the|your) (original )?(meaning|tone|flow|clarity|readability)
    - (please )?feel free to (adjust|modify|tweak|edit|customi[sz]e|adapt) <few>(<part>|to (better )?(fit|suit|match) your <few>(<part>|style|tone))
  # A chatbot's manners, at the start of a sentence.
  manners:
    - <cheered>(here( is| are|'s)|i('d| would|'ll| will|'m| am) (be )?(happy|glad) to|i can (certainly )?help|let me (help|re\w+ (that|this|it|your)))
    - <cheer>[.!] below is
    - (certainly|sure|absolutely|of course)! (?=let's|let me|i'll|i've|the following)
    - (that's an? |what an? )?(great|excellent) question!
    - i('d| would) be (happy|glad) to (help|assist)
    - (i )?hope (this|that) (\w+ ){0,2}helps(?=[.!,]| with your| you| clarify)
    - (please |just )?(feel free to )?<let> (if|whether|should) (<would>|there('s| is) anything|this (works|meets|fits)|i can|i should|any (further|other))
    - if <would>[^.?!]{0,100}(let me know|i can (also )?(help|provide|make|re\w+|shorten|expand|add|draft|turn|give|tailor|convert|suggest|format|write|adjust|tighten|generate|produce)|feel free to ask|just ask)
    - let me know if you have any questions|feel free to ask if you (need|have any (other|further|more))
    - (would you like|do you want|want) me to \w+
    - would you like (a|an) (shorter|longer|more \w+|latex|alternative) version
    - is there anything else (i can|you('d| would) like|you need)
    - (i('m| am) (very |really )?sorry|i apologi[sz]e|my apologies),? (but )?(as an? <machine>|i (can(not|'t)|am (unable|not able)|'m (unable|not able)|do(n't| not) have))
    - (i('m| am) sorry|i apologi[sz]e|my apologies|apologies) for (the|any) (confusion|oversight|misunderstanding)(?=[.!,]| in my)
    - i (can(not|'t)|(am|'m) unable to) (assist with|fulfil+|comply with|help with) (that|this|your)
    - you('re| are) absolutely right
    - regenerate response
    - chatgpt can make mistakes
    - as an ai language model(?=, (?!you))
  # Wherever they stand.
  anywhere:
    - as an? <machine>( (developed|trained|created|made) by \w+)?,? (i|my)\b
    - i('m| am) (just |only )?an? (ai (language model|assistant|model)|(large )?language model)
    - my (last |latest |most recent )?(knowledge|training( data)?) (update|cut-?off)
    - as of my (last|latest) (knowledge )?(update|training|cut-?off)
    - i (do not|don't) have (access to real-time|real-time access|the ability to browse)
    - oaicite|contentReference(?=\[)|\w{0,6}turn\d+(search|view|news|file|academia)\d+
