# What styles and publishers print round a paper's first page, by which a PDF alone shows its venue and stage.
# See docs/inputs.md. The first entry that gives a venue wins, and so does the first that gives a stage.
#   says: a regular expression, in any case. A group named "year" gives the venue's year.
#   venue: a file's name in rules/venues/.
version: 1
notices:
  - { says: 'arXiv:\d{4}\.\d{4,5}v\d+', stage: preprint }
  - { says: '^Preprint\b\.?(?: Under review| Work in progress)?', stage: preprint }

  - {
      says: 'Submitted to (?:the )?\d+\w\w Conference on Neural Information .{0,30}?(?<year>20\d\d)\)?',
      venue: neurips,
    }
  - {
      says: '(?<!Submitted to (?:the )?\d*)\b\d+\w\w Conference on Neural Information .{0,30}?(?<year>20\d\d)\)?',
      venue: neurips,
      stage: camera-ready,
    }
  - { says: "Under review by the International Conference on Machine Learning", venue: icml, stage: anonymous }
  - {
      says: 'Proceedings of the \d+ ?\w\w International Conference on Machine Learning\b.{0,90}?(?<year>20\d\d)',
      venue: icml,
      stage: camera-ready,
    }
  - { says: 'Under review as a conference paper at ICLR (?<year>20\d\d)', venue: iclr }
  - { says: 'Published as a conference paper at ICLR (?<year>20\d\d)', venue: iclr, stage: camera-ready }
  - { says: 'Under review as a conference paper at COLM (?<year>20\d\d)', venue: colm }
  - { says: 'Published as a conference paper at COLM (?<year>20\d\d)', venue: colm, stage: camera-ready }
  - { says: "Under review as submission to TMLR", venue: tmlr }
  - { says: "Published in Transactions on Machine Learning Research", venue: tmlr, stage: camera-ready }
  - { says: 'Under review by AISTATS (?<year>20\d\d)', venue: aistats }
  - {
      says: 'Conference on Artificial Intelligence and Statistics \(AISTATS\) (?<year>20\d\d)',
      venue: aistats,
      stage: camera-ready,
    }
  - { says: 'Copyright.{0,6}(?<year>20\d\d), Association for the Advancement of Artificial Intelligence', venue: aaai }
  - { says: 'Anonymous (?:ACL|EMNLP|NAACL|EACL|ARR)(?:-\w+)? submission', venue: acl, stage: anonymous }
  - { says: '(?<year>20\d\d) Association for Computational Linguistics', venue: acl, stage: camera-ready }
  - { says: 'CVPR (?<year>20\d\d) Submission', venue: cvpr, stage: anonymous }
  - { says: 'ICCV (?<year>20\d\d) Submission', venue: iccv, stage: anonymous }
  - { says: 'ECCV (?<year>20\d\d) Submission', venue: eccv, stage: anonymous }
  - { says: "Anonymous CVPR submission", venue: cvpr, stage: anonymous }
  - { says: "Anonymous ICCV submission", venue: iccv, stage: anonymous }
  - { says: "^ACM Reference Format|Manuscript submitted to ACM", venue: acmart }
