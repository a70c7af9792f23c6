# Which file in this folder describes a venue, so that a run reads only the one that it needs.
# Each key is a file's name. See docs/venues.md.
#   packages, classes: how the style's name starts, in lower case. A year may follow: "icml" finds icml2026.sty.
#   aliases: other ids for the same rules, each with the name to show.
version: 1
venues:
  aaai: { packages: [aaai] }
  acl:
    packages: [acl, emnlp, naacl, naaclhlt, eacl, aacl-ijcnlp, acl-ijcnlp, emnlp-ijcnlp, acl-hlt]
    aliases: { emnlp: EMNLP, naacl: NAACL, eacl: EACL, arr: ACL Rolling Review }
  acmart: { classes: [acmart], aliases: { acm: ACM } }
  aistats: { packages: [aistats] }
  colm: { packages: [colm] }
  cvpr: { packages: [cvpr] }
  eccv: { packages: [eccv] }
  iccv: { packages: [iccv] }
  iclr: { packages: [iclr] }
  icml: { packages: [icml] }
  ieee: { classes: [ieeetran, ieeeconf], aliases: { ieeetran: IEEE } }
  ijcai: { packages: [ijcai] }
  lncs: { classes: [llncs], aliases: { llncs: LNCS } }
  neurips: { packages: [neurips, nips], aliases: { nips: NeurIPS } }
  nsdi: {}
  osdi: {}
  tmlr: { packages: [tmlr] }
  usenix: { packages: [usenix] }
  usenix-security: {}
