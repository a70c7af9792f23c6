// Refuses every connection that leaves this machine. Loaded into the tests and into each Node process they start.
import { appendFileSync } from "node:fs";
import { Socket } from "node:net";

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\]|::ffff:127(\.\d{1,3}){3})$/;

export function refusedHost(connectArguments) {
  const [first, second] = Array.isArray(connectArguments[0]) ? connectArguments[0] : connectArguments;
  const host = typeof first === "object" ? (first.path ? undefined : first.host) : second;
  return typeof host === "string" && !LOOPBACK.test(host) ? host : undefined;
}

const connect = Socket.prototype.connect;
Socket.prototype.connect = function (...connectArguments) {
  const host = refusedHost(connectArguments);
  if (host === undefined) return connect.apply(this, connectArguments);
  // The product may catch the error, so the attempt is also written down for the test to fail on.
  if (process.env.PAPERGATE_TEST_REFUSALS) appendFileSync(process.env.PAPERGATE_TEST_REFUSALS, `${host}\n`);
  throw new Error(`Tests may connect to loopback only, not to ${host}`);
};
