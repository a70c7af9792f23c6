// emulate stores the comments, reviews and check runs, and decides who wrote them.
import { createSign, createVerify, generateKeyPairSync } from "node:crypto";
import { createEmulator } from "emulate";

export const OWNER = "lab";
export const REPO = "paper";
export const FULL_NAME = `${OWNER}/${REPO}`;
export const PERSON_TOKEN = "ghp_person";

export const REPOSITORY_ID = 77;
export const APP = "paper-app";

const APPS = ["github-actions", APP];
const { privateKey, publicKey } = generateKeyPairSync("rsa", {
  modulusLength: 2048,
  privateKeyEncoding: { type: "pkcs1", format: "pem" },
  publicKeyEncoding: { type: "pkcs1", format: "pem" },
});

export const PRIVATE_KEY = privateKey;

export function isSignedByApp(jwt = "") {
  const [header, claims, signature = ""] = jwt.split(".");
  return createVerify("RSA-SHA256").update(`${header}.${claims}`).verify(publicKey, signature, "base64url");
}

export async function startEmulator() {
  const permissions = { actions: "write", checks: "write", contents: "write", issues: "write", pull_requests: "write" };
  const apps = APPS.map((slug, index) => ({
    app_id: index + 1,
    slug,
    name: slug,
    private_key: privateKey,
    permissions,
    installations: [{ installation_id: index + 1, account: OWNER }],
  }));
  const emulator = await createEmulator({
    service: "github",
    port: 0,
    hostname: "127.0.0.1",
    seed: {
      tokens: { [PERSON_TOKEN]: { login: OWNER } },
      github: { users: [{ login: OWNER }], repos: [{ owner: OWNER, name: REPO, private: true }], apps },
    },
  });
  const origin = `http://127.0.0.1:${new URL(emulator.url).port}`;

  async function call(token: string, method: string, path: string, body?: unknown) {
    const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
    const response = await fetch(`${origin}${path}`, { method, headers, body: JSON.stringify(body) });
    return {
      status: response.status,
      link: response.headers.get("link"),
      data: response.status === 204 ? undefined : await response.json(),
    };
  }

  async function installationToken(slug: string, granted: Record<string, string>) {
    const id = APPS.indexOf(slug) + 1;
    const now = Math.floor(Date.now() / 1000);
    const claims = [{ alg: "RS256" }, { iss: String(id), iat: now - 5, exp: now + 60 }]
      .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
      .join(".");
    const jwt = `${claims}.${createSign("RSA-SHA256").update(claims).sign(privateKey, "base64url")}`;
    const { data } = await call(jwt, "POST", `/app/installations/${id}/access_tokens`, { permissions: granted });
    if (!data.token) throw new Error(`emulate gave no token: ${data.message}`);
    return data.token;
  }

  return { call, installationToken, close: () => emulator.close() };
}
