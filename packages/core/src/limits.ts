import { PixelwrightError } from "./errors.js";

export interface LimitValues {
  /** Pixels in one image. */
  readonly pixels: number;
  readonly width: number;
  readonly height: number;
  /** Frames in one file. */
  readonly frames: number;
  /** Bytes of pixels held in memory, over all jobs. */
  readonly memory: number;
  /** Bytes of pixels held in temporary files, over all jobs. */
  readonly disk: number;
}

export type LimitName = keyof LimitValues;
type Resource = "memory" | "disk";

const GIBIBYTE = 2 ** 30;

const DEFAULTS: LimitValues = {
  pixels: 2 ** 28,
  width: 2 ** 24,
  height: 2 ** 24,
  frames: 10_000,
  memory: 2 * GIBIBYTE,
  disk: Number.POSITIVE_INFINITY,
};

/** What one instance may use. */
export class Limits {
  #values: LimitValues;
  readonly #used: Record<Resource, number> = { memory: 0, disk: 0 };

  constructor(values: Partial<LimitValues> = {}) {
    this.#values = { ...DEFAULTS, ...values };
  }

  get values(): LimitValues {
    return this.#values;
  }

  set(values: Partial<LimitValues>): void {
    this.#values = { ...this.#values, ...values };
  }

  /** The error for needing `amount` of something that the limit does not allow. */
  exceeded(name: LimitName, amount: number): PixelwrightError {
    const option = name[0].toUpperCase() + name.slice(1);
    const wayOut = `raise it with -limit ${option} or limits.${name}`;
    return new PixelwrightError("limit", `${amount} is over the ${option} limit of ${this.#values[name]}; ${wayOut}`);
  }

  check(name: LimitName, amount: number): void {
    if (amount > this.#values[name]) throw this.exceeded(name, amount);
  }

  /** Call this before allocating anything whose size follows from a header. */
  checkSize(width: number, height: number): void {
    this.check("width", width);
    this.check("height", height);
    this.check("pixels", width * height);
  }

  /** Sets `bytes` aside and returns the function that gives them back, or undefined when they do not fit. */
  reserve(resource: Resource, bytes: number): (() => void) | undefined {
    if (this.#used[resource] + bytes > this.#values[resource]) return undefined;
    this.#used[resource] += bytes;
    let held = bytes;
    return () => {
      this.#used[resource] -= held;
      held = 0;
    };
  }
}
