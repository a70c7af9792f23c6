// src/build/pdf/xmp.ts
const ELEMENTS = {
	"dc:creator": "Author",
	"dc:title": "Title"
};
const LONGEST_ELEMENT = 2e3;
function xmpProperties(text) {
	return Object.entries(ELEMENTS).flatMap(([element, name]) => {
		const start = text.indexOf(`<${element}>`);
		const [content = ""] = start < 0 ? [] : text.slice(start, start + LONGEST_ELEMENT).split(`</${element}>`);
		const value = content.split(/<[^<>]*>/).map((piece) => piece.trim()).filter(Boolean).join(", ");
		return value === "" ? [] : [{
			name,
			value
		}];
	});
}
// src/build/pdf/geometry.ts
const IDENTITY = [
	1,
	0,
	0,
	1,
	0,
	0
];
const NO_BOX = {
	left: 1e400,
	right: -1e400,
	top: 1e400,
	bottom: -1e400
};
function product(inner, outer) {
	const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = inner;
	const [g = 1, h = 0, i = 0, j = 1, k = 0, l = 0] = outer;
	return [
		a * g + b * i,
		a * h + b * j,
		c * g + d * i,
		c * h + d * j,
		e * g + f * i + k,
		e * h + f * j + l
	];
}
function placed([x = 0, y = 0, farX = x, farY = y], matrix) {
	const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = matrix;
	return {
		left: Math.min(a * x, a * farX) + Math.min(c * y, c * farY) + e,
		right: Math.max(a * x, a * farX) + Math.max(c * y, c * farY) + e,
		top: Math.min(b * x, b * farX) + Math.min(d * y, d * farY) + f,
		bottom: Math.max(b * x, b * farX) + Math.max(d * y, d * farY) + f
	};
}
function union(one, other) {
	return {
		left: Math.min(one.left, other.left),
		right: Math.max(one.right, other.right),
		top: Math.min(one.top, other.top),
		bottom: Math.max(one.bottom, other.bottom)
	};
}
function intersection(one, other) {
	return {
		left: Math.max(one.left, other.left),
		right: Math.min(one.right, other.right),
		top: Math.max(one.top, other.top),
		bottom: Math.min(one.bottom, other.bottom)
	};
}
function isEmpty({ left, right, top, bottom }) {
	return !(left <= right && top <= bottom);
}
export { placed as a, xmpProperties as c, isEmpty as i, NO_BOX as n, product as o, intersection as r, union as s, IDENTITY as t };
