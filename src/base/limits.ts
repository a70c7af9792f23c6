const MEGABYTE: number = 1024 * 1024;

/** Past any of these, Papergate refuses at once instead of running out of time or memory. */
export const LIMITS = {
  sourceBytes: 20 * MEGABYTE,
  sourceFiles: 2_000,
  bibliographyBytes: 200 * MEGABYTE,
  includeDepth: 50,
  groupDepth: 5_000,
  pdfBytes: 200 * MEGABYTE,
  pdfPages: 2_000,
  zipBytes: 500 * MEGABYTE,
  zipEntries: 10_000,
  buildSeconds: 600,
} as const;

export function inMegabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE)} MB`;
}
