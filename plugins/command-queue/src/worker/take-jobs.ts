import { messageOf, PixelwrightError } from "@pixelwright/core";
import { Worker } from "bullmq";
import type { Connection } from "../connection.js";
import { QUEUE_NAME, type Ticket } from "../ticket.js";
import { deliver, type Workplace } from "./deliver.js";

const SECOND = 1000;
/**
 * A lost lease is noticed within two checks, so a takeover needs at most a third longer than the lease. It is renewed as
 * often, since at BullMQ's own pace a silence of half the lease could lose it.
 */
const CHECKS_PER_LEASE = 6;
/** `deliver` gives up on a ticket long before this, and cleans up after it, as BullMQ would not. */
const MOST_STALLS = 100;

export async function takeJobs(
  { redis, shown }: Connection,
  workplace: Workplace,
  leaseSeconds: number,
  stop: Promise<void>,
): Promise<void> {
  const { context } = workplace;
  // Redis takes only whole milliseconds.
  const lockDuration = Math.round(leaseSeconds * SECOND);
  const checkInterval = Math.ceil(lockDuration / CHECKS_PER_LEASE);
  const taker = new Worker<Ticket>(QUEUE_NAME, (job) => deliver(job.data, job.attemptsStarted - 1, workplace), {
    connection: redis,
    autorun: false,
    lockDuration,
    lockRenewTime: checkInterval,
    stalledInterval: checkInterval,
    maxStalledCount: MOST_STALLS,
  });
  let hasWarned = false;
  taker.on("error", (error) => {
    context.debug("queue", error.message);
    // The connection tells of outages. BullMQ meets a refusal, as from a full or read-only server, by asking for ever.
    if (error.name !== "ReplyError" || hasWarned) return;
    hasWarned = true;
    context.warn(`${shown} refuses the worker's commands: ${error.message}`);
  });
  taker.on("completed", () => {
    hasWarned = false;
  });
  taker.on("failed", (_job, error) => context.warn(`a job will be queued again: ${error.message}`));
  try {
    await Promise.race([taker.run(), stop]);
    // With the server gone nothing can be reported, and waiting for it would keep the worker from ever stopping.
    const gone = new Promise((resolve) => redis.once("close", resolve));
    if (redis.status === "ready") await Promise.race([taker.pause(), gone]);
  } catch (error) {
    throw new PixelwrightError("io", `${shown} failed: ${messageOf(error)}`);
  } finally {
    await taker.close(true);
  }
}
