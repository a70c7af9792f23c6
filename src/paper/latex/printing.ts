// What commands put on the page.
import type { Command, Environment, Group } from "./nodes.ts";
import { COMMANDS, ENVIRONMENTS } from "./signatures.ts";

function pairs(table: string): Map<string, string> {
  const words = table.trim().split(/[ \n]+/);
  return new Map(words.flatMap((word, index) => (index % 2 === 0 ? [[word, words[index + 1] ?? ""] as const] : [])));
}

/** Each accent command with its combining character. */
export const ACCENTS: ReadonlyMap<string, string> = pairs(`
  ' \u0301 \` \u0300 ^ \u0302 " \u0308 ~ \u0303 = \u0304 . \u0307 c \u0327 v \u030C u \u0306 H \u030B r \u030A
  k \u0328 d \u0323 b \u0331`);

export const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...pairs(`
    % % & & $ $ # # _ _ { { } } ldots … dots … textellipsis … LaTeX LaTeX TeX TeX S § P ¶ ss ß o ø O Ø l ł L Ł ae æ
    AE Æ oe œ OE Œ aa å AA Å i i j j textendash – textemdash — textbackslash \\ textasciitilde ~ textdegree °
    texttimes × textpm ± textminus − textless < textgreater > textbar | textunderscore _ textquoteleft ‘
    textquoteright ’ textquotedblleft “ textquotedblright ” copyright © textregistered ® texttrademark ™ dag † ddag ‡
    dagger † ddagger ‡ pounds £ euro € slash / checkmark ✓ pm ± times × cdot · sim ∼ approx ≈ leq ≤ le ≤ geq ≥ ge ≥
    uparrow ↑ downarrow ↓ rightarrow → to → leftarrow ← infty ∞ ast * star ⋆ alpha α beta β gamma γ delta δ
    epsilon ε varepsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ
    varphi φ chi χ psi ψ omega ω ell ℓ Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω`),
  ...[
    " ",
    "\\",
    "newline",
    "linebreak",
    "quad",
    "qquad",
    "enspace",
    "hfill",
    "hspace",
    "space",
    ";",
    ":",
    "and",
    "And",
    "AND",
  ].map((name) => [name, " "] as const),
  ...[",", "thinspace"].map((name) => [name, "\u202F"] as const),
  ["nobreakspace", "\u00A0"],
]);

const LIGATURES: Readonly<Record<string, string>> = { "---": "—", "--": "–", "``": "“", "''": "”", "`": "‘", "~": " " };

export function withLigatures(text: string): string {
  return text.replace(/---?|``?|''|~/g, (typed) => LIGATURES[typed] ?? typed);
}

function signatureOf(node: Command | Environment): string | undefined {
  const signatures = node.type === "command" ? COMMANDS : ENVIRONMENTS;
  const starred = node.type === "environment" && node.starred ? signatures.get(`${node.name}*`) : undefined;
  return starred ?? signatures.get(node.name);
}

/** Whether Papergate knows what arguments it takes. */
export function isKnown(node: Command | Environment): boolean {
  return signatureOf(node) !== undefined;
}

/** The letter of the signature that each argument answers to; undefined for an unknown command. */
export function argumentKinds(node: Command | Environment): string[] | undefined {
  const signature = signatureOf(node);
  if (signature === undefined) return undefined;
  let at = 0;
  return node.args.map(({ opener }) => {
    const wanted = opener === "[" ? /[oO]/ : opener === "(" ? /p/ : /[^soOp]/;
    while (at < signature.length && !wanted.test(signature.charAt(at))) at++;
    return signature.charAt(at++);
  });
}

/** The required arguments that appear as text or math. An unknown command is taken to print its last. */
export function printedArguments(node: Command): Group[] {
  const kinds = argumentKinds(node);
  if (kinds === undefined) return node.args.filter(({ opener }) => opener === "{").slice(node.inMath ? 0 : -1);
  const printed = /^(num|SI|qty|si|unit)$/.test(node.name) ? "k" : node.name === "href" ? "m" : "mMeu";
  return node.args.filter((_, index) => printed.includes(kinds[index] ?? "?"));
}
