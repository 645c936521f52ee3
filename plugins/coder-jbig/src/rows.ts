import type { Move } from "./entity.js";

/** A row has a byte for each pixel, between zeros that reach as far as any template can. */
export const MARGIN = 128;

export const blankRow = (width: number): Uint8Array => new Uint8Array(width + 2 * MARGIN);

/** The current row and those above it, in memory that is used in rotation. */
export class RowHistory {
  readonly #width: number;
  readonly #rows: Uint8Array[];

  /** `reach` is the most rows up that will be asked for. */
  constructor(width: number, reach: number) {
    this.#width = width;
    this.#rows = Array.from({ length: reach + 1 }, () => blankRow(width));
  }

  /** 0 is the current row. */
  above(rows: number): Uint8Array {
    return this.#rows[rows];
  }

  /** Starts a new row, which is blank. */
  advance(): Uint8Array {
    const row = this.#rows.pop()?.fill(0) ?? blankRow(this.#width);
    this.#rows.unshift(row);
    return row;
  }

  clear(): void {
    for (const row of this.#rows) row.fill(0);
  }

  /** Where the adaptive pixel of the pixel at `x` is found: `row[x + offset]`. Usually it is in the row above. */
  adaptive({ left, up }: Move, usualOffset: number): { row: Uint8Array; offset: number } {
    return left === 0 && up === 0
      ? { row: this.above(1), offset: usualOffset }
      : { row: this.above(up), offset: -left };
  }
}

export const UNMOVED: Move = { row: 0, left: 0, up: 0 };
/** No template has a fixed pixel farther up than this. */
export const TEMPLATE_REACH = 2;
export const CONTEXTS = 4096;
