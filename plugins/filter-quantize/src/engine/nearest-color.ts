import { ALPHA, CHANNELS, OPAQUE } from "./points.js";

const COLOR_SHIFT = 3;
const COLOR_CELL_BITS = 5;
const COLOR_CELL = 1 << COLOR_SHIFT;
const ALPHA_SHIFT = 4;
const ALPHA_CELL = 1 << ALPHA_SHIFT;
/** Opaque colours have a layer of cells to themselves, after those of the other alphas. */
const OPAQUE_LAYER = (OPAQUE + 1) >> ALPHA_SHIFT;
const FIRST_CAPACITY = 1 << 16;
const FARTHER_THAN_ANY = 1 << 20;
const SIGN_SHIFT = 31;

/**
 * Finds the entry of a palette that is nearest to a premultiplied colour, exactly. Colour space is cut into cells, and
 * each, when first visited, lists the few entries that can be the nearest to anything in it.
 */
export class NearestColor {
  /** The palette, premultiplied. */
  readonly entries: Int32Array;
  /** Where each cell's list starts, or 0 before its first visit. A list is its length and then offsets of entries. */
  readonly #cells = new Int32Array((OPAQUE_LAYER + 1) << (ALPHA * COLOR_CELL_BITS));
  readonly #leastDistances: Int32Array;
  #lists = new Int32Array(FIRST_CAPACITY);
  #used = 1;

  constructor(palette: Uint8Array) {
    this.entries = Int32Array.from(palette, (value, at) => {
      const channel = at % CHANNELS;
      return channel === ALPHA ? value : Math.round((value * palette[at - channel + ALPHA]) / OPAQUE);
    });
    this.#leastDistances = new Int32Array(palette.length / CHANNELS);
  }

  /** Each channel is a whole number from 0 to 255. */
  find(red: number, green: number, blue: number, alpha: number): number {
    let cell = alpha === OPAQUE ? OPAQUE_LAYER : alpha >> ALPHA_SHIFT;
    cell = (cell << COLOR_CELL_BITS) | (red >> COLOR_SHIFT);
    cell = (cell << COLOR_CELL_BITS) | (green >> COLOR_SHIFT);
    cell = (cell << COLOR_CELL_BITS) | (blue >> COLOR_SHIFT);
    const start = this.#cells[cell] || this.#listCandidates(cell, [red, green, blue, alpha]);
    const lists = this.#lists;
    const { entries } = this;
    let nearest = 0;
    let least = FARTHER_THAN_ANY;
    for (let at = start + 1, last = start + lists[start]; at <= last; at++) {
      const entry = lists[at];
      const r = entries[entry] - red;
      const g = entries[entry + 1] - green;
      const b = entries[entry + 2] - blue;
      const a = entries[entry + ALPHA] - alpha;
      const gain = (Math.imul(r, r) + Math.imul(g, g) + Math.imul(b, b) + Math.imul(a, a) - least) | 0;
      // A mask in place of a branch, which the processor could not predict.
      const isNearer = gain >> SIGN_SHIFT;
      least += gain & isNearer;
      nearest += (entry - nearest) & isNearer;
    }
    return nearest / CHANNELS;
  }

  #listCandidates(cell: number, color: readonly number[]): number {
    const sizes = [COLOR_CELL, COLOR_CELL, COLOR_CELL, color[ALPHA] === OPAQUE ? 1 : ALPHA_CELL];
    const lows = color.map((value, channel) => value - (value % sizes[channel]));
    const distances = this.#leastDistances;
    let bound = FARTHER_THAN_ANY;
    for (let entry = 0; entry < distances.length; entry++) {
      let [least, most] = [0, 0];
      for (let channel = 0; channel < CHANNELS; channel++) {
        const below = lows[channel] - this.entries[entry * CHANNELS + channel];
        const above = 1 - sizes[channel] - below;
        const [near, far] = [Math.max(0, below, above), Math.min(below, above)];
        least += near * near;
        most += far * far;
      }
      distances[entry] = least;
      bound = Math.min(bound, most);
    }
    const start = this.#reserve(distances.length + 1);
    for (let entry = 0; entry < distances.length; entry++) {
      if (distances[entry] <= bound) this.#lists[start + ++this.#lists[start]] = entry * CHANNELS;
    }
    this.#used += this.#lists[start] + 1;
    this.#cells[cell] = start;
    return start;
  }

  #reserve(length: number): number {
    if (this.#used + length > this.#lists.length) {
      const larger = new Int32Array(2 * (this.#used + length));
      larger.set(this.#lists);
      this.#lists = larger;
    }
    return this.#used;
  }
}
