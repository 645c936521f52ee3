import { allocateSamples, type Context, Routines, type Samples, sampleTypeOf, Threads } from "@pixelwright/core";
import { rowLengthOf } from "../rows.js";
import { canShareMemory } from "../shared-memory.js";
import type { BandMaker, Invitation, Plan } from "./band-kernel.js";
import { Ring } from "./ring.js";

/** One pass over an image's bands. */
export interface Pass {
  readonly kernelName: string;
  readonly plan: Plan<unknown>;
  readonly make: BandMaker;
  /** The input of each band in turn, lent. */
  readonly inputs: AsyncIterable<Samples> | Iterable<Samples>;
  /** The most threads that may work on it, this one included. */
  readonly threads: number;
}

/** The first bands are timed alone. The quickest of them counts, since the very first pays for compiling. */
const TRIAL_BANDS = 3;
/** Less work than this does not repay even a message to a thread that is already running. */
const LEAST_SHARED_MILLISECONDS = 8;
/** A helper that has left, or was busy, is asked again after this long. */
const ASK_EVERY_MILLISECONDS = 20;
const MOST_THREADS = 8;
const SLOTS_PER_THREAD = 2;

/** The bands of a pass, in order. Idle threads join in once it has proved slow enough. */
export async function* splitBands(pass: Pass, context: Context): AsyncGenerator<Samples> {
  const { shape, rowsInBand } = pass.plan;
  const count = Math.ceil(shape.height / rowsInBand);
  const output = allocateSamples(shape.layout.sample, rowsInBand * rowLengthOf(shape));
  const threads = await threadsFor(pass, context);
  let crew: Crew | undefined;
  let quickest = Number.POSITIVE_INFINITY;
  let band = 0;
  try {
    for await (const input of pass.inputs) {
      if (threads && !crew && band >= TRIAL_BANDS && quickest * (count - band) >= LEAST_SHARED_MILLISECONDS) {
        crew = new Crew({ pass, threads, first: band, input, output }, context);
      }
      if (crew) {
        if (crew.isFull) yield await crew.take();
        crew.offer(input, quickest * (count - band));
      } else {
        const start = performance.now();
        const made = await pass.make(band, input, output);
        quickest = Math.min(quickest, performance.now() - start);
        yield made;
      }
      band++;
    }
    while (crew && !crew.isEmpty) yield await crew.take();
  } finally {
    crew?.dismiss();
  }
}

async function threadsFor({ kernelName, threads }: Pass, context: Context): Promise<Threads | undefined> {
  const canSplit = threads > 1 && canShareMemory() && context.registry.provider(Routines, kernelName);
  return canSplit ? context.find(Threads) : undefined;
}

interface Assignment {
  readonly pass: Pass;
  readonly threads: Threads;
  /** The first band that the crew makes, and its input, than which no later one is longer. */
  readonly first: number;
  readonly input: Samples;
  /** Plain memory in which finished bands are lent. */
  readonly output: Samples;
}

/** The calling thread's side of a ring. */
class Crew {
  readonly #assignment: Assignment;
  readonly #context: Context;
  readonly #ring: Ring;
  readonly #threadCount: number;
  #offered = 0;
  #taken = 0;
  #nextRequest = 0;
  #failure: { readonly error: unknown } | undefined;

  constructor(assignment: Assignment, context: Context) {
    const { pass, input, output } = assignment;
    this.#assignment = assignment;
    this.#context = context;
    this.#threadCount = Math.min(pass.threads, MOST_THREADS);
    this.#ring = Ring.allocate(
      this.#threadCount * SLOTS_PER_THREAD,
      { sample: sampleTypeOf(input), length: input.length },
      { sample: sampleTypeOf(output), length: output.length },
    );
    context.defer(() => this.dismiss());
  }

  get isFull(): boolean {
    return this.#offered - this.#taken === this.#ring.size;
  }

  get isEmpty(): boolean {
    return this.#offered === this.#taken;
  }

  offer(input: Samples, millisecondsLeft: number): void {
    this.#ring.input(this.#offered++).set(input);
    this.#ring.offer();
    if (performance.now() >= this.#nextRequest) this.#askForHelp(millisecondsLeft);
  }

  /** The next band in order. Rather than wait for it, this thread makes whichever band is unclaimed. */
  async take(): Promise<Samples> {
    const { pass, first, output } = this.#assignment;
    const ring = this.#ring;
    const wanted = this.#taken++;
    while (!ring.isDone(wanted)) {
      if (ring.isClosed) throw this.#failure?.error ?? new Error("the job has ended");
      const band = ring.claim();
      if (band === undefined) {
        await ring.whenDone(wanted);
      } else {
        await pass.make(first + band, ring.input(band), ring.output(band));
        ring.finish(band);
      }
    }
    const { shape, rowsInBand } = pass.plan;
    const rows = Math.min(rowsInBand, shape.height - (first + wanted) * rowsInBand);
    output.set(ring.output(wanted));
    return output.subarray(0, rows * rowLengthOf(shape));
  }

  dismiss(): void {
    this.#ring.close();
  }

  #askForHelp(milliseconds: number): void {
    const { pass, threads, first } = this.#assignment;
    const message: Invitation<unknown> = { plan: pass.plan, ring: this.#ring.memory, first };
    const request = { routine: pass.kernelName, message, milliseconds, helpers: this.#threadCount - 1 };
    this.#nextRequest = Number.POSITIVE_INFINITY;
    threads.assist(request, this.#context).then(
      () => {
        this.#nextRequest = performance.now() + ASK_EVERY_MILLISECONDS;
      },
      (error) => {
        this.#failure = { error };
        this.dismiss();
      },
    );
  }
}
