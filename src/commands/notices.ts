// Tells a Slack or Feishu channel how a command is getting on. A notice holds no text from the paper.
import * as z from "zod";
import { PapergateError } from "../base/errors.ts";

const ANSWER_MILLISECONDS: number = 10_000;

/** The address is a secret, so it is not repeated. */
export function noticeUrlFrom(text: string | undefined): string | undefined {
  if (!text?.trim()) return undefined;
  const url = z.url({ protocol: /^https?$/ }).safeParse(text.trim()).data;
  if (url !== undefined) return url;
  throw new PapergateError("PAPERGATE_NOTIFY_URL (the input notify-url) must be a Slack or Feishu webhook's address.");
}

/** False if it did not arrive, which fails no command. */
export async function sendNotice(url: string, text: string): Promise<boolean> {
  const isFeishu = new URL(url).pathname.startsWith("/open-apis/bot/");
  // Both read angle brackets as mentions.
  const inert = text.replace(/[<>]/g, "");
  const body = isFeishu ? { msg_type: "text", content: { text: inert } } : { text: inert.replaceAll("&", "&amp;") };
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
      redirect: "error",
      signal: AbortSignal.timeout(ANSWER_MILLISECONDS),
    });
    // Feishu answers 200 to a message that it refuses.
    return response.ok && !/"code":\s*[1-9]/.test(await response.text());
  } catch {
    return false;
  }
}
