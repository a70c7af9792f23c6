import { test } from "vitest";
import { selfCitation } from "../../../src/audit/anon/self-citation.ts";
import { checkInvalid, checkValid } from "../../support/rule-tester.ts";

test.each([
  "In~\\cite{a}, we derived the rate.",
  "Heaps are old. Recently, in \\cite{a} and \\cite{b}, we studied them.",
  "We released the corpus in a previous article~\\cite{a}.",
  "We have shown elsewhere that heaps are slow~\\cite{a}.",
  "The rig was designed by our lab for an earlier study; see~\\cite{a}.",
  "Our group has developed a fast heap~\\cite{a}.",
  "This is a longer form of our SODA 2021 paper~\\cite{a}.",
  "In our previous work~\\citep{a}, sorting was slow.",
  "Our recent paper (\\citealp{a}) sorts.",
  "This builds on our own prior study of heaps \\cite{a,b}.",
  "We reuse our earlier \\emph{FastSort} system~\\cite{a}.",
  "We previously showed that heaps are slow~\\cite{a}.",
  "As we showed in~\\cite{a}, heaps are slow.",
  "In earlier work \\cite{a}, we introduced heaps.",
  "In previous work, we studied heaps \\cite{a}.",
  "It extends our work in \\cite{a}.",
  "One of us has proved this~\\cite{a}.",
  "It follows \\citet{a}, our earlier paper.",
  "It follows work from our lab~\\cite{a}.",
  "Our previous work, e.g.\\ on heaps~\\cite{a}, was slow.",
])("reports: %s", (body) => checkInvalid(selfCitation, { name: "", stage: "anonymous", body, finds: [body] }));

test.each([
  "Previous work~\\cite{a} sorts slowly.",
  "With the loss in~\\cite{a}, we observed no gain.",
  "We showed the same trend as in previous work~\\cite{a}.",
  "We studied the heaps proposed in prior work~\\cite{a}.",
  "We found a slip in a recent paper~\\cite{a}.",
  "The clips were collected in our lab with a depth camera~\\cite{a}.",
  "Our team built the tool with Flask~\\cite{a}.",
  "Our work builds on \\cite{a}.",
  "Our previous results agree with the theory of \\citet{a}.",
  "Our prior distribution~\\cite{a} is flat.",
  "Our earlier work was slow. Others did better~\\cite{a}.",
  "Following \\cite{a}, we showed each picture twice.",
  "As described in \\cite{a}, we found no gain.",
  "Our preliminary study with BERT~\\cite{a} failed.",
  "We previously defined the loss as in \\cite{a}.",
  "Do not write ``in our previous work \\cite{a}''.",
  "See our earlier work~\\cite{anonymous2026}.",
])("passes: %s", (body) => checkValid(selfCitation, { name: "", stage: "anonymous", body }));
