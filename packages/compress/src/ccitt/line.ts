import { BYTE_BITS, BYTE_MASK } from "../bits.js";

export interface CcittOptions {
  /** `huffman` is Group 3's one-dimensional code with no end-of-line codes. */
  readonly scheme: "huffman" | "group3" | "group3-2d" | "group4";
  /** The pixels in a row. Uncompressed rows are padded to whole bytes, high bit first, and 1 is black. */
  readonly columns: number;
  /** Each coded row starts at a multiple of this many bits. In Group 3 the padding goes before the end-of-line code. */
  readonly alignment?: 1 | 8 | 16;
}

/** Room for the changes that one more coding step may add, and for the imaginary ones after the last pixel. */
const SPARE_CHANGES = 8;
const IMAGINARY_CHANGES = 3;
const TOP_BIT = BYTE_BITS - 1;

/** A row as the columns at which its colour changes. It starts white, so changes at even indexes are to black. */
export class Line {
  readonly changes: Int32Array;
  count = 0;
  readonly #columns: number;

  constructor(columns: number) {
    this.#columns = columns;
    this.changes = new Int32Array(columns + SPARE_CHANGES);
    this.close();
  }

  /** 0 for white and 1 for black, after the last change. */
  get color(): number {
    return this.count & 1;
  }

  /** Two changes in one place cancel out, so a line never has more changes than columns. */
  add(column: number): void {
    if (this.count > 0 && this.changes[this.count - 1] === column) this.count--;
    else this.changes[this.count++] = column;
  }

  /** Makes the line fit to be the next one's reference. */
  close(): void {
    this.changes.fill(this.#columns, this.count, this.count + IMAGINARY_CHANGES);
  }

  /** The index of T.4's b1: the first change right of `column` that leaves `color`. The search starts near `hint`. */
  changeAfter(column: number, color: number, hint: number): number {
    let index = (hint & ~1) | color;
    while (index > 1 && this.changes[index - 2] > column) index -= 2;
    while (this.changes[index] <= column) index += 2;
    return index;
  }

  /** Takes its changes from packed pixels. */
  scan(row: Uint8Array): void {
    this.count = 0;
    let last = 0;
    for (let at = 0; at < row.length; at++) {
      let differences = row[at] ^ ((row[at] >> 1) | (last << TOP_BIT));
      last = row[at] & 1;
      while (differences !== 0) {
        const bit = 31 - Math.clz32(differences);
        const column = at * BYTE_BITS + TOP_BIT - bit;
        if (column < this.#columns) this.changes[this.count++] = column;
        differences ^= 1 << bit;
      }
    }
    this.close();
  }

  /** Sets the black pixels of a closed line in the zeroed row that starts at `offset`. */
  paint(target: Uint8Array, offset: number): void {
    for (let index = 0; index < this.count && this.changes[index] < this.#columns; index += 2) {
      const left = this.changes[index];
      const right = this.changes[index + 1] - 1;
      const first = offset + (left >> 3);
      const last = offset + (right >> 3);
      const head = BYTE_MASK >> (left & TOP_BIT);
      const tail = BYTE_MASK << (TOP_BIT - (right & TOP_BIT));
      target[first] |= first === last ? head & tail : head;
      for (let at = first + 1; at <= last; at++) target[at] = at === last ? tail : BYTE_MASK;
    }
  }
}
