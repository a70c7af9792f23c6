// What the reference list offers a citation to print.

import { posix } from "node:path";
import { roughText } from "../../paper/decode.ts";
import { optionalArgument, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { findStyleName } from "../../venue/style-name.ts";

/** "numbers": only its place in the list. "names": authors and year too. "unknown" covers labels such as Knu84. */
export type ListStyle = "numbers" | "names" | "unknown";

const NAMES: RegExp =
  /nat(bib)?(_|$)|natbib|^(IEEEtranS?N|apa|chicago|named|agsm|dcu|kluwer|icml|iclr|colm|tmlr|aaai|acl|emnlp|naacl|mnras|aasjournal|ACM-Reference|apsrev|aipnum|elsarticle-(harv|num-names)|spbasic)/;
const NUMBERS: RegExp =
  /^(h?(plain|unsrt|abbrv)(url)?|acm|siam(plain)?|ieeetr|IEEE(tranS?|bib|trans)|ieee(_fullname)?|splncs\d*|elsarticle-num|amsplain|spmpsci|spphys|vancouver|naturemag|JHEP|utphys|iopart-num)$/;
const LARGEST_STYLE: number = 1_000_000;

export function listStyleOf(paper: Paper): ListStyle {
  const items = paper.commands("bibitem");
  if (items.length > 0) {
    const labels = items.map((item) => rawText(optionalArgument(item)));
    if (labels.some((label) => /^\d*$/.test(label))) return "numbers";
    return labels.some((label) => /\d{4}/.test(label)) ? "names" : "unknown";
  }
  const request = paper.requests.find(({ kind }) => kind === "bibliography-style");
  if (request === undefined) {
    // With no style at all, only LaTeX's own \cite is left.
    const isPlain =
      findStyleName(paper)?.isClass !== false &&
      paper.packages.every(({ source, name }) => !source && !/natbib|apacite|harvard/.test(name));
    return isPlain && /^(article|report|book|scr\w+|amsart|llncs|IEEEtran)$/.test(paper.documentClass?.name ?? "")
      ? "numbers"
      : "unknown";
  }
  const name = posix.basename(request.name, ".bst");
  if (NUMBERS.test(name)) return "numbers";
  if (NAMES.test(name)) return "names";
  if (request.path === undefined || paper.workspace.size(request.path) > LARGEST_STYLE) return "unknown";
  const code = roughText(paper.workspace.read(request.path));
  if (!/"\\bibitem ?\[/.test(code)) return /"\\bibitem ?\{/.test(code) ? "numbers" : "unknown";
  return /natexlab|citeauthoryear/.test(code) ? "names" : "unknown";
}
