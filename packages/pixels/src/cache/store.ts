import type { Rectangle, Samples } from "@pixelwright/core";

/** Rows within an array: the first starts at `start`, and each next one `stride` samples later. */
export interface Rows {
  readonly samples: Samples;
  readonly start: number;
  readonly stride: number;
}

/** Where a cache keeps its pixels. Regions lie within the image. */
export interface Store {
  /** Every sample, when they lie in one array. */
  readonly samples?: Samples;
  read(region: Rectangle, target: Rows): void;
  write(region: Rectangle, source: Rows): void;
}

/** Below this many samples a loop beats making a view for `set`. */
const SHORT_ROW = 32;

export function copyRows(source: Rows, target: Rows, length: number, count: number): void {
  const from = source.samples;
  const to = target.samples;
  if (source.stride === length && target.stride === length) {
    to.set(from.subarray(source.start, source.start + length * count), target.start);
    return;
  }
  for (let row = 0; row < count; row++) {
    const at = source.start + row * source.stride;
    const out = target.start + row * target.stride;
    if (length >= SHORT_ROW) to.set(from.subarray(at, at + length), out);
    else for (let index = 0; index < length; index++) to[out + index] = from[at + index];
  }
}

export class MemoryStore implements Store {
  readonly samples: Samples;
  readonly #width: number;
  readonly #channels: number;

  constructor(samples: Samples, width: number, channels: number) {
    this.samples = samples;
    this.#width = width;
    this.#channels = channels;
  }

  read(region: Rectangle, target: Rows): void {
    copyRows(this.#rowsAt(region), target, region.width * this.#channels, region.height);
  }

  write(region: Rectangle, source: Rows): void {
    copyRows(source, this.#rowsAt(region), region.width * this.#channels, region.height);
  }

  #rowsAt({ x, y }: Rectangle): Rows {
    const stride = this.#width * this.#channels;
    return { samples: this.samples, start: y * stride + x * this.#channels, stride };
  }
}
