/// <reference lib="es2024.sharedmemory" />
import type { Samples, SampleType } from "@pixelwright/core";
import { allocateShared } from "../shared-memory.js";

/** The shared memory of a ring, which is what crosses to another thread. */
export interface RingMemory {
  readonly counters: Int32Array;
  readonly inputs: readonly Samples[];
  readonly outputs: readonly Samples[];
}

export interface Space {
  readonly sample: SampleType;
  readonly length: number;
}

// The counters: bands offered, bands claimed, whether the pass has ended, and for each slot the bands done in it.
const OFFERED = 0;
const CLAIMED = 1;
const CLOSED = 2;
const FIRST_DONE = 3;

/**
 * Bands on their way through several threads, numbered in the order offered. One thread offers them and takes the
 * results. Any thread may claim the next, that one included, so the work ends whether or not help ever comes.
 */
export class Ring {
  readonly memory: RingMemory;
  readonly size: number;

  constructor(memory: RingMemory) {
    this.memory = memory;
    this.size = memory.outputs.length;
  }

  static allocate(size: number, input: Space, output: Space): Ring {
    const slots = ({ sample, length }: Space): Samples[] =>
      Array.from({ length: size }, () => allocateShared(sample, length));
    const counters = new Int32Array(new SharedArrayBuffer((FIRST_DONE + size) * Int32Array.BYTES_PER_ELEMENT));
    return new Ring({ counters, inputs: slots(input), outputs: slots(output) });
  }

  input(band: number): Samples {
    return this.memory.inputs[band % this.size];
  }

  output(band: number): Samples {
    return this.memory.outputs[band % this.size];
  }

  offer(): void {
    Atomics.add(this.memory.counters, OFFERED, 1);
    Atomics.notify(this.memory.counters, OFFERED);
  }

  /** The number of a band that is now this thread's to make, if one is waiting. */
  claim(): number | undefined {
    const { counters } = this.memory;
    while (!this.isClosed) {
      const band = Atomics.load(counters, CLAIMED);
      if (band >= Atomics.load(counters, OFFERED)) break;
      if (Atomics.compareExchange(counters, CLAIMED, band, band + 1) === band) return band;
    }
    return undefined;
  }

  finish(band: number): void {
    Atomics.store(this.memory.counters, this.#doneCounter(band), band + 1);
    Atomics.notify(this.memory.counters, this.#doneCounter(band));
  }

  isDone(band: number): boolean {
    return Atomics.load(this.memory.counters, this.#doneCounter(band)) > band;
  }

  async whenDone(band: number): Promise<void> {
    const done = Atomics.load(this.memory.counters, this.#doneCounter(band));
    if (done <= band) await Atomics.waitAsync(this.memory.counters, this.#doneCounter(band), done).value;
  }

  /** Waits for a band to be offered. False means that none came in time, or that none will. */
  async whenOffered(milliseconds: number): Promise<boolean> {
    const { counters } = this.memory;
    if (this.isClosed) return false;
    const outcome = await Atomics.waitAsync(counters, OFFERED, Atomics.load(counters, CLAIMED), milliseconds).value;
    return outcome !== "timed-out" && !this.isClosed;
  }

  get isClosed(): boolean {
    return Atomics.load(this.memory.counters, CLOSED) === 1;
  }

  /** Ends the pass, and wakes whoever waits. */
  close(): void {
    const { counters } = this.memory;
    Atomics.store(counters, CLOSED, 1);
    for (const index of counters.keys()) Atomics.notify(counters, index);
  }

  #doneCounter(band: number): number {
    return FIRST_DONE + (band % this.size);
  }
}
