// src/base/collections.ts
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) {
		const key = keyOf(item);
		const group = groups.get(key);
		if (group) group.push(item);
		else groups.set(key, [item]);
	}
	return groups;
}
function nameSet(names) {
	return new Set(names.trim().split(/\s+/));
}
function lazy(compute) {
	let result;
	return () => {
		result ??= { value: compute() };
		return result.value;
	};
}
function perObject(compute) {
	const values = new WeakMap();
	return (key) => {
		if (!values.has(key)) values.set(key, compute(key));
		return values.get(key);
	};
}
export { perObject as i, lazy as n, nameSet as r, groupBy as t };
