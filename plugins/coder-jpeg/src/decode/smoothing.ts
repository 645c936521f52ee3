// A progressive file may leave out low frequencies, or their last bits. They can be estimated from the DC values of the
// blocks around (T.81 K.8), which makes the blocks show less.
import type { Strip } from "../strip.js";
import { BLOCK_LENGTH, BLOCK_SIDE, ZIGZAG } from "../syntax/block.js";
import type { CodedComponent } from "./scans.js";

const WEIGHT_SCALE = 256;
const NEIGHBOURHOOD_SIDE = 3;
/** For the first five AC coefficients in zig-zag order, the weight of each DC value in the 3x3 neighbourhood. */
const WEIGHTS = [
  [0, 0, 0, 36, 0, -36, 0, 0, 0],
  [0, 36, 0, 0, 0, 0, 0, -36, 0],
  [0, 9, 0, 0, -18, 0, 0, 9, 0],
  [5, 0, -5, 0, 0, 0, -5, 0, 5],
  [0, 0, 0, 9, -18, 9, 0, 0, 0],
];

export const lacksLowFrequencies = ({ missingBits }: CodedComponent): boolean =>
  missingBits.slice(1, 1 + WEIGHTS.length).some((bits) => bits > 0);

/** Smooths one component. It must `note` every strip before it can `smooth` any. */
export class Smoother {
  readonly #strip: Strip;
  readonly #index: number;
  readonly #coded: CodedComponent;
  readonly #across: number;
  readonly #down: number;
  readonly #dc: Int16Array;

  constructor(strip: Strip, index: number, coded: CodedComponent) {
    this.#strip = strip;
    this.#index = index;
    this.#coded = coded;
    this.#across = Math.ceil(strip.components[index].width / BLOCK_SIDE);
    this.#down = Math.ceil(strip.components[index].height / BLOCK_SIDE);
    this.#dc = new Int16Array(this.#across * this.#down);
  }

  note(stripIndex: number): void {
    const coefficients = this.#strip.coefficients.view;
    this.#eachBlock(stripIndex, (block, x, y) => {
      this.#dc[y * this.#across + x] = coefficients[block];
    });
  }

  smooth(stripIndex: number): void {
    const coefficients = this.#strip.coefficients.view;
    const { quantization, missingBits } = this.#coded;
    this.#eachBlock(stripIndex, (block, x, y) => {
      for (const [order, weights] of WEIGHTS.entries()) {
        const at = ZIGZAG[1 + order];
        if (coefficients[block + at] !== 0) continue;
        const estimate = (this.#weigh(weights, x, y) * quantization[0]) / (WEIGHT_SCALE * quantization[at]);
        // The bits that the file does give are all zero, and the estimate must agree.
        const largest = 2 ** missingBits[1 + order] - 1;
        coefficients[block + at] = Math.sign(estimate) * Math.min(largest, Math.round(Math.abs(estimate)));
      }
    });
  }

  #weigh(weights: readonly number[], x: number, y: number): number {
    let sum = 0;
    for (let at = 0; at < weights.length; at++) {
      const column = Math.min(this.#across - 1, Math.max(0, x - 1 + (at % NEIGHBOURHOOD_SIDE)));
      const row = Math.min(this.#down - 1, Math.max(0, y - 1 + Math.floor(at / NEIGHBOURHOOD_SIDE)));
      sum += weights[at] * this.#dc[row * this.#across + column];
    }
    return sum;
  }

  #eachBlock(stripIndex: number, visit: (block: number, x: number, y: number) => void): void {
    const { start, vertical, blocksAcross } = this.#strip.components[this.#index];
    const top = stripIndex * vertical;
    for (let y = top; y < Math.min(this.#down, top + vertical); y++) {
      for (let x = 0; x < this.#across; x++) visit(start + ((y - top) * blocksAcross + x) * BLOCK_LENGTH, x, y);
    }
  }
}
