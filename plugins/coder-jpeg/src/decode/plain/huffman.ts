// Huffman decoding of sequential scans (T.81 F.2.2) and progressive ones (G.2).
import { allocatePlain } from "../../memory.js";
import type { Slot, Strip } from "../../strip.js";
import { LAST_COEFFICIENT, ZIGZAG } from "../../syntax/block.js";
import { LONGEST_RUN } from "../../syntax/huffman.js";
import type { CodedData } from "../coded-data.js";
import { lookupTables, type SlotTables } from "../lookup-table.js";
import type { LocatedScan } from "../scans.js";
import type { EntropyDecoder } from "../stages.js";
import { CodeReader } from "./code-reader.js";

/** Damaged data can run past the end of a block, and must not reach the next. */
const placeOf = (index: number): number => ZIGZAG[Math.min(index, LAST_COEFFICIENT)];

export class HuffmanDecoder implements EntropyDecoder {
  readonly #scan: LocatedScan;
  readonly #data: CodedData;
  readonly #reader: CodeReader;
  readonly #coefficients: Int16Array;
  readonly #slots: readonly (Slot & SlotTables)[];
  readonly #predictions: Int32Array;
  /** Blocks still to come that have no new coefficient in this band. */
  #emptyBlocks = 0;

  constructor(scan: LocatedScan, strip: Strip, data: CodedData) {
    const slots = strip.slotsOf(scan);
    this.#scan = scan;
    this.#data = data;
    this.#reader = new CodeReader(data.window.view);
    this.#coefficients = strip.coefficients.view;
    this.#slots = lookupTables(scan, slots, allocatePlain).map((tables, at) => ({ ...slots[at], ...tables }));
    this.#predictions = new Int32Array(strip.components.length);
  }

  decode(first: number, count: number): boolean {
    const reader = this.#reader;
    reader.position = this.#data.position;
    for (let mcu = first; mcu < first + count && reader.position <= this.#data.limit; mcu++) {
      for (const slot of this.#slots) this.#decodeBlock(slot, slot.start + mcu * slot.step);
    }
    this.#data.position = reader.position;
    return reader.valid;
  }

  restart(): void {
    this.#predictions.fill(0);
    this.#emptyBlocks = 0;
  }

  #decodeBlock(slot: Slot & SlotTables, block: number): void {
    const { kind, shift } = this.#scan;
    if (kind === "dcRefinement") this.#coefficients[block] |= this.#reader.readBits(1) << shift;
    else if (kind === "acRefinement") this.#refineAc(slot.ac.view, block);
    else if (kind === "acFirst") this.#decodeAc(slot.ac.view, block);
    else {
      this.#reader.readSymbol(slot.dc.view);
      this.#predictions[slot.index] += this.#reader.readValue();
      this.#coefficients[block] = this.#predictions[slot.index] << shift;
      if (kind === "sequential") this.#decodeAc(slot.ac.view, block);
    }
  }

  #decodeAc(table: Int32Array, block: number): void {
    const reader = this.#reader;
    const { kind, first, last, shift } = this.#scan;
    if (this.#emptyBlocks > 0) {
      this.#emptyBlocks--;
      return;
    }
    for (let index = Math.max(1, first); index <= last; index++) {
      reader.readSymbol(table);
      index += reader.run;
      if (reader.size > 0) this.#coefficients[block + placeOf(index)] = reader.readValue() << shift;
      else if (reader.run < LONGEST_RUN) {
        if (kind === "acFirst") this.#emptyBlocks = this.#readEmptyBlocks() - 1;
        return;
      }
    }
  }

  #refineAc(table: Int32Array, block: number): void {
    const reader = this.#reader;
    const { first, last, shift } = this.#scan;
    let index = first;
    while (this.#emptyBlocks === 0 && index <= last) {
      reader.readSymbol(table);
      if (reader.size === 0 && reader.run < LONGEST_RUN) {
        this.#emptyBlocks = this.#readEmptyBlocks();
        break;
      }
      const value = reader.size === 0 ? 0 : reader.readBits(1) * 2 - 1;
      index = this.#correct(block, index, reader.run);
      if (value !== 0 && index <= last) this.#coefficients[block + ZIGZAG[index]] = value << shift;
      index++;
    }
    if (this.#emptyBlocks > 0) {
      this.#correct(block, index, LAST_COEFFICIENT);
      this.#emptyBlocks--;
    }
  }

  /** Passes over `zeros` zeros and stops at the next. Every other coefficient on the way gains a bit. */
  #correct(block: number, from: number, zeros: number): number {
    const coefficients = this.#coefficients;
    const { last, shift } = this.#scan;
    let zerosLeft = zeros;
    let index = from;
    for (; index <= last; index++) {
      const at = block + ZIGZAG[index];
      const value = coefficients[at];
      if (value !== 0) coefficients[at] += (Math.sign(value) * this.#reader.readBits(1)) << shift;
      else if (zerosLeft-- === 0) break;
    }
    return index;
  }

  #readEmptyBlocks(): number {
    const { run } = this.#reader;
    return (1 << run) + this.#reader.readBits(run);
  }
}
