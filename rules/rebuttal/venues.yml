# What each venue allows a rebuttal. The keys are the files of rules/venues. See docs/rebuttal.md.
#   limit: as --limit takes it. With a year, it holds for that year only, and for any other the authors are asked.
#   links: none, or anonymous.
#   standing: official where the venue's own kit or site was read, second-hand where only a report of it was.
version: 1
venues:
  aaai: { limit: "2500", year: 2026, links: none, standing: second-hand }
  acl: { links: none, standing: official }
  aistats: { links: none, standing: second-hand }
  cvpr: { limit: 1page, links: none, standing: official }
  eccv: { limit: 1page, year: 2026, standing: second-hand }
  iccv: { limit: 1page, standing: official }
  icml: { links: anonymous, standing: second-hand }
  ijcai: { limit: 1page, year: 2026, links: none, standing: second-hand }
  neurips: { limit: 10000/review, year: 2026, links: none, standing: second-hand }
