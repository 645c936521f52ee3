import type { ByteSink } from "@pixelwright/core";
import type { Region } from "../memory.js";
import type { Strip } from "../strip.js";
import { BLOCK_LENGTH, nibbles } from "../syntax/block.js";
import type { Frame } from "../syntax/frame.js";
import { codesOf, type HuffmanTable, huffmanSegment, SYMBOL_COUNT, TableClass } from "../syntax/huffman.js";
import { type Scan, scanSegment, usesAcTable, usesDcTable } from "../syntax/scan.js";
import { TYPICAL_TABLES } from "../syntax/typical-huffman.js";
import { fitTable, possibleSymbols } from "./fit-table.js";
import { MOST_HELD_BITS } from "./progressive.js";
import type { EncodingStages, Packer, Tokenizer } from "./stages.js";
import { CODE_SHIFT, firstKey, KEY_COUNT, NO_SYMBOL, Tokens } from "./tokens.js";

/** Memory for one strip's tokens and bytes, which the scans use in turn. */
export interface Workspace {
  readonly tokens: Region<Int32Array>;
  readonly bytes: Region<Uint8Array>;
}

interface Parts {
  readonly scan: Scan;
  readonly frame: Frame;
  readonly strip: Strip;
  readonly stages: EncodingStages;
  readonly workspace: Workspace;
}

/** Four bytes, each of which may need a zero stuffed after it. */
const LONGEST_TOKEN_BYTES = 8;
const PACKED_AT_ONCE = 16 * 1024;
const FILL_BITS = 7;

export function workspaceFor(strip: Strip, { allocate }: EncodingStages): Workspace {
  // Each coefficient gives at most one token, and there may be some left from the strip before.
  const length = strip.coefficients.view.length + MOST_HELD_BITS + 2 * BLOCK_LENGTH;
  return {
    tokens: allocate(Int32Array, Math.max(length, PACKED_AT_ONCE)),
    bytes: allocate(Uint8Array, (PACKED_AT_ONCE + 1) * LONGEST_TOKEN_BYTES),
  };
}

/** Writes one scan. It holds tokens until its Huffman tables are settled, and only coded bytes after that. */
export class ScanWriter {
  heldTokens = 0;
  readonly #parts: Parts;
  readonly #tokens: Tokens;
  readonly #tokenizer: Tokenizer;
  readonly #codes: Region<Int32Array>;
  readonly #packer: Packer;
  readonly #held: Int32Array[] = [];
  readonly #output: Uint8Array[] = [];
  #settled = false;

  constructor(parts: Parts) {
    const { scan, strip, stages, workspace } = parts;
    this.#parts = parts;
    this.#tokens = new Tokens(workspace.tokens, stages.allocate(Int32Array, KEY_COUNT));
    this.#tokenizer = stages.tokenizer(scan, strip, this.#tokens);
    this.#codes = stages.allocate(Int32Array, KEY_COUNT);
    this.#packer = stages.packer(this.#codes);
  }

  /** Codes this scan's part of the strip numbered `index`. */
  write(index: number): void {
    const { scan, strip } = this.#parts;
    for (const run of strip.runsOf(scan, index)) this.#tokenizer.tokenize(run);
    this.#takeTokens();
  }

  useTypicalTables(): void {
    this.#settle((tableClass, id) => TYPICAL_TABLES.get(nibbles(tableClass, id)) as HuffmanTable);
  }

  /** Unless all the symbols have been seen, every one that may yet come gets a code. */
  fitTables({ final }: { final: boolean }): void {
    this.#settle((tableClass, id) => {
      const first = firstKey(tableClass, id);
      const frequencies = this.#tokens.frequencies.view.slice(first, first + SYMBOL_COUNT);
      if (!final) for (const symbol of possibleSymbols(tableClass, this.#parts.scan)) frequencies[symbol]++;
      return fitTable(frequencies);
    });
  }

  finish(): void {
    this.#tokenizer.finish();
    // The last byte is filled with ones (T.81 F.1.2.3). Those that are not needed never make a whole byte.
    this.#tokens.add(NO_SYMBOL, FILL_BITS, -1);
    this.#takeTokens();
    this.fitTables({ final: true });
  }

  async drain(sink: ByteSink): Promise<void> {
    for (const bytes of this.#output.splice(0)) await sink.write(bytes);
  }

  #takeTokens(): void {
    const { region, count } = this.#tokens;
    this.#tokens.count = 0;
    if (this.#settled) {
      this.#pack(region.view.subarray(0, count));
    } else {
      this.#held.push(region.view.slice(0, count));
      this.heldTokens += count;
    }
  }

  #settle(tableFor: (tableClass: number, id: number) => HuffmanTable): void {
    if (this.#settled) return;
    const { scan, frame } = this.#parts;
    const classes = [...(usesDcTable(scan) ? [TableClass.dc] : []), ...(usesAcTable(scan) ? [TableClass.ac] : [])];
    for (const id of new Set(scan.components.map(({ dcTable }) => dcTable))) {
      for (const tableClass of classes) this.#define(tableClass, id, tableFor(tableClass, id));
    }
    this.#output.push(scanSegment(scan, frame));
    this.#settled = true;
    for (const tokens of this.#held.splice(0)) this.#pack(tokens);
    this.heldTokens = 0;
  }

  #define(tableClass: number, id: number, table: HuffmanTable): void {
    const codes = this.#codes.view.subarray(firstKey(tableClass, id));
    for (const { symbol, code, length } of codesOf(table)) codes[symbol] = (code << CODE_SHIFT) | length;
    this.#output.push(huffmanSegment(nibbles(tableClass, id), table));
  }

  #pack(tokens: Int32Array): void {
    const { workspace } = this.#parts;
    for (let at = 0; at < tokens.length; at += PACKED_AT_ONCE) {
      const part = tokens.subarray(at, at + PACKED_AT_ONCE);
      workspace.tokens.view.set(part);
      const length = this.#packer.pack(workspace.tokens, part.length, workspace.bytes);
      this.#output.push(workspace.bytes.view.slice(0, length));
    }
  }
}
