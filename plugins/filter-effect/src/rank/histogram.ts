import { SAMPLE_MAX, type Samples, sampleTypeOf } from "@pixelwright/core";

const BLOCK_BITS = 7;
const BLOCK = 1 << BLOCK_BITS;

/** Samples as whole numbers in the same order. */
export interface Ranks {
  readonly ranks: Uint8Array | Uint16Array | Uint32Array;
  readonly count: number;
  /** The sample of each rank, where that is not the rank itself. */
  readonly levels?: Float32Array;
}

export function ranksOf(samples: Samples): Ranks {
  if (!(samples instanceof Float32Array)) return { ranks: samples, count: SAMPLE_MAX[sampleTypeOf(samples)] + 1 };
  const levels = samples.toSorted().filter((level, index, sorted) => index === 0 || level !== sorted[index - 1]);
  const ranks = new Uint32Array(samples.length);
  for (let at = 0; at < samples.length; at++) {
    let low = 0;
    for (let high = levels.length - 1; low < high; ) {
      const middle = (low + high) >>> 1;
      if (levels[middle] < samples[at]) low = middle + 1;
      else high = middle;
    }
    ranks[at] = low;
  }
  return { ranks, count: levels.length, levels };
}

/**
 * Counts the ranks in a neighbourhood as it slides (Huang, Yang and Tang, 1979). A search starts where the last one
 * ended, and passes over whole blocks of ranks at a time.
 */
export class SlidingHistogram {
  readonly #ranks: Ranks["ranks"];
  readonly #counts: Int32Array;
  readonly #blocks: Int32Array;
  #cursor = 0;
  /** How many of the counted ranks are less than the cursor. */
  #below = 0;

  constructor({ ranks, count }: Ranks) {
    this.#ranks = ranks;
    this.#blocks = new Int32Array(Math.ceil(count / BLOCK));
    this.#counts = new Int32Array(this.#blocks.length * BLOCK);
  }

  /** Counts `length` samples that are `stride` apart or, with a `change` of -1, forgets them. */
  tally(start: number, stride: number, length: number, change: 1 | -1): void {
    const ranks = this.#ranks;
    const counts = this.#counts;
    const blocks = this.#blocks;
    const cursor = this.#cursor;
    let lesser = 0;
    for (let at = start, end = start + length * stride; at < end; at += stride) {
      const rank = ranks[at];
      counts[rank] += change;
      blocks[rank >> BLOCK_BITS] += change;
      // The sign bit, since a branch here could not be predicted.
      lesser += (rank - cursor) >>> 31;
    }
    this.#below += change * lesser;
  }

  /** The rank that would be at this position if the counted ones were sorted. */
  find(position: number): number {
    const counts = this.#counts;
    const blocks = this.#blocks;
    let cursor = this.#cursor;
    let below = this.#below;
    while (below > position) {
      const skips = cursor % BLOCK === 0 && below - blocks[(cursor >> BLOCK_BITS) - 1] > position;
      cursor -= skips ? BLOCK : 1;
      below -= skips ? blocks[cursor >> BLOCK_BITS] : counts[cursor];
    }
    while (below + counts[cursor] <= position) {
      const skips = cursor % BLOCK === 0 && below + blocks[cursor >> BLOCK_BITS] <= position;
      below += skips ? blocks[cursor >> BLOCK_BITS] : counts[cursor];
      cursor += skips ? BLOCK : 1;
    }
    this.#cursor = cursor;
    this.#below = below;
    return cursor;
  }

  /** The median of `total` ranks, unless it is also their least or their greatest: then the next one inwards. */
  findNonPeak(total: number): number {
    const median = this.find(total >> 1);
    const lesser = this.#below;
    const notGreater = lesser + this.#counts[median];
    if (lesser === 0 && notGreater < total) return this.find(notGreater);
    return lesser > 0 && notGreater === total ? this.find(lesser - 1) : median;
  }
}
