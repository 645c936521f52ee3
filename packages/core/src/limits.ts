import { PixelwrightError, usage } from "./errors.js";

export interface LimitValues {
  /** Pixels in one image. */
  readonly pixels: number;
  readonly width: number;
  readonly height: number;
  /** Frames in one file. */
  readonly frames: number;
  /** Bytes in one file that is read as an image. */
  readonly read: number;
  /** Bytes of pixels held in memory, over all jobs. */
  readonly memory: number;
  /** Bytes of pixels held in temporary files, over all jobs. */
  readonly disk: number;
  /** Bytes of those files that are kept at hand in memory, over all jobs. */
  readonly map: number;
  /** Temporary files open at once, over all jobs. */
  readonly files: number;
  /** Threads that work at once. A host never uses more than it has processors. */
  readonly threads: number;
}

export type LimitName = keyof LimitValues;

const RESOURCES = ["memory", "disk", "map", "files"] as const;
type Resource = (typeof RESOURCES)[number];

/** How much of each resource is in use. Where memory can be shared, other threads count in the same `total`. */
export interface Ledger {
  readonly total: BigInt64Array;
  /** This thread's part of the total, which is written off if the thread dies. */
  readonly own: BigInt64Array;
}

const MEBIBYTE = 2 ** 20;
const GIBIBYTE = 2 ** 30;
const UNLIMITED = Number.POSITIVE_INFINITY;

const DEFAULTS: LimitValues = {
  pixels: 2 ** 28,
  width: 2 ** 24,
  height: 2 ** 24,
  frames: 10_000,
  read: UNLIMITED,
  memory: 2 * GIBIBYTE,
  disk: UNLIMITED,
  map: 512 * MEBIBYTE,
  files: UNLIMITED,
  threads: UNLIMITED,
};

function newCounters(): BigInt64Array {
  const Memory = globalThis.SharedArrayBuffer ?? ArrayBuffer;
  return new BigInt64Array(new Memory(RESOURCES.length * BigInt64Array.BYTES_PER_ELEMENT));
}

/** What one instance may use. */
export class Limits {
  #values = DEFAULTS;
  readonly #ledger: Ledger;

  constructor(values: Partial<LimitValues> = {}, ledger: Ledger = { total: newCounters(), own: newCounters() }) {
    this.#ledger = ledger;
    this.set(values);
  }

  get values(): LimitValues {
    return this.#values;
  }

  set(values: Partial<LimitValues>): void {
    const given = Object.entries(values).filter(([, value]) => value !== undefined);
    for (const [name, value] of given) {
      if (!Object.hasOwn(DEFAULTS, name)) {
        throw usage(`expected a limit among ${Object.keys(DEFAULTS).join(", ")}, found ${name}`);
      }
      if (typeof value !== "number" || !(value >= 0)) {
        throw usage(`limits.${name}: expected a number from 0 up, found ${String(value)}`);
      }
    }
    this.#values = { ...this.#values, ...Object.fromEntries(given) };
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

  /** How much of a resource all jobs hold now. */
  used(resource: Resource): number {
    return Number(Atomics.load(this.#ledger.total, RESOURCES.indexOf(resource)));
  }

  /** Sets `amount` aside and returns the function that gives it back, or undefined when it does not fit. */
  reserve(resource: Resource, amount: number): (() => void) | undefined {
    const { total, own } = this.#ledger;
    const index = RESOURCES.indexOf(resource);
    if (amount > this.#values[resource]) return undefined;
    let held = BigInt(Math.ceil(amount));
    for (let swapped = false; !swapped; ) {
      const before = Atomics.load(total, index);
      if (before + held > this.#values[resource]) return undefined;
      swapped = Atomics.compareExchange(total, index, before, before + held) === before;
    }
    Atomics.add(own, index, held);
    return () => {
      Atomics.sub(own, index, held);
      Atomics.sub(total, index, held);
      held = 0n;
    };
  }

  /** Limits that count in the same totals, but whose values can be changed without changing these. */
  branch(): Limits {
    return new Limits(this.#values, this.#ledger);
  }

  /** A ledger with which another thread counts against these limits. */
  share(): Ledger {
    return { total: this.#ledger.total, own: newCounters() };
  }

  /** Gives back all that a thread held when it ended. */
  reclaim({ own }: Ledger): void {
    for (const index of RESOURCES.keys()) Atomics.sub(this.#ledger.total, index, Atomics.exchange(own, index, 0n));
  }
}
