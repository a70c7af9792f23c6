import { EmbeddedQueue } from "./embedded.ts";
import type { Queue, QueueOptions } from "./queue.ts";

export async function openQueue(options: QueueOptions): Promise<Queue> {
  if (!options.redisUrl) return EmbeddedQueue.open(options);
  const { BullQueue } = await import("./bullmq.ts");
  return BullQueue.open(options.redisUrl, options);
}
