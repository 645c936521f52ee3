// Finite state entropy (RFC 8878, 4.1): each state gives a symbol, and says how to find the next state.
import { type ByteReader, corrupt } from "@pixelwright/core";
import { type BackwardBits, bitsAt, highestBit } from "./bits.js";

export interface FseTable {
  /** There are two to this power states. */
  readonly accuracy: number;
  readonly symbols: Uint8Array;
  readonly bits: Uint8Array;
  readonly bases: Uint16Array;
}

/** The share of a symbol that is rarer than one state's worth, and still gets one. */
export const RARE = -1;
const ACCURACY = { bits: 4, least: 5 };
const ZERO_RUN = { bits: 2, continues: 3 };

export function tableOf(shares: readonly number[], accuracy: number): FseTable {
  const size = 1 << accuracy;
  const symbols = new Uint8Array(size);
  let firstRare = size;
  for (const [symbol, share] of shares.entries()) if (share === RARE) symbols[--firstRare] = symbol;
  const step = (size >> 1) + (size >> 3) + 3;
  let state = 0;
  for (const [symbol, share] of shares.entries()) {
    for (let placed = 0; placed < share; placed++) {
      symbols[state] = symbol;
      do state = (state + step) % size;
      while (state >= firstRare);
    }
  }
  const table = { accuracy, symbols, bits: new Uint8Array(size), bases: new Uint16Array(size) };
  const ranks = shares.map(Math.abs);
  for (let at = 0; at < size; at++) {
    const rank = ranks[symbols[at]]++;
    table.bits[at] = accuracy - highestBit(rank);
    table.bases[at] = (rank << table.bits[at]) - size;
  }
  return table;
}

/** A table that gives one symbol for ever, and takes no bits. */
export function constantTable(symbol: number): FseTable {
  return { accuracy: 0, symbols: Uint8Array.of(symbol), bits: new Uint8Array(1), bases: new Uint16Array(1) };
}

export function readTable(reader: ByteReader, mostAccuracy: number, symbolCount: number): FseTable {
  const start = reader.position;
  const bytes = reader.bytes(reader.remaining);
  let position = 0;
  const take = (count: number): number => {
    position += count;
    return bitsAt(bytes, position - count, count);
  };
  const accuracy = ACCURACY.least + take(ACCURACY.bits);
  const shares: number[] = [];
  let left = 1 << accuracy;
  while (left > 0 && shares.length < symbolCount) {
    // The smallest values do without the top bit.
    const shortBits = highestBit(left + 1);
    const shortValues = (2 << shortBits) - (left + 2);
    let value = take(shortBits);
    if (value >= shortValues && take(1)) value += (1 << shortBits) - shortValues;
    const share = value - 1;
    shares.push(share);
    left -= Math.abs(share);
    for (let run = ZERO_RUN.continues; share === 0 && run === ZERO_RUN.continues && shares.length < symbolCount; ) {
      run = take(ZERO_RUN.bits);
      shares.push(...Array(run).fill(0));
    }
  }
  if (left !== 0 || accuracy > mostAccuracy) throw corrupt("the Zstandard data is damaged: a table does not add up");
  reader.seek(start).skip(Math.ceil(position / 8));
  return tableOf(shares, accuracy);
}

export class FseState {
  readonly #table: FseTable;
  readonly #input: BackwardBits;
  #state: number;

  constructor(table: FseTable, input: BackwardBits) {
    this.#table = table;
    this.#input = input;
    this.#state = input.read(table.accuracy);
  }

  get symbol(): number {
    return this.#table.symbols[this.#state];
  }

  advance(): void {
    this.#state = this.#table.bases[this.#state] + this.#input.read(this.#table.bits[this.#state]);
  }
}
