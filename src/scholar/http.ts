// One GET, within limits of time, size and place.
import { lazy } from "../base/collections.ts";
import { version } from "../base/installation.ts";

const MOST_BYTES: number = 20 * 1024 * 1024;
const MOST_REDIRECTS: number = 4;
const release: () => string = lazy(version);

export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  /** Empty if it is over the limit. */
  readonly text: string;
}

export interface Get {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly contact: string | undefined;
  /** Where a redirect may lead, besides the same origin. A paper chooses the DOI, and its owner where it points. */
  readonly origins: readonly string[];
  readonly signal: AbortSignal;
}

/** A redirect that may not be followed is itself the reply. */
export async function get({ url, headers, contact, origins, signal }: Get): Promise<Reply> {
  const agent = `Papergate/${release()}${contact ? ` (mailto:${contact})` : ""}`;
  for (let [address, hops] = [url, 0]; ; hops++) {
    const response = await fetch(address, { headers: { "user-agent": agent, ...headers }, redirect: "manual", signal });
    const { status } = response;
    const location = status >= 300 && status < 400 ? response.headers.get("location") : null;
    const next = location !== null && URL.canParse(location, address.href) ? new URL(location, address) : undefined;
    if (next === undefined || hops === MOST_REDIRECTS || ![url.origin, ...origins].includes(next.origin))
      return { status, headers: response.headers, text: await textOf(response) };
    await response.body?.cancel();
    address = next;
  }
}

async function textOf({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body ?? []) {
    bytes += chunk.length;
    if (bytes > MOST_BYTES) return "";
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** In milliseconds. The header holds seconds, or a date. */
export function retryAfter({ headers }: Reply): number | undefined {
  const text = headers.get("retry-after")?.trim() ?? "";
  const wait = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1_000 : Date.parse(text) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

export function isWebPage({ text }: Reply): boolean {
  return /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|script)/i.test(text.slice(0, 500));
}
