import { o as __toESM } from "./rolldown-runtime.js";
import { posix } from "node:path";
import { t as LIMITS } from "./limits.js";
// src/audit/hygiene/git-ignore.ts
function foldersAbove(path) {
	const names = path.split("/");
	return names.map((_, depth) => names.slice(0, depth).join("/"));
}
async function gitIgnoreOf(workspace) {
	const { default: ignore } = await import("./ignore.js").then((m) => __toESM(m.default, 1));
	const lists = new Map();
	const listIn = (folder) => {
		const known = lists.get(folder);
		if (known) return known;
		const path = posix.join(folder, ".gitignore");
		const isReadable = workspace.lookUp(path) === "file" && workspace.size(path) <= LIMITS.sourceBytes;
		const list = ignore({ allowRelativePaths: true }).add(isReadable ? new TextDecoder().decode(workspace.read(path)) : "");
		lists.set(folder, list);
		return list;
	};
	return (path) => foldersAbove(path.replace(/\/$/, "")).reduce((isIgnored, folder) => {
		const { ignored, unignored } = listIn(folder).test(folder === "" ? path : path.slice(folder.length + 1));
		return ignored || isIgnored && !unignored;
	}, false);
}
export { gitIgnoreOf as n, foldersAbove as t };
