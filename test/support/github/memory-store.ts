// In emulate's place, for a test of thousands of requests: it keeps what an audit posts, and can be wound back.
import { OWNER, PERSON_TOKEN } from "./emulator.ts";

export class MemoryStore {
  /** Every record, by its id. A test may put back an earlier copy. */
  records = new Map();
  readonly #logins = new Map([[PERSON_TOKEN, OWNER]]);

  installationToken(slug: string) {
    const token = `ghs_${this.#logins.size}`;
    this.#logins.set(token, `${slug}[bot]`);
    return token;
  }

  close() {}

  async call(token: string, method: string, url: string, body = undefined) {
    const [path, query] = url.replace(/^\/repos\/[^/]+\/[^/]+\//, "").split("?");
    const user = { login: this.#logins.get(token) };
    const id = Number(/\d+$/.exec(path)?.[0]);
    if (id) return this.#onRecord(method, id, body);
    if (method === "POST") return { status: 201, data: this.#create(path, { ...body, user }) };

    const review = Number(/reviews\/(\d+)/.exec(path)?.[1]);
    const all = [...this.records.values()].filter((record) =>
      review ? record.pull_request_review_id === review : record.list === path,
    );
    const isFirstPage = (new URLSearchParams(query).get("page") ?? "1") === "1";
    return { status: 200, data: isFirstPage ? all : [] };
  }

  #onRecord(method: string, id: number, changes) {
    if (!this.records.get(id)?.list) return { status: 404, data: { message: "Not Found" } };
    if (method === "DELETE") return this.records.set(id, {}) && { status: 204 };
    if (method === "PATCH") {
      const { annotations, ...texts } = changes.output ?? {};
      const output = annotations && { output: { ...texts, annotations_count: annotations.length } };
      this.records.set(id, { ...this.records.get(id), ...changes, ...output });
    }
    return { status: 200, data: this.records.get(id) };
  }

  #create(list: string, { comments = [], ...fields }) {
    const id = this.records.size + 1;
    this.records.set(id, { ...fields, list, id, number: id, node_id: `node-${id}` });
    const inReview = { user: fields.user, pull_request_review_id: id };
    for (const comment of comments) this.#create(list.replace("reviews", "comments"), { ...comment, ...inReview });
    return this.records.get(id);
  }
}
