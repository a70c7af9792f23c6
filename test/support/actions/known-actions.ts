// Stand-ins for GitHub's own actions, as far as Papergate's workflows use them. Each lists the inputs that it models.
import { cpSync, existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { execa } from "execa";
import picomatch from "picomatch";
import { folderWith } from "../folder.ts";
import { FULL_NAME } from "../github/emulator.ts";

function stored(path: string) {
  const folder = folderWith();
  cpSync(path, statSync(path).isFile() ? join(folder, basename(path)) : folder, { recursive: true });
  return folder;
}

export const KNOWN_ACTIONS = {
  "actions/checkout@v7": {
    inputs: ["ref", "persist-credentials", "sparse-checkout", "fetch-depth", "path"],
    async run(inputs, { site, token, env, event }) {
      const root = join(env.GITHUB_WORKSPACE, inputs.path ?? "");
      await execa("git", ["init", "--quiet", root]);
      const git = (...args) =>
        execa("git", args, { cwd: root, env: { ...env, GIT_LFS_SKIP_SMUDGE: "1" }, extendEnv: false });
      const header = `http.${site.urls.serverUrl}/.extraheader`;
      const commit = inputs.ref || event.sha;
      await git("remote", "add", "origin", `${site.urls.serverUrl}/${FULL_NAME}.git`);
      await git("config", header, `AUTHORIZATION: basic ${btoa(`x-access-token:${token}`)}`);
      await git("fetch", "--no-tags", ...(inputs["fetch-depth"] === "0" ? [] : ["--depth=1"]), "origin", commit);
      if (inputs["sparse-checkout"]) await git("sparse-checkout", "set", inputs["sparse-checkout"]);
      await git("checkout", "--force", commit);
      if (inputs["persist-credentials"] === "false") await git("config", "--unset", header);
    },
  },
  "actions/cache/restore@v6": {
    inputs: ["path", "key", "restore-keys"],
    run({ path, key, "restore-keys": prefix }, { caches, event }) {
      // A run sees its own ref's caches first, then the default branch's.
      const visible = [event.ref, "refs/heads/main"].flatMap((ref) =>
        caches.filter((one) => one.ref === ref).reverse(),
      );
      const entry = visible.find((one) => one.key === key) ?? visible.find((one) => one.key.startsWith(prefix));
      if (entry) cpSync(entry.folder, path, { recursive: true });
      return { "cache-hit": entry ? String(entry.key === key) : "" };
    },
  },
  "actions/cache/save@v6": {
    inputs: ["path", "key"],
    run({ path, key }, { caches, event }) {
      if (key.includes(",") || key.length > 512) throw new Error(`Not a cache key: ${key}`);
      if (existsSync(path)) caches.push({ key, ref: event.ref, folder: stored(path) });
    },
  },
  "actions/upload-artifact@v7": {
    inputs: ["name", "path", "overwrite"],
    run({ name, path }, { artifacts, id }) {
      if (/["<>|*?:\\/\r\n]/.test(name)) throw new Error(`Not an artifact name: ${name}`);
      artifacts.set(id, { ...artifacts.get(id), [name]: stored(path) });
    },
  },
  "actions/download-artifact@v8": {
    inputs: ["pattern", "path", "run-id", "github-token"],
    run(inputs, { artifacts, permissions, token }) {
      if (!permissions.actions || inputs["github-token"] !== token) throw new Error("Needs a token with actions: read");
      const all = Object.entries(artifacts.get(Number(inputs["run-id"])) ?? {});
      const matching = all.filter(([name]) => picomatch.isMatch(name, inputs.pattern));
      for (const [name, folder] of matching) {
        cpSync(folder, matching.length === 1 ? inputs.path : join(inputs.path, name), { recursive: true });
      }
    },
  },
};
