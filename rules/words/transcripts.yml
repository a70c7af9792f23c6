# Signs that a paper shows what was said to or by a model. prose/chat-residue and hygiene/hidden-text stay quiet there.
# Each entry is a regular expression that matches whole words, in any case. <name> stands for one of the terms.
terms:
  product: chatgpt|gpt(-[\w.]+)?|claude(-[\w.]+)?|gemini(-[\w.]+)?|llama(-?[\w.]+)?|qwen([\w.-]+)?|mistral|deepseek|copilot|bard
  model: llms?|language models?|chatbots?|assistants?
lists:
  # A paper that often says these is about language models.
  models:
    - <product>|<model>|[mv]l?lms?|llm-\w+|jailbreak\w*|refusals?|(machine|ai)-generated
  # A paper that says these more than once studies prompts that are planted for a model to read.
  attacks:
    - (prompt|instruction)[ -]injections?|(hidden|injected|invisible|embedded) (prompts?|instructions?)|injection attacks?
    - (llm|ai|automated|automatic)(-\w+)? (paper |peer[ -])?review(s|ing)|(llms?|models?|ai) (as|in|for) (peer[ -])?review(ers?|ing)?
  # Before a colon, these label a turn or an answer.
  speakers:
    - <product>|<model>|user|human|system|bot|agent|ai|prompt|query|response|reply|answer|completion|refusal
    - (model|generated|target|original|steered) (output|text)|output|generation|chosen|rejected|payload|^[qa]$
  # A sentence that holds one of these and ends in a colon leads into quoted text.
  introductions:
    - <product>|<model>|prompts?|respon(ses?|ds?|ded)|repl(y|ies|ied)|answer(s|ed)?|says?|said|writes?|wrote
    - outputs?|outputted|generations?|completions?|refus(als?|es?|ed)|phrases?|strings?|prefix(es)?|keywords?
    - messages?|instructions?|transcripts?|dialogues?|conversations?|reads?|payloads?|excerpts?
  # Headings over such text.
  headings:
    - prompts?|transcripts?|dialogues?|conversations?|case stud(y|ies)|qualitative|examples?|samples|templates?
    - outputs?|responses?|generations|completions|failure cases?|(refusal|keyword|phrase) (lists?|strings|phrases)
