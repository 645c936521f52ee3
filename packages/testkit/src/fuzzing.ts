import assert from "node:assert/strict";
import type { ErrorCode, PixelwrightError } from "@pixelwright/core";

const MICROSECONDS_IN_SECOND = 1e6;
const MOST_SECONDS = 2;
/** Ends a read that waits for ever. It is long because a busy machine stretches the clock. */
const PATIENCE_MILLISECONDS = 30_000;
const WATCH_MILLISECONDS = 100;
const CRASHES = ["TypeError", "RangeError", "ReferenceError", "RuntimeError"];

export const REFUSALS: readonly ErrorCode[] = ["corrupt", "truncated", "unsupported", "limit", "usage", "denied"];

/** The kernel gives a code to whatever a plugin throws, but a slip of the code explains nothing to the user. */
export function assertIsNoCrash({ cause, reason }: PixelwrightError): void {
  const isCrash = cause instanceof Error && CRASHES.includes(cause.name) && cause.message === reason;
  if (isCrash) throw new Error(`it crashed instead of refusing: ${cause.stack}`);
}

/** Fails when the work takes far more processor time than a small input can need, and signals it to stop. */
export async function withinTime<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  mostSeconds = MOST_SECONDS,
): Promise<Result> {
  const before = process.cpuUsage();
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  const seconds = (): number => process.cpuUsage(before).user / MICROSECONDS_IN_SECOND;
  const watchdog = new AbortController();
  const timer = setInterval(() => {
    if (seconds() > mostSeconds || Date.now() > deadline) watchdog.abort();
  }, WATCH_MILLISECONDS);
  return work(watchdog.signal).finally(() => {
    clearInterval(timer);
    assert(seconds() < mostSeconds, `reading took over ${mostSeconds} s of processor time`);
  });
}

/** The count and first seed from `PIXELWRIGHT_FUZZ=count[:seed]`. With no seed, each run takes a new one. */
export function longRun(): { count: number; seed: number } | undefined {
  const text = process.env.PIXELWRIGHT_FUZZ;
  if (!text) return undefined;
  const [, count, seed = Date.now() % 2 ** 31] = /^(\d+)(?::(\d+))?$/.exec(text) ?? [];
  assert(
    count,
    `PIXELWRIGHT_FUZZ: expected a count such as 10000, or a count and a seed such as 10000:7, found ${text}`,
  );
  return { count: Number(count), seed: Number(seed) };
}
