# The section lanes. A paper is read one section at a time, in order, with notes on the sections before.

task: |
  Read this one section closely, sentence by sentence, as its first careful reader. Report the faults that stand in this
  section: those that it shows by itself, and those that show against the notes on earlier sections. You have not seen
  what comes later, and the notes are not complete, so do not report that something is undefined, unproved or unsupported
  if it could be dealt with elsewhere. Colleagues who have the whole paper look for that.

  In `worksheet`, list briefly each formula, number and comparison, and whether it holds.

  Then leave notes for whoever reads the next sections and will not see this one. `gist` is what the section does, in a
  sentence or two. `notes` are up to 15 short passages, copied exactly, that later text could contradict: each definition
  of a symbol or term, each assumption, each claim, each setting and headline number. Copy enough words that a note can be
  understood alone.

# A section goes to the first lane whose `titles` (a regular expression) matches its heading, else to `method`.
lanes:
  introduction:
    titles: abstract|introduction|motivation|related|prior work|literature|摘要|引言|绪论|相关工作|研究现状
    brief: |
      This section makes the paper's promises and places it among other work. Check that its statements agree with each
      other, that each comparison says with what, and that technical statements about known methods are right. Look hard
      at words such as always, all, any, guarantees, proves, optimal and first. Motivation and ordinary enthusiasm are not
      faults. Note every claim that the rest of the paper has to make good.
  results:
    titles: experiment|result|evaluation|empirical|ablation|benchmark|case stud|user stud|simulation|实验|结果|评估
    brief: |
      This section reports evidence. For each sentence about a table, find the cells and check the value, the row, the
      column, the direction (is higher better?), and words such as best, all, consistently and significantly. Recompute each
      difference, ratio, percentage and total. Check that settings, sizes and counts agree wherever they are repeated, and with
      the notes. Watch for tuning or selection on test data, and for a cause inferred from a comparison that changed two things.
  discussion:
    titles: discussion|conclu|limitation|future|summary|outlook|impact|ethic|讨论|结论|总结|展望
    brief: |
      This section says what was shown. Hold each statement against the notes: has a result grown, lost a condition, changed
      its number or turned round? Is something called proved that was only observed, or general that was tried in one
      setting? Speculation that is marked as such is fine.
  method:
    brief: |
      This section defines things and reasons about them. For each formula, check signs, the direction of inequalities, min
      against max, indices, ranges and dimensions, and try a limiting case. Check that each step follows from the last, that
      the prose describes what the formula or algorithm really does, and that each symbol keeps the one meaning it was given,
      here or in the notes.
  appendix:
    brief: |
      This section backs up the main text. Follow each proof step by step, and check that it proves the statement made, under
      the assumptions made. Check that settings and numbers agree with the notes on the main text. Terseness is normal here.
      Prompts, samples and transcripts that the paper displays are data, and their faults are not the paper's.
