"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_stream_promises = require("node:stream/promises");
let node_zlib = require("node:zlib");
const require_vendor_yauzl = require("../vendor/yauzl.js");
const require_cache = require("./cache.js");
const require_core = require("./core.js");
let node_buffer = require("node:buffer");
// src/paper/zip/names.ts
var import_yauzl = require_vendor_yauzl.require_yauzl();
const UTF8_FLAG = 2048;
const UNICODE_PATH_FIELD = 28789;
const LITTER = /(?:^|\/)(?:__MACOSX|\.git|\.DS_Store|Thumbs\.db|\._[^/]*)(?:\/|$)/i;
const UNLIKELY = /[\u0180-\u02ff\u0460-\u07ff]|[\u0370-\u0385]|[\u0330-\u036f]/u;
const LEAST_GBK_SHARE = .8;
function namesOf(entries) {
	const isDeclared = ({ generalPurposeBitFlag, extraFields }) => (generalPurposeBitFlag & UTF8_FLAG) !== 0 || extraFields.some(({ id }) => id === UNICODE_PATH_FIELD);
	const undeclared = entries.filter((entry) => !isDeclared(entry));
	const encoding = encodingOf(Buffer.concat(undeclared.flatMap(({ fileNameRaw }) => [fileNameRaw, Buffer.from("/")])));
	const decoder = encoding && new TextDecoder(encoding);
	return entries.map((entry) => {
		const { generalPurposeBitFlag, fileNameRaw, extraFields } = entry;
		return (decoder && !isDeclared(entry) ? decoder.decode(fileNameRaw) : import_yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, true)).replaceAll("\\", "/");
	});
}
function encodingOf(bytes) {
	if ((0, node_buffer.isUtf8)(bytes) && !UNLIKELY.test(bytes.toString())) return "utf-8";
	const characters = bytes.toString("latin1").match(/[\x80-\xff].?/gs) ?? [];
	if (characters.filter((pair) => /^[\xa1-\xa9\xb0-\xf7][\xa1-\xfe]$/.test(pair)).length >= LEAST_GBK_SHARE * characters.length) return "gb18030";
	return (0, node_buffer.isUtf8)(bytes) ? "utf-8" : void 0;
}
function faultOfName(name) {
	if (/\p{Cc}/u.test(name)) return "has a control character in its name";
	if (name.split("/").some((part) => /^\.\.[. ]*$/.test(part))) return "has \"..\" in its path, which leads out of the zip";
	if (require_core.leavesRoot(name) || /^[a-z]:/i.test(name)) return "has an absolute path, which leads out of the zip";
	return process.platform === "win32" && name.includes(":") ? "has a colon in its name" : void 0;
}
function isLitter(path) {
	return LITTER.test(path);
}
function foldedName(path) {
	return path.normalize().toLowerCase();
}
// src/paper/zip/contents.ts
var ZipRefusal = class extends Error {};
const FILE_TYPE = 61440;
const [REGULAR, FOLDER, LINK] = [
	32768,
	16384,
	40960
];
const WINDOWS_REPARSE_POINT = 1024;
const [STORED, DEFLATED] = [0, 8];
const MOST_LISTING_BYTES = 16777216;
const LONGEST_NAME = 1024;
function tooLarge() {
	return new ZipRefusal(`it unpacks to more than the limit of ${require_core.inMegabytes(require_core.LIMITS.zipBytes)}.`);
}
function quoted(name) {
	return JSON.stringify(require_core.clipped(name, 120));
}
async function filesIn(zip) {
	const entries = await entriesOf(zip);
	const names = namesOf(entries);
	const named = entries.map((entry, index) => ({
		entry,
		path: names[index] ?? ""
	}));
	for (const { entry, path } of named) {
		const fault = faultOfName(path) ?? faultOfEntry(entry);
		if (fault) throw new ZipRefusal(`${quoted(path)} ${fault}.`);
	}
	await refuseOverlaps(zip, named);
	const files = named.filter(({ path, entry }) => !path.endsWith("/") && typeOf(entry) !== FOLDER).map(({ entry, path }) => ({
		entry,
		path: path.replace(/(?<=^|\/)\.?(?:\/|$)/g, "")
	})).filter(({ path }) => path !== "" && !isLitter(path));
	refuseCollisions(files);
	if (files.reduce((total, { entry }) => total + entry.uncompressedSize, 0) > require_core.LIMITS.zipBytes) throw tooLarge();
	if (files.length === 0) throw new ZipRefusal("it holds no files.");
	return files;
}
function tooMany() {
	return new ZipRefusal(`it has more than the limit of ${require_core.grouped(require_core.LIMITS.zipEntries)} files and folders.`);
}
async function entriesOf(zip) {
	if (zip.entryCount > require_core.LIMITS.zipEntries) throw tooMany();
	const entries = [];
	let bytes = 0;
	for await (const entry of zip.eachEntry()) {
		bytes += entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
		if (bytes > MOST_LISTING_BYTES) throw new ZipRefusal(`its list of files is over the limit of ${require_core.inMegabytes(MOST_LISTING_BYTES)}.`);
		entries.push(entry);
	}
	return entries;
}
function typeOf({ externalFileAttributes }) {
	return externalFileAttributes >>> 16 & FILE_TYPE;
}
function faultOfEntry(entry) {
	const type = typeOf(entry);
	if (type === LINK || entry.externalFileAttributes & WINDOWS_REPARSE_POINT) return "is a link. Zip the file that it leads to instead";
	if (type !== 0 && type !== REGULAR && type !== FOLDER) return "is a device or a pipe, not a file";
	if (entry.isEncrypted()) return "is encrypted. Zip the project without a password";
	if (entry.fileNameLength > LONGEST_NAME) return `has a path of over ${require_core.grouped(LONGEST_NAME)} bytes`;
	const method = entry.compressionMethod;
	return method === STORED || method === DEFLATED ? void 0 : `is compressed by method ${method}. Zip it with Deflate`;
}
async function refuseOverlaps(zip, all) {
	const startOf = ({ entry }) => entry.relativeOffsetOfLocalHeader;
	let last = {
		path: "",
		end: 0
	};
	for (const file of all.toSorted((a, b) => startOf(a) - startOf(b))) {
		if (startOf(file) < last.end) throw new ZipRefusal(`${quoted(last.path)} and ${quoted(file.path)} overlap, as the entries of a zip bomb do.`);
		const { fileDataStart } = await zip.readLocalFileHeaderPromise(file.entry, { minimal: true });
		last = {
			path: file.path,
			end: fileDataStart + file.entry.compressedSize
		};
	}
}
function refuseCollisions(files) {
	const taken = new Map();
	for (const { path } of files) {
		const other = taken.get(foldedName(path));
		if (other === path) throw new ZipRefusal(`it holds ${quoted(path)} twice, so one would overwrite the other.`);
		if (other !== void 0) throw new ZipRefusal(`${quoted(other)} and ${quoted(path)} would overwrite each other on macOS and Windows.`);
		taken.set(foldedName(path), path);
	}
	const folders = new Set();
	for (const { path } of files) for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
		const folder = path.slice(0, end);
		if (folders.has(folder)) break;
		if (taken.has(foldedName(folder))) throw new ZipRefusal(`${quoted(folder)} is both a file and a folder.`);
		if (folders.add(folder).size + files.length > require_core.LIMITS.zipEntries) throw tooMany();
	}
}
// src/paper/zip/unpack.ts
async function unpackZip(file, name, folder) {
	let zip;
	try {
		zip = await import_yauzl.openPromise(file, {
			autoClose: false,
			decodeStrings: false,
			validateEntrySizes: false
		});
		let room = require_core.LIMITS.zipBytes;
		for (const zipped of await filesIn(zip)) room -= await inflate(zip, zipped, folder, room);
		const [only, other] = (0, node_fs.readdirSync)(folder, { withFileTypes: true });
		return only?.isDirectory() && other === void 0 ? (0, node_path.join)(folder, only.name) : folder;
	} catch (error) {
		throw new require_cache.PapergateError(`Cannot unpack ${name}: ${reasonOf(error)}`);
	} finally {
		zip?.close();
	}
}
async function inflate(zip, { path, entry }, folder, room) {
	const target = (0, node_path.join)(folder, path);
	let [size, checksum] = [0, 0];
	async function* metered(chunks) {
		for await (const chunk of chunks) {
			size += chunk.length;
			if (size > room) throw tooLarge();
			if (size > entry.uncompressedSize) throw new ZipRefusal(`${quoted(path)} unpacks to more than the size that it states, as a zip bomb does.`);
			checksum = (0, node_zlib.crc32)(chunk, checksum);
			yield chunk;
		}
	}
	(0, node_fs.mkdirSync)((0, node_path.dirname)(target), { recursive: true });
	await (0, node_stream_promises.pipeline)(await zip.openReadStreamPromise(entry), metered, (0, node_fs.createWriteStream)(target, { flags: "wx" }));
	if (size !== entry.uncompressedSize || checksum !== entry.crc32) throw new ZipRefusal(`${quoted(path)} is damaged: its checksum is wrong. Download the zip again.`);
	return size;
}
function reasonOf(error) {
	if (error instanceof ZipRefusal) return error.message;
	if (error instanceof Error && "syscall" in error) return `${error.message}.`;
	return `it is cut short, damaged or not a zip (${require_cache.messageOf(error).replace(/\. .*|\.$/s, "")}). Download it again.`;
}
exports.unpackZip = unpackZip;
