import { o as __toESM } from "./rolldown-runtime.js";
import { closeSync, openSync, readFileSync, readSync, readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, posix, relative, sep } from "node:path";
import { n as messageOf, t as PapergateError } from "./errors.js";
// src/paper/workspaces.ts
const DEPENDENCY_FOLDERS = [
	"**/node_modules",
	"**/site-packages",
	"**/venv"
];
function leavesRoot(path) {
	return path === ".." || path.startsWith("../") || posix.isAbsolute(path) || /^([a-z]:|~)[\\/]/i.test(path);
}
function pathWithin(root, target) {
	const path = relative(root, target);
	const portable = path.split(sep).join("/");
	return isAbsolute(path) || leavesRoot(portable) ? void 0 : portable;
}
function diskWorkspace(folder) {
	const root = realpathSync(folder);
	const listings = new Map();
	const isInside = (real) => {
		const path = pathWithin(root, real);
		return path !== void 0 && !path.split("/").includes(".git");
	};
	const listing = (path) => {
		let names = listings.get(path);
		if (names === void 0) {
			const real = attempt(() => realpathSync(join(root, path)));
			names = new Set(real !== void 0 && isInside(real) ? attempt(() => readdirSync(real)) : []);
			listings.set(path, names);
		}
		return names;
	};
	const lookUp = (path) => {
		if (leavesRoot(path)) return "outside";
		let parent = "";
		let real = root;
		for (const name of path.split("/")) {
			if (!listing(parent).has(name)) return "absent";
			parent = posix.join(parent, name);
			const resolved = attempt(() => realpathSync(join(real, name)));
			if (resolved === void 0) return "absent";
			if (!isInside(resolved)) return "outside";
			real = resolved;
		}
		return statSync(real).isFile() ? "file" : "absent";
	};
	const reading = (path, read) => {
		if (lookUp(path) !== "file") throw new PapergateError(`${path} is not a file of this repository.`);
		try {
			return read(join(root, path));
		} catch (error) {
			throw new PapergateError(`Cannot read ${path}: ${messageOf(error)}`);
		}
	};
	return {
		root,
		lookUp,
		size: (path) => statSync(join(root, path)).size,
		names: (path) => [...listing(path === "." ? "" : path)],
		read: (path) => reading(path, (file) => readFileSync(file)),
		readPart: (path, start, length) => reading(path, (file) => readPartOf(file, start, length)),
		async find(below, extensions) {
			const { default: glob } = await import("./out.js").then((m) => __toESM(m.default, 1));
			return (await glob(extensions.map((extension) => `**/*.${extension}`), {
				cwd: join(root, below),
				ignore: [...DEPENDENCY_FOLDERS],
				caseSensitiveMatch: false,
				followSymbolicLinks: false,
				onlyFiles: false,
				suppressErrors: true
			})).map((path) => posix.join(below, path)).filter((path) => lookUp(path) === "file").sort();
		}
	};
}
function readPartOf(file, start, length) {
	const part = Buffer.alloc(Math.max(0, Math.min(length, statSync(file).size - start)));
	const descriptor = openSync(file, "r");
	try {
		return part.subarray(0, readSync(descriptor, part, 0, part.length, start));
	} finally {
		closeSync(descriptor);
	}
}
function partOf(content, start, length) {
	return Buffer.from(content.buffer, content.byteOffset, content.length).subarray(start, start + length);
}
function editedWorkspace(workspace, contents) {
	return {
		...workspace,
		size: (path) => contents.get(path)?.length ?? workspace.size(path),
		read: (path) => contents.get(path) ?? workspace.read(path),
		readPart(path, start, length) {
			const edited = contents.get(path);
			return edited ? partOf(edited, start, length) : workspace.readPart(path, start, length);
		}
	};
}
function attempt(action) {
	try {
		return action();
	} catch {
		return;
	}
}
export { pathWithin as i, editedWorkspace as n, leavesRoot as r, diskWorkspace as t };
