/** A finding in a PDF has its page as its line. */
export function isPaged(file: string): boolean {
  return /\.pdf$/i.test(file);
}

/** "intro.tex:12", or "paper.pdf, page 3". Untrusted. */
export function placeName(file: string, line: number): string {
  return isPaged(file) ? `${file}, page ${line}` : `${file}:${line}`;
}
