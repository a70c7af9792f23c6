import type { Redis } from "ioredis";
import * as z from "zod";
import type { Counts, Job } from "./queue.ts";
import { MEMORY_SECONDS, toStored } from "./stored-job.ts";

/** Holds the version of the layout below. */
export const KEY_PREFIX: string = "papergate:v1";

/*
 * job:N          hash: the stored job, its sequence number N being its place in the order, and its progress
 * lane:LANE      list of sequence numbers
 * ready:TENANT   the tenant's lanes that can run, by the sequence number of their first job
 * tenants        the tenants with such a lane, by their last turn, which `turns` remembers for all
 * held           the lanes that are running or pausing; `paused` has the latter, by the end of the pause
 * running        hash from a ticket to the job that it has claimed
 */
const PRELUDE = `
local call = redis.call
local function key(...) return '${KEY_PREFIX}:' .. table.concat({...}, ':') end
local function now()
  local time = call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end
local function first(lane)
  local number = call('LINDEX', key('lane', lane), 0)
  if number then return number, call('HGET', key('job', number), 'tenant') end
end
local function offer(lane)
  local number, tenant = first(lane)
  if not number or call('SISMEMBER', key('held'), lane) == 1 then return 0 end
  call('ZADD', key('ready', tenant), number, lane)
  -- Tenants that have had no turn come before all others, oldest first.
  call('ZADD', key('tenants'), 'NX', call('HGET', key('turns'), tenant) or number - 1e13, tenant)
  return 1
end
local function withdraw(lane)
  local number, tenant = first(lane)
  if not number then return end
  call('ZREM', key('ready', tenant), lane)
  if call('EXISTS', key('ready', tenant)) == 0 then call('ZREM', key('tenants'), tenant) end
end
local function release(lane)
  call('SREM', key('held'), lane)
  return offer(lane)
end
local function endPauses()
  for _, lane in ipairs(call('ZRANGEBYSCORE', key('paused'), '-inf', now())) do
    call('ZREM', key('paused'), lane)
    release(lane)
  end
end
local function drop(lane, number)
  call('LREM', key('lane', lane), 1, number)
  call('DEL', key('job', number))
  call('DECR', key('size'))
end
`;

const ADD = `
local id, lane, tenant, mark, stored = unpack(ARGV)
if not call('SET', key('seen', id), 1, 'NX', 'EX', ${MEMORY_SECONDS}) then return 0 end
withdraw(lane)
if mark ~= '' then
  for _, number in ipairs(call('LRANGE', key('lane', lane), 0, -1)) do
    local other = call('HMGET', key('job', number), 'mark', 'attempts')
    if other[1] == mark and not other[2] then drop(lane, number) end
  end
end
local number = call('INCR', key('sequence'))
call('HSET', key('job', number), 'stored', stored, 'lane', lane, 'tenant', tenant, 'mark', mark)
call('RPUSH', key('lane', lane), number)
call('INCR', key('size'))
offer(lane)
return 1`;

const CLAIM = `
local ticket, token = unpack(ARGV)
-- A request that an outage held up must not take the job from the ticket's next holder.
if call('GET', ticket .. ':lock') ~= token then return nil end
local number = call('HGET', key('running'), ticket)
if not number then
  endPauses()
  local tenant = call('ZRANGE', key('tenants'), 0, 0)[1]
  if not tenant then return nil end
  local lane = call('ZRANGE', key('ready', tenant), 0, 0)[1]
  local turn = call('INCR', key('sequence'))
  call('HSET', key('turns'), tenant, turn)
  call('ZADD', key('tenants'), turn, tenant)
  withdraw(lane)
  call('SADD', key('held'), lane)
  number = first(lane)
  call('HSET', key('running'), ticket, number)
end
local job = key('job', number)
-- The same token is the same request, sent again after a reconnection.
if call('HGET', job, 'token') ~= token then
  call('HSET', job, 'token', token)
  call('HINCRBY', job, 'attempts', 1)
end
return call('HMGET', job, 'stored', 'attempts')`;

const SETTLE = `
local ticket, token, ending, pause = unpack(ARGV)
local number = call('HGET', key('running'), ticket)
if not number then return 0 end
local job = key('job', number)
if call('HGET', job, 'token') ~= token then return 0 end
local lane = call('HGET', job, 'lane')
call('HDEL', key('running'), ticket)
-- BullMQ uses a token for one ticket after another.
call('HDEL', job, 'token')
if ending == 'retry' then
  call('ZADD', key('paused'), now() + pause, lane)
  return 1
end
if ending == 'unusable' then call('HSET', key('set-aside'), number, call('HGET', job, 'stored') or '') end
if ending == 'uncounted' then call('HINCRBY', job, 'attempts', -1) else drop(lane, number) end
return release(lane)`;

const COUNT_READY = `
endPauses()
local count = 0
for _, tenant in ipairs(call('ZRANGE', key('tenants'), 0, -1)) do count = count + call('ZCARD', key('ready', tenant)) end
return count`;

const COUNTS = `return { tonumber(call('GET', key('size')) or 0), call('HLEN', key('running')) }`;

const TALLY = `
local value = call('INCRBYFLOAT', key('tally', ARGV[1]), ARGV[2])
call('EXPIRE', key('tally', ARGV[1]), ${MEMORY_SECONDS})
return value`;

/** The key of a BullMQ job, and the token of one worker's lock on it. */
export interface Holder {
  readonly ticket: string;
  readonly token: string;
}

export interface Ending {
  readonly kind: "over" | "retry" | "uncounted" | "unusable";
  readonly pauseMs?: number;
}

const claimSchema = z.tuple([z.string().nullable(), z.coerce.number()]).nullable();

/** A script is atomic, and those sent on one connection run in the order of the calls. */
function run(client: Redis, script: string, ...values: (string | number)[]): Promise<unknown> {
  return client.eval(PRELUDE + script, 0, ...values);
}

export async function addJob(client: Redis, job: Job): Promise<boolean> {
  const stored = JSON.stringify(toStored(job));
  return (await run(client, ADD, job.id, job.lane, job.tenant, job.replaces ?? "", stored)) === 1;
}

/** Counts an attempt at the job that this ticket's last holder left behind, or else at the one whose turn it is. */
export async function claimJob(
  client: Redis,
  { ticket, token }: Holder,
): Promise<{ stored: string; attempt: number } | undefined> {
  const claim = claimSchema.parse(await run(client, CLAIM, ticket, token));
  return claim ? { stored: claim[0] ?? "", attempt: claim[1] } : undefined;
}

/** Does nothing if another worker has taken the job over. True if the lane needs a new ticket. */
export async function settleJob(client: Redis, { ticket, token }: Holder, ending: Ending): Promise<boolean> {
  return (await run(client, SETTLE, ticket, token, ending.kind, ending.pauseMs ?? 0)) === 1;
}

export async function countReadyLanes(client: Redis): Promise<number> {
  return z.number().parse(await run(client, COUNT_READY));
}

export async function countJobs(client: Redis): Promise<Counts> {
  const [size, running] = z.tuple([z.number(), z.number()]).parse(await run(client, COUNTS));
  return { waiting: size - running, running };
}

export async function addToTally(client: Redis, name: string, amount: number): Promise<number> {
  return z.coerce.number().parse(await run(client, TALLY, name, amount));
}
