// Coding goes one strip at a time: a row of minimum coded units, or MCUs (T.81 A.2), across all the components.
import type { Allocate, Region } from "./memory.js";
import { BLOCK_LENGTH, BLOCK_SIDE } from "./syntax/block.js";
import type { Frame, Sampling } from "./syntax/frame.js";
import type { Scan, ScanComponent } from "./syntax/scan.js";

export interface StripComponent extends Sampling {
  /** The size of the whole component in samples. */
  readonly width: number;
  readonly height: number;
  /** Blocks in each of its rows, with those that only fill out the last MCU. */
  readonly blocksAcross: number;
  /** Where its blocks start among the strip's coefficients. */
  readonly start: number;
}

/** One of the blocks of an MCU. In the MCU numbered `n` its coefficients start at `start + n * step`. */
export interface Slot extends ScanComponent {
  readonly start: number;
  readonly step: number;
}

/** MCUs that follow each other both in a scan and in the strip. */
export interface Run {
  readonly first: number;
  readonly count: number;
}

export class Strip {
  /** How many strips make up the frame. */
  readonly count: number;
  readonly mcusAcross: number;
  /** The largest sampling factors, which are the size of an MCU in blocks. */
  readonly largest: Sampling;
  readonly components: readonly StripComponent[];
  /** Block after block, each row by row. */
  readonly coefficients: Region<Int16Array>;

  constructor({ width, height, components }: Frame, allocate: Allocate) {
    // A lone component's factors mean nothing (T.81 A.2.2).
    const factors = components.length === 1 ? [{ horizontal: 1, vertical: 1 }] : components;
    this.largest = {
      horizontal: Math.max(...factors.map(({ horizontal }) => horizontal)),
      vertical: Math.max(...factors.map(({ vertical }) => vertical)),
    };
    this.mcusAcross = Math.ceil(width / (BLOCK_SIDE * this.largest.horizontal));
    this.count = Math.ceil(height / (BLOCK_SIDE * this.largest.vertical));
    let length = 0;
    this.components = factors.map(({ horizontal, vertical }) => {
      const start = length;
      const blocksAcross = this.mcusAcross * horizontal;
      length += blocksAcross * vertical * BLOCK_LENGTH;
      return {
        horizontal,
        vertical,
        width: Math.ceil((width * horizontal) / this.largest.horizontal),
        height: Math.ceil((height * vertical) / this.largest.vertical),
        blocksAcross,
        start,
      };
    });
    this.coefficients = allocate(Int16Array, length);
  }

  /** The blocks of one of the scan's MCUs, in the order in which they are coded. */
  slotsOf({ components }: Scan): Slot[] {
    return components.flatMap((coded) => {
      const { horizontal, vertical, blocksAcross, start } = this.components[coded.index];
      if (components.length === 1) return [{ ...coded, start, step: BLOCK_LENGTH }];
      return Array.from({ length: horizontal * vertical }, (_, at) => {
        const block = Math.floor(at / horizontal) * blocksAcross + (at % horizontal);
        return { ...coded, start: start + block * BLOCK_LENGTH, step: horizontal * BLOCK_LENGTH };
      });
    });
  }

  /** What a scan holds of the strip numbered `index`. A scan of one component has no blocks that are only filling. */
  runsOf({ components }: Scan, index: number): Run[] {
    if (components.length > 1) return [{ first: 0, count: this.mcusAcross }];
    const { width, height, vertical, blocksAcross } = this.components[components[0].index];
    const length = Math.min(vertical, Math.ceil(height / BLOCK_SIDE) - index * vertical);
    return Array.from({ length }, (_, row) => ({ first: row * blocksAcross, count: Math.ceil(width / BLOCK_SIDE) }));
  }
}
