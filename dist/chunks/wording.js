// src/base/wording.ts
function counted(count, singular, plural = `${singular}s`) {
	return `${count.toLocaleString("en-US")} ${count === 1 ? singular : plural}`;
}
function clipped(text, length) {
	const characters = [...text.slice(0, length * 8).replace(/\s+/g, " ").trim()];
	return characters.length <= length ? characters.join("") : `${characters.slice(0, length - 1).join("").trimEnd()}…`;
}
function listed(items, conjunction = "and") {
	return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
export { counted as n, listed as r, clipped as t };
