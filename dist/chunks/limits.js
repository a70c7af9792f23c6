// src/base/limits.ts
const MEGABYTE = 1048576;
const LIMITS = {
	sourceBytes: 20 * MEGABYTE,
	sourceFiles: 2e3,
	bibliographyBytes: 200 * MEGABYTE,
	includeDepth: 50,
	groupDepth: 5e3,
	pdfBytes: 200 * MEGABYTE,
	buildSeconds: 600
};
function inMegabytes(bytes) {
	return `${Math.round(bytes / MEGABYTE)} MB`;
}
export { inMegabytes as n, LIMITS as t };
