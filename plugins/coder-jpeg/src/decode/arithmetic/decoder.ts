// Arithmetic decoding of sequential scans (T.81 F.2.4) and progressive ones (G.2).
import type { Slot, Strip } from "../../strip.js";
import { highNibble, lowNibble, nibbles, ZIGZAG } from "../../syntax/block.js";
import { TableClass } from "../../syntax/huffman.js";
import type { CodedData } from "../coded-data.js";
import type { LocatedScan } from "../scans.js";
import type { EntropyDecoder } from "../stages.js";
import { DecisionReader } from "./decisions.js";

// Where the bins lie (tables F.4 and F.5).
const BIN_COUNT = 256;
const Dc = { isNonZero: 0, sign: 1, magnitude: 2, small: 4, large: 12, perSign: 4, sizes: 20 };
const Ac = { isEnd: 0, isNonZero: 1, magnitude: 2, perIndex: 3, lowSizes: 189, highSizes: 217 };
/** How far after the bin of a size lies the bin for its bits. */
const BITS_AFTER_SIZE = 14;
const LARGEST_TOP_BIT = 0x4000;
const USUAL_CONDITIONING = { [TableClass.dc]: nibbles(1, 0), [TableClass.ac]: 5 };

interface Model {
  readonly bins: Uint8Array;
  readonly conditioning: number;
}

export class ArithmeticDecoder implements EntropyDecoder {
  readonly #scan: LocatedScan;
  readonly #data: CodedData;
  readonly #strip: Strip;
  readonly #slots: readonly Slot[];
  readonly #reader: DecisionReader;
  readonly #models = new Map<number, Model>();
  /** For each component, the last DC value and the bins that its difference chose for the next. */
  readonly #predictions: Int32Array;
  readonly #dcContexts: Uint8Array;
  #valid = true;

  constructor(scan: LocatedScan, strip: Strip, data: CodedData) {
    this.#scan = scan;
    this.#data = data;
    this.#strip = strip;
    this.#slots = strip.slotsOf(scan);
    this.#reader = new DecisionReader(data);
    this.#predictions = new Int32Array(strip.components.length);
    this.#dcContexts = new Uint8Array(strip.components.length);
  }

  decode(first: number, count: number): boolean {
    const coefficients = this.#strip.coefficients.view;
    const { kind, shift } = this.#scan;
    for (let mcu = first; mcu < first + count && this.#data.position <= this.#data.limit; mcu++) {
      for (const slot of this.#slots) {
        const block = coefficients.subarray(slot.start + mcu * slot.step);
        if (kind === "dcRefinement") block[0] |= this.#reader.decideEven() << shift;
        else if (this.#scan.first === 0) block[0] = this.#decodeDc(slot) << shift;
        if (this.#scan.last > 0) this.#decodeAc(this.#model(TableClass.ac, slot.acTable), block);
      }
    }
    // Running out of data explains whatever came of it, and the caller reports that.
    return this.#valid || this.#data.position > this.#data.limit;
  }

  restart(): void {
    this.#reader.restart();
    this.#models.clear();
    this.#predictions.fill(0);
    this.#dcContexts.fill(0);
  }

  #model(tableClass: keyof typeof USUAL_CONDITIONING, id: number): Model {
    const selector = nibbles(tableClass, id);
    const model = this.#models.get(selector) ?? {
      bins: new Uint8Array(BIN_COUNT),
      conditioning: this.#scan.conditioning.get(selector) ?? USUAL_CONDITIONING[tableClass],
    };
    this.#models.set(selector, model);
    return model;
  }

  #decodeDc({ index, dcTable }: Slot): number {
    const reader = this.#reader;
    const { bins, conditioning } = this.#model(TableClass.dc, dcTable);
    const context = this.#dcContexts[index];
    this.#dcContexts[index] = 0;
    if (!reader.decide(bins, context + Dc.isNonZero)) return this.#predictions[index];
    const negative = reader.decide(bins, context + Dc.sign);
    const magnitude = 1 + (reader.decide(bins, context + Dc.magnitude + negative) && this.#number(bins, Dc.sizes, 1));
    if (magnitude > (1 << lowNibble(conditioning)) >> 1) {
      const isLarge = magnitude > 1 << highNibble(conditioning);
      this.#dcContexts[index] = (isLarge ? Dc.large : Dc.small) + negative * Dc.perSign;
    }
    this.#predictions[index] += negative ? -magnitude : magnitude;
    return this.#predictions[index];
  }

  #decodeAc(model: Model, block: Int16Array): void {
    const { first, last } = this.#scan;
    let lastKnown = last;
    while (lastKnown > 0 && block[ZIGZAG[lastKnown]] === 0) lastKnown--;
    for (let index = Math.max(1, first); index <= last; index++) {
      if (index > lastKnown && this.#reader.decide(model.bins, Ac.perIndex * (index - 1) + Ac.isEnd)) return;
      while (index <= last && !this.#decodeCoefficient(model, block, index)) index++;
      if (index > last) this.#valid = false;
    }
  }

  /** Whether the coefficient is other than zero. */
  #decodeCoefficient({ bins, conditioning }: Model, block: Int16Array, index: number): boolean {
    const reader = this.#reader;
    const { kind, shift } = this.#scan;
    const context = Ac.perIndex * (index - 1);
    const at = ZIGZAG[index];
    const refines = kind === "acRefinement";
    if (refines && block[at] !== 0) {
      block[at] += (Math.sign(block[at]) * reader.decide(bins, context + Ac.magnitude)) << shift;
      return true;
    }
    if (!reader.decide(bins, context + Ac.isNonZero)) return false;
    const sign = reader.decideEven() ? -1 : 1;
    let magnitude = 1;
    if (!refines && reader.decide(bins, context + Ac.magnitude)) {
      const sizes = index <= conditioning ? Ac.lowSizes : Ac.highSizes;
      magnitude += reader.decide(bins, context + Ac.magnitude) ? this.#number(bins, sizes, 2) : 1;
    }
    block[at] = (sign * magnitude) << shift;
    return true;
  }

  /** A number of at least `smallest`, coded as the position of its top bit and then the bits below. */
  #number(bins: Uint8Array, sizes: number, smallest: number): number {
    let at = sizes;
    let top = smallest;
    for (; this.#reader.decide(bins, at); at++, top *= 2) {
      if (top < LARGEST_TOP_BIT) continue;
      this.#valid = false;
      return 0;
    }
    let value = top;
    for (let bit = top >> 1; bit > 0; bit >>= 1) value += bit * this.#reader.decide(bins, at + BITS_AFTER_SIZE);
    return value;
  }
}
