import type { Pen } from "../commands/pen.ts";
import type { Audited } from "../github/target.ts";
import type { AuditOptions } from "../pipeline/options.ts";
import type { Order } from "./order.ts";
import type { Checkout, Site } from "./site.ts";
import type { Subject } from "./subject.ts";

/** A command that has been allowed and claimed, with its commit checked out. */
export interface Session {
  readonly site: Site;
  readonly order: Order;
  readonly subject: Subject;
  readonly checkout: Checkout;
  readonly audited: Audited;
  readonly options: AuditOptions & { readonly cwd: string };
  readonly pen: Pen;
  readonly scratch: string;
  notify(event: string): Promise<void>;
}
