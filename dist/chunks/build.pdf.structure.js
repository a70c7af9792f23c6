"use strict";
const require_vendor_pdf_lib = require("../vendor/pdf-lib.js");
const require_core = require("./core.js");
// src/build/pdf/objects.ts
var import_cjs = require_vendor_pdf_lib.require_cjs();
const LONGEST_TEXT = 2e4;
function entry(start, ...keys) {
	return keys.reduce((object, key) => dictionaryOf(object)?.lookup(import_cjs.PDFName.of(key)), start);
}
function entries(object) {
	const dictionary = dictionaryOf(object);
	return dictionary?.keys().map((key) => [key.decodeText(), dictionary.lookup(key)]) ?? [];
}
function dictionaryOf(object) {
	return object instanceof import_cjs.PDFRawStream ? object.dict : object instanceof import_cjs.PDFDict ? object : void 0;
}
function items(object) {
	return object instanceof import_cjs.PDFArray ? object.asArray().map((_, index) => object.lookup(index)) : [];
}
function numberOf(object) {
	return object instanceof import_cjs.PDFNumber ? object.asNumber() : void 0;
}
function numbersOf(object) {
	return items(object).map((item) => numberOf(item) ?? 0);
}
function textOf(object) {
	return (object instanceof import_cjs.PDFString || object instanceof import_cjs.PDFHexString || object instanceof import_cjs.PDFName) && object.sizeInBytes() <= LONGEST_TEXT ? object.decodeText() : void 0;
}
function fileOfForm(form) {
	const name = entry(form, "PTEX.FileName");
	return name instanceof import_cjs.PDFString ? Buffer.from(name.asBytes()).toString() : void 0;
}
function contentOf(object) {
	try {
		return Buffer.from(object instanceof import_cjs.PDFRawStream ? (0, import_cjs.decodePDFRawStream)(object).decode() : []);
	} catch {
		return Buffer.alloc(0);
	}
}
// src/build/pdf/fonts.ts
function fontsOf(pages) {
	const fonts = [];
	const seen = new Map();
	const isNew = (object, { figure }) => {
		const known = seen.get(figure) ?? new Set();
		seen.set(figure, known);
		return object !== void 0 && known.size < known.add(object).size;
	};
	for (const [index, page] of pages.entries()) {
		const onPage = {
			page: index + 1,
			isInFigure: false,
			figure: void 0
		};
		const pending = [[page.node.Resources(), onPage]];
		for (const [resources, place] of pending) {
			if (!isNew(resources, place)) continue;
			for (const [, font] of entries(entry(resources, "Font"))) if (isNew(font, place)) fonts.push({
				...described(font),
				...place
			});
			for (const [, form] of ["XObject", "Pattern"].flatMap((kind) => entries(entry(resources, kind)))) pending.push([entry(form, "Resources"), {
				...place,
				isInFigure: true,
				figure: place.figure ?? fileOfForm(form)
			}]);
		}
	}
	return fonts;
}
function described(font) {
	const isType3 = textOf(entry(font, "Subtype")) === "Type3";
	const descriptor = entry(items(entry(font, "DescendantFonts"))[0] ?? font, "FontDescriptor");
	return {
		name: textOf(entry(font, "BaseFont") ?? entry(descriptor, "FontName"))?.replace(/^[A-Z]{6}\+/, ""),
		isType3,
		isEmbedded: isType3 || [
			"FontFile",
			"FontFile2",
			"FontFile3"
		].some((key) => entry(descriptor, key) !== void 0)
	};
}
// src/build/pdf/operations.ts
const TOKEN = /%[^\r\n]*|\(|<[\da-fA-F\s]*>|\/[^\s()<>[\]{}/%]*|[^\s()<>[\]{}/%]+/g;
const STRING_SYNTAX = /\\[\s\S]|[()]/g;
const END_OF_PICTURE = /\sEI(?=\s|$)/g;
const ESCAPES = {
	n: "\n",
	r: "\r",
	t: "	",
	b: "\b",
	f: "\f",
	"\n": ""
};
function* operationsOf(content) {
	const next = (pattern, from) => {
		pattern.lastIndex = from;
		return pattern.exec(content);
	};
	let operands = [];
	let at = 0;
	for (let match = next(TOKEN, at); match; match = next(TOKEN, at)) {
		const [token] = match;
		at = match.index + token.length;
		if (token === "(") {
			for (let depth = 1; depth > 0;) {
				const mark = next(STRING_SYNTAX, at);
				if (!mark) return;
				at = mark.index + mark[0].length;
				depth += mark[0] === "(" ? 1 : mark[0] === ")" ? -1 : 0;
			}
			operands.push(unescaped(content.slice(match.index + 1, at - 1)));
		} else if (token[0] === "<") operands.push(Buffer.from(token.replace(/\W/g, ""), "hex").toString("latin1"));
		else if (token[0] === "/") operands.push({ name: token.slice(1) });
		else if (/^[\d.+-]/.test(token)) operands.push(Number(token) || 0);
		else if (token[0] !== "%") {
			if (token === "ID") at = next(END_OF_PICTURE, at)?.index ?? content.length;
			yield [token, operands];
			operands = [];
		}
	}
}
function unescaped(text) {
	return text.replace(/\\(?:([0-7]{1,3})|([\s\S]))/g, (_, octal, character) => octal ? String.fromCharCode(Number.parseInt(octal, 8)) : ESCAPES[character] ?? character);
}
// src/build/pdf/text-cursor.ts
const PLAIN_STYLE = {
	font: void 0,
	size: 0,
	leading: 0,
	letterSpace: 0,
	wordSpace: 0,
	stretch: 1
};
const ASCENT = .7;
const LAST_CODE = 65535;
var TextCursor = class {
	#line = require_core.IDENTITY;
	#advance = 0;
	startAt(matrix) {
		this.#line = matrix;
		this.#advance = 0;
	}
	moveBy(x, y) {
		this.startAt(require_core.product([
			1,
			0,
			0,
			1,
			x,
			y
		], this.#line));
	}
	show(operands, style, toPage) {
		const { bytes, widthOf } = style.font ? metricsOf(style.font) : {
			bytes: 1,
			widthOf: () => 0
		};
		const matrix = require_core.product(this.#line, toPage);
		let box = require_core.NO_BOX;
		let glyphs = 0;
		for (const operand of operands) {
			if (typeof operand === "number") this.#advance -= operand / 1e3 * style.size * style.stretch;
			if (typeof operand !== "string") continue;
			const start = this.#advance;
			for (let at = 0; at < operand.length; at += bytes) {
				const code = bytes === 2 ? operand.charCodeAt(at) * 256 + operand.charCodeAt(at + 1) : operand.charCodeAt(at);
				const space = style.letterSpace + (bytes === 1 && code === 32 ? style.wordSpace : 0);
				this.#advance += (widthOf(code) * style.size + space) * style.stretch;
				glyphs++;
			}
			if (/[^ ]/.test(operand)) box = require_core.union(box, require_core.placed([
				start,
				0,
				this.#advance,
				ASCENT * style.size
			], matrix));
		}
		return {
			box,
			glyphs
		};
	}
};
const metricsOf = require_core.perObject((font) => {
	const [descendant] = items(entry(font, "DescendantFonts"));
	if (descendant) {
		const widths = compositeWidths(items(entry(descendant, "W")));
		const usual = numberOf(entry(descendant, "DW")) ?? 1e3;
		return {
			bytes: 2,
			widthOf: (code) => (widths.get(code) ?? usual) / 1e3
		};
	}
	const widths = numbersOf(entry(font, "Widths"));
	const first = numberOf(entry(font, "FirstChar")) ?? 0;
	const [scale = .001] = numbersOf(entry(font, "FontMatrix"));
	return {
		bytes: 1,
		widthOf: (code) => (widths[code - first] ?? 0) * scale
	};
});
function compositeWidths(list) {
	const widths = new Map();
	for (let at = 0; at < list.length;) {
		const first = Math.max(0, numberOf(list[at]) ?? 0);
		const last = numberOf(list[at + 1]);
		if (last === void 0) for (const [index, width] of numbersOf(list[at + 1]).entries()) widths.set(first + index, width);
		else for (let code = first; code <= Math.min(last, LAST_CODE); code++) widths.set(code, numberOf(list[at + 2]) ?? 0);
		at += last === void 0 ? 2 : 3;
	}
	return widths;
}
// src/build/pdf/ink.ts
const DEEPEST_FORM = 12;
const MOST_FORMS_A_PAGE = 5e3;
const NEARLY_WHITE = .97;
function inkOf(page, opens) {
	const { x, y, height } = page.getCropBox();
	const contents = page.node.Contents();
	const streams = contents instanceof import_cjs.PDFArray ? items(contents) : [contents];
	const sheet = {
		marks: [],
		opens,
		formsOpened: 0
	};
	const state = {
		...PLAIN_STYLE,
		matrix: [
			1,
			0,
			0,
			-1,
			-x,
			y + height
		],
		clip: {
			left: -1e400,
			right: 1e400,
			top: -1e400,
			bottom: 1e400
		},
		whiteFill: false,
		whiteStroke: false,
		fillOpacity: 1,
		strokeOpacity: 1,
		hidesText: false
	};
	new Painter(sheet, {
		resources: page.node.Resources(),
		depth: 0,
		figure: void 0
	}, state).paint(streams);
	return sheet.marks;
}
var Painter = class Painter {
	#sheet;
	#scope;
	#saved = [];
	#cursor = new TextCursor();
	#state;
	#path = require_core.NO_BOX;
	#pathClips = false;
	constructor(sheet, scope, state) {
		this.#sheet = sheet;
		this.#scope = scope;
		this.#state = state;
	}
	paint(streams) {
		const content = streams.map((stream) => contentOf(stream).toString("latin1")).join("\n");
		for (const [operator, operands] of operationsOf(content)) {
			const numbers = operands.filter((operand) => typeof operand === "number");
			if (operator === "q") this.#saved.push(this.#state);
			else if (operator === "Q") this.#state = this.#saved.pop() ?? this.#state;
			else if (operator === "Do") this.#object(this.#resource("XObject", operands));
			else if (operator === "EI") this.#add("picture", require_core.placed([
				0,
				0,
				1,
				1
			], this.#state.matrix));
			else if (!this.#drawPath(operator, numbers) && !this.#setText(operator, operands, numbers)) this.#state = {
				...this.#state,
				...this.#change(operator, operands, numbers)
			};
		}
	}
	#change(operator, operands, numbers) {
		const [first = 0] = numbers;
		if (operator === "cm") return { matrix: require_core.product(numbers, this.#state.matrix) };
		if (/^(g|rg|k|cs|scn?)$/.test(operator)) return { whiteFill: isWhite(numbers) };
		if (/^(G|RG|K|CS|SCN?)$/.test(operator)) return { whiteStroke: isWhite(numbers) };
		if (operator === "Tf") return {
			font: this.#resource("Font", operands),
			size: first
		};
		if (operator === "TL") return { leading: first };
		if (operator === "Tc") return { letterSpace: first };
		if (operator === "Tw") return { wordSpace: first };
		if (operator === "Tz") return { stretch: first / 100 };
		if (operator === "Tr") return { hidesText: first === 3 || first === 7 };
		if (operator !== "gs") return {};
		const settings = this.#resource("ExtGState", operands);
		return {
			fillOpacity: numberOf(entry(settings, "ca")) ?? this.#state.fillOpacity,
			strokeOpacity: numberOf(entry(settings, "CA")) ?? this.#state.strokeOpacity
		};
	}
	#drawPath(operator, numbers) {
		const { matrix, clip, whiteFill, whiteStroke, fillOpacity, strokeOpacity } = this.#state;
		if (operator === "re") {
			const [x = 0, y = 0, width = 0, height = 0] = numbers;
			this.#path = require_core.union(this.#path, require_core.placed([
				x,
				y,
				x + width,
				y + height
			], matrix));
		} else if (/^[mlcvy]$/.test(operator)) this.#path = require_core.union(this.#path, require_core.placed(numbers.slice(-2), matrix));
		else if (/^W\*?$/.test(operator)) this.#pathClips = true;
		else if (operator === "sh") {
			if (Number.isFinite(clip.left)) this.#add("path", clip);
		} else if (/^([fFbB]\*?|[sSn])$/.test(operator)) {
			if (/[fb]/i.test(operator) && !whiteFill && fillOpacity > 0 || /[sb]/i.test(operator) && !whiteStroke && strokeOpacity > 0) this.#add("path", this.#path);
			if (this.#pathClips) this.#state = {
				...this.#state,
				clip: require_core.intersection(clip, this.#path)
			};
			[this.#path, this.#pathClips] = [require_core.NO_BOX, false];
		} else return false;
		return true;
	}
	#setText(operator, operands, numbers) {
		if (!/^(BT|T[mdDjJ*]|['"])$/.test(operator)) return false;
		const state = this.#state;
		const [x = 0, y = 0] = numbers;
		if (operator === "BT" || operator === "Tm") this.#cursor.startAt(operator === "Tm" ? numbers : require_core.IDENTITY);
		if (operator === "Td" || operator === "TD") this.#cursor.moveBy(x, y);
		if (operator === "TD") this.#state = {
			...state,
			leading: -y
		};
		if (/[*'"]/.test(operator)) this.#cursor.moveBy(0, -state.leading);
		if (/[jJ'"]/.test(operator)) {
			const { box, glyphs } = this.#cursor.show(operator === "TJ" ? operands : operands.slice(-1), state, state.matrix);
			if (!state.whiteFill && !state.hidesText && state.fillOpacity > 0) this.#add("text", box, { glyphs });
		}
		return true;
	}
	#object(object) {
		const subtype = textOf(entry(object, "Subtype"));
		if (subtype === "Form") this.#form(object);
		if (subtype !== "Image") return;
		const { matrix } = this.#state;
		const [a = 0, b, c, d = 0] = matrix;
		const whole = require_core.placed([
			0,
			0,
			1,
			1
		], matrix);
		const [width = 0, height = 0] = ["Width", "Height"].map((key) => numberOf(entry(object, key)));
		this.#add("picture", whole, a > 0 && d < 0 && b === 0 && c === 0 ? { pixels: {
			width,
			height,
			whole
		} } : {});
	}
	#form(form) {
		const matrix = require_core.product(numbersOf(entry(form, "Matrix")), this.#state.matrix);
		const clip = require_core.intersection(this.#state.clip, require_core.placed(numbersOf(entry(form, "BBox")), matrix));
		const figure = this.#scope.figure ?? fileOfForm(form);
		const depth = this.#scope.depth + 1;
		if (depth <= DEEPEST_FORM && this.#sheet.opens?.(clip) && ++this.#sheet.formsOpened <= MOST_FORMS_A_PAGE) {
			const resources = entry(form, "Resources") ?? this.#scope.resources;
			new Painter(this.#sheet, {
				resources,
				depth,
				figure
			}, {
				...this.#state,
				matrix,
				clip
			}).paint([form]);
		} else this.#add("figure", clip, {
			figure,
			isInFigure: true
		});
	}
	#resource(kind, [first]) {
		return typeof first === "object" ? entry(this.#scope.resources, kind, first.name) : void 0;
	}
	#add(kind, box, details = {}) {
		const shown = require_core.intersection(box, this.#state.clip);
		const { depth, figure } = this.#scope;
		if (!require_core.isEmpty(shown)) this.#sheet.marks.push({
			...shown,
			kind,
			isInFigure: depth > 0,
			figure,
			...details
		});
	}
};
function isWhite(components) {
	const lightness = components.length === 4 ? components.map((ink) => 1 - ink) : components;
	return lightness.length > 0 && lightness.every((value) => value >= NEARLY_WHITE);
}
// src/build/pdf/structure.ts
async function readStructure(bytes) {
	const document = await import_cjs.PDFDocument.load(bytes, {
		updateMetadata: false,
		parseSpeed: Number.POSITIVE_INFINITY,
		throwOnInvalidObject: true
	});
	const pages = document.getPages();
	const closedInk = require_core.perObject((page) => inkOf(page, void 0));
	return {
		sizes: pages.map((page) => page.getCropBox()),
		hasBookmarks: entry(document.catalog, "Outlines", "First") !== void 0,
		properties: require_core.lazy(() => propertiesOf(document)),
		fonts: require_core.lazy(() => fontsOf(pages)),
		ink: (number, opens) => {
			const page = pages[number - 1];
			return page === void 0 ? [] : opens ? inkOf(page, opens) : closedInk(page);
		}
	};
}
function propertiesOf({ context, catalog }) {
	const listed = (info, isOfFigure) => entries(info).map(([name, value]) => ({
		name,
		value: textOf(value)?.trim() ?? "",
		isOfFigure
	}));
	const packet = require_core.xmpProperties(contentOf(entry(catalog, "Metadata")).toString());
	return [
		...listed(context.lookup(context.trailerInfo.Info), false),
		...packet.map((property) => ({
			...property,
			isOfFigure: false
		})),
		...context.enumerateIndirectObjects().flatMap(([, object]) => {
			const file = textOf(entry(object, "PTEX.FileName"));
			if (file === void 0) return [];
			return [{
				name: "FileName",
				value: file,
				isOfFigure: true
			}, ...listed(entry(object, "PTEX.InfoDict"), true)];
		})
	].filter(({ value }) => value !== "");
}
exports.readStructure = readStructure;
