// Octokit with retries, checked answers and paging.
import { Octokit } from "@octokit/rest";
import type * as z from "zod";
import { type Pause, Retries } from "./retries.ts";

const PAGE_SIZE: number = 100;
const ANSWER_SECONDS: number = 30;

export interface Connection {
  readonly owner: string;
  readonly repo: string;
  /** Without one, only a public repository can be read. */
  readonly token: string | undefined;
  readonly apiUrl: string;
  /** By default, where GitHub and Enterprise Server have it beside the REST API. */
  readonly graphqlUrl?: string | undefined;
  /** For a host behind a proxy. */
  readonly fetch?: typeof fetch | undefined;
  readonly pause?: Pause | undefined;
}

interface Page {
  readonly data: unknown;
  readonly headers: { readonly link?: string | undefined };
}

export class Api {
  readonly rest: Octokit["rest"];
  readonly graphql: Octokit["graphql"];
  readonly where: { readonly owner: string; readonly repo: string };
  readonly send: Retries["send"];

  constructor({ owner, repo, token, apiUrl, graphqlUrl, fetch: send = fetch, pause }: Connection) {
    const silent = (): void => {};
    const octokit = new Octokit({
      auth: token,
      baseUrl: apiUrl.replace(/\/+$/, ""),
      userAgent: "papergate",
      // Failures reach the user as GitHubError, and only those that a retry did not mend.
      log: { debug: silent, info: silent, warn: silent, error: silent },
      request: {
        fetch: (url: string, init: RequestInit): Promise<Response> =>
          send(url, { ...init, signal: AbortSignal.timeout(ANSWER_SECONDS * 1000) }),
      },
    });
    const retries = new Retries(pause);
    this.rest = octokit.rest;
    this.graphql = octokit.graphql.defaults({ url: graphqlUrl || `${apiUrl.replace(/(\/v3)?\/*$/, "")}/graphql` });
    this.where = { owner, repo };
    this.send = retries.send.bind(retries);
  }

  answer<Result>(
    task: string,
    schema: z.ZodType<Result>,
    request: () => Promise<Page>,
    lookUp?: () => Promise<Result | undefined>,
  ): Promise<Result> {
    return this.send(task, async () => schema.parse((await request()).data), lookUp);
  }

  /** Pages are asked for one by one, so that a failure repeats only its own page. */
  async allPages<Item>(
    task: string,
    schema: z.ZodType<Item[]>,
    request: (page: { page: number; per_page: number }) => Promise<Page>,
  ): Promise<Item[]> {
    const all: Item[] = [];
    for (let page = 1; ; page++) {
      const { items, more } = await this.send(task, async () => {
        const { data, headers } = await request({ page, per_page: PAGE_SIZE });
        return { items: schema.parse(data), more: headers.link?.includes('rel="next"') };
      });
      all.push(...items);
      if (!more) return all;
    }
  }
}
