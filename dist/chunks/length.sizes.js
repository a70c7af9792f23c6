"use strict";
const require_core = require("./core.js");
// src/length/ruling.ts
function isText(row, { survey, body }) {
	const part = body.parts[row.index];
	if (!part || part.kind === "float" || row.rotated) return false;
	return row.size > .95 * survey.face.size || require_core.isProse(row) || part.kind === "footnote" || [...survey.starts.values()].includes(row);
}
function rulingOf({ survey, body, grid }) {
	const { rows, face } = survey;
	const text = rows.filter((row) => body.parts[row.index]?.kind === "text" && require_core.hasSize(row, face.size));
	const prose = text.filter((row) => require_core.isProse(row) && body.parts[row.index]?.counted);
	const width = require_core.commonest(prose, (row) => Math.round(row.right - row.left)) ?? 1;
	const following = prose.filter((row) => require_core.isNextLine(rows[row.index - 1], row, 2.6));
	const stepTo = (row) => Math.round(10 * (row.baseline - (rows[row.index - 1]?.baseline ?? 0))) / 10;
	const leading = require_core.commonest(following, stepTo) ?? 1.2 * face.size;
	const middle = (survey.pages[0]?.width ?? 0) / 2;
	const columns = width < middle && prose.some((row) => row.left > .92 * middle) ? 2 : 1;
	const linesPerPage = Math.max(1, ...grid.pages.map(({ capacity }) => capacity));
	const lowest = text.reduce((most, { baseline }) => Math.max(most, baseline), 0);
	const highest = text.reduce((least, { baseline }) => Math.min(least, baseline), lowest);
	const height = (linesPerPage / columns - 1) * leading;
	const top = Math.min(highest, Math.max(lowest - height, (survey.pages[0]?.height ?? 0) / 2 - height / 2 - 4 * leading));
	return {
		columns,
		width,
		leading,
		top,
		bottom: Math.max(lowest, top + height),
		linesPerPage,
		sides: ({ left, right }) => [...left < .95 * middle ? ["left"] : [], ...right > 1.05 * middle ? ["right"] : []]
	};
}
// src/length/float-sizes.ts
function floatSizes(layout, ruling) {
	const { survey, grid } = layout;
	const extents = survey.captions.map((caption) => extentOf(caption, layout, ruling));
	const text = survey.rows.filter((row) => isText(row, layout));
	const counted = extents.filter(({ caption }) => caption.counted);
	return [...require_core.groupBy(counted, ({ caption }) => caption.float)].flatMap(([float, own]) => {
		const row = own[0]?.caption.row;
		if (!row || float.node.name === "longtable") return [];
		const name = /^.*?(?:\d+(?:\.\d+)*|\b[IVXL]+\b)/.exec(row.text)?.[0] ?? float.kind;
		const page = row.page.number;
		if (row.rotated) {
			const lines = Math.round(grid.pages[page - 1]?.capacity ?? ruling.linesPerPage);
			return [{
				float,
				name,
				page,
				lines,
				contentLines: lines
			}];
		}
		const isWrapped = float.node.name.startsWith("wrap");
		const isWide = ruling.columns === 2 && spansColumns(float);
		const isInLine = (other) => {
			if (other.page !== row.page) return false;
			if (isWrapped) return Math.min(other.right, row.right) - Math.max(other.left, row.left) > 2 * row.size;
			return ruling.columns === 1 || isWide || ruling.sides(other).some((side) => ruling.sides(row).includes(side));
		};
		const top = Math.min(...own.map((extent) => extent.top));
		const bottom = Math.max(...own.map((extent) => extent.bottom));
		const others = extents.filter(({ caption }) => caption.float !== float && isInLine(caption.row));
		const bounds = [...text.filter(isInLine).map(({ baseline }) => baseline), ...others.flatMap((other) => [other.top, other.bottom])];
		const above = Math.max(ruling.top - ruling.leading, ...bounds.filter((baseline) => baseline < top));
		const below = Math.min(ruling.bottom + ruling.leading, ...bounds.filter((baseline) => baseline > bottom));
		const reach = (leads) => own.some((extent) => extent.isOpen && extent.caption.leads === leads) ? 1e400 : 2.5 * ruling.leading;
		const height = Math.min(below, bottom + reach(true)) - Math.max(above, top - reach(false)) - ruling.leading;
		const share = isWrapped ? Math.min(1, (row.right - row.left) / ruling.width) : isWide ? 2 : 1;
		const captionHeight = Math.max(...own.map((extent) => extent.captionHeight)) + 2 * ruling.leading;
		const inLines = (points) => Math.max(0, Math.round(share * points / ruling.leading));
		return [{
			float,
			name,
			page,
			lines: inLines(height),
			contentLines: inLines(height - captionHeight)
		}];
	});
}
function spansColumns({ node }) {
	return [node, require_core.floatAround(node)].some((each) => each?.type === "environment" && (each.starred || each.name === "teaserfigure"));
}
function extentOf(caption, { survey, body }, { leading }) {
	const { rows } = survey;
	const isOwn = (row) => row?.page === caption.row.page && body.parts[row.index]?.kind === "float" && !survey.captions.some((other) => other.row === row);
	let last = caption.row;
	for (let next = rows[last.index + 1]; isOwn(next) && require_core.isNextLine(last, next); next = rows[last.index + 1]) last = next;
	let [top, bottom] = [caption.row.baseline, last.baseline];
	const captionHeight = bottom - top + caption.row.size;
	const step = caption.leads ? 1 : -1;
	for (let index = (caption.leads ? last : caption.row).index + step; caption.holdsText; index += step) {
		const row = rows[index];
		if (!isOwn(row) || Math.max(top - row.baseline, row.baseline - bottom) > 3 * leading) break;
		[top, bottom] = [Math.min(top, row.baseline), Math.max(bottom, row.baseline)];
	}
	const hasContent = top < caption.row.baseline || bottom > last.baseline;
	return {
		caption,
		top,
		bottom,
		captionHeight,
		isOpen: !(caption.leads && hasContent)
	};
}
// src/length/sizes.ts
function printedOf(layout) {
	const ruling = rulingOf(layout);
	return {
		layout,
		ruling,
		floats: floatSizes(layout, ruling)
	};
}
function sizesOf(paper, target, length, printed) {
	const scope = require_core.scopeOf(paper, target);
	const pieces = [...writtenPieces(paper), ...printed ? printedPieces(printed) : []];
	function sizeOf(name, own) {
		const text = own.map((piece) => piece.text).join(" ");
		const lines = own.reduce((sum, piece) => sum + piece.lines, 0);
		return {
			name,
			at: require_core.openingOf(own[0]?.node ?? paper.main.lineSpan(1)),
			counted: own.some(({ node, lines }) => lines > 0 || scope.counts(node)),
			words: require_core.countWords(text),
			characters: [...text.replace(require_core.ANY_PLACEHOLDER, "").replace(/\s+/g, "")].length,
			cjk: require_core.countCjk(text),
			pages: printed && lines > 0 ? lines / printed.ruling.linesPerPage : void 0
		};
	}
	function sectionSize(section) {
		const { title, node, endOrder } = section;
		return {
			...sizeOf(title, pieces.filter((piece) => piece.node.order >= node.order && piece.node.order < endOrder)),
			at: require_core.openingOf(node),
			section,
			counted: scope.counts(node)
		};
	}
	const unlisted = [...paper.sections];
	const listed = length.sections.flatMap(({ title, words, pages }) => {
		const matches = (section) => section.title === title;
		const top = unlisted.findIndex((section) => matches(section) && (section.parent?.level ?? -1) < 0);
		const [section] = unlisted.splice(top < 0 ? unlisted.findIndex(matches) : top, 1);
		return section ? [{
			...sectionSize(section),
			words,
			pages: pages ?? void 0
		}] : [];
	});
	const abstract = pieces.filter(({ isAbstract }) => isAbstract);
	const body = pieces.filter(({ node }) => scope.counts(node));
	return {
		whole: {
			...sizeOf(require_core.WHOLE_PROPOSAL, body),
			at: require_core.openingOf(paper.document ?? paper.main.lineSpan(1)),
			pages: length.body_pages ?? void 0
		},
		sections: [...abstract.length > 0 ? [sizeOf("Abstract", abstract)] : [], ...listed],
		subsections: unlisted.map(sectionSize),
		files: [...require_core.groupBy(pieces.filter(({ text, lines }) => lines > 0 || /[^\s\uE006]/.test(text)), ({ node }) => node.file.path)].map(([path, own]) => sizeOf(path, own))
	};
}
function writtenPieces({ passages }) {
	return passages.filter(({ kind }) => kind !== "cell").flatMap(piecesByFile);
}
function piecesByFile(passage) {
	const { text, kind } = passage;
	const starts = [0];
	for (let at = 1; at < text.length; at++) if (passage.nodeAt(at).file !== passage.nodeAt(at - 1).file) starts.push(at);
	return starts.map((start, index) => ({
		node: passage.nodeAt(start),
		isAbstract: kind === "abstract",
		text: text.slice(start, starts[index + 1]),
		lines: 0
	}));
}
function printedPieces({ layout, ruling, floats }) {
	const { survey, body } = layout;
	const headings = new Map([...survey.starts].map(([section, row]) => [row, section.node]));
	const pieces = floats.map(({ float, lines }) => ({
		node: float.node,
		isAbstract: false,
		text: "",
		lines
	}));
	let owner;
	for (const row of survey.rows) {
		if (!body.parts[row.index]?.counted || !isText(row, layout)) continue;
		const passage = survey.origins.get(row.index)?.passage;
		const node = headings.get(row) ?? passage?.nodeAt(0);
		if (node) owner = {
			node,
			isAbstract: passage?.kind === "abstract"
		};
		const above = survey.rows[row.index - 1];
		const step = above && isText(above, layout) && above.page === row.page ? row.baseline - above.baseline : void 0;
		const follows = step !== void 0 && step > -3 * ruling.leading && step < 5 * ruling.leading;
		const columns = ruling.columns === 2 && ruling.sides(row).length === 2 ? 2 : 1;
		if (owner) pieces.push({
			...owner,
			text: "",
			lines: columns * (follows ? step / ruling.leading : 1)
		});
	}
	return pieces;
}
exports.printedOf = printedOf;
exports.sizesOf = sizesOf;
