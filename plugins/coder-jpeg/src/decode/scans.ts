// Finds every scan before any is decoded. The scans can then advance side by side, a strip at a time, so that even a
// progressive file needs memory for one strip only.
import { ByteReader, corrupt, PixelwrightError, truncated } from "@pixelwright/core";
import { maxScanNumber } from "../settings.js";
import { BLOCK_LENGTH } from "../syntax/block.js";
import { type Header, MOST_SEGMENTS } from "../syntax/header.js";
import { type HuffmanTable, parseHuffmanTables } from "../syntax/huffman.js";
import { Marker, readSegment, type Segment } from "../syntax/markers.js";
import { parseQuantizationTables, type QuantizationTable } from "../syntax/quantization.js";
import { type ParsedScan, parseScan } from "../syntax/scan.js";
import { TYPICAL_TABLES } from "../syntax/typical-huffman.js";
import { warnIfMetadata } from "../syntax/unread.js";
import type { Request } from "./request.js";

/** A scan, with the tables that are in force where it stands. */
export interface LocatedScan extends ParsedScan {
  /** Where its coded data starts in the file. */
  readonly offset: number;
  /** MCUs between restart markers, or 0 when there are none. */
  readonly restartInterval: number;
  /** These two are by selector. */
  readonly huffman: ReadonlyMap<number, HuffmanTable>;
  readonly conditioning: ReadonlyMap<number, number>;
}

export interface CodedComponent {
  readonly quantization: QuantizationTable;
  /** For each coefficient in zig-zag order, how many of its low bits no scan gives. */
  readonly missingBits: number[];
}

export interface Scans {
  readonly scans: readonly LocatedScan[];
  readonly components: readonly CodedComponent[];
}

class Tables {
  readonly quantization = new Map<number, QuantizationTable>();
  readonly huffman = new Map(TYPICAL_TABLES);
  readonly conditioning = new Map<number, number>();
  restartInterval = 0;

  update({ marker, data }: Segment): void {
    if (marker === Marker.quantizationTables) {
      for (const [id, table] of parseQuantizationTables(data)) this.quantization.set(id, table);
    } else if (marker === Marker.huffmanTables) {
      for (const [selector, table] of parseHuffmanTables(data)) this.huffman.set(selector, table);
    } else if (marker === Marker.arithmeticConditioning) {
      for (let at = 0; at + 1 < data.length; at += 2) this.conditioning.set(data[at], data[at + 1]);
    } else if (marker === Marker.restartInterval) {
      this.restartInterval = new ByteReader(data).u16();
    }
  }
}

class ScanList {
  readonly scans: LocatedScan[] = [];
  readonly #header: Header;
  readonly #tables = new Tables();
  readonly #components: (CodedComponent | undefined)[];

  constructor(header: Header) {
    this.#header = header;
    this.#components = header.frame.components.map(() => undefined);
    for (const segment of header.segments) this.add(segment);
  }

  /** Whether every bit of every coefficient has its scan. */
  get complete(): boolean {
    return this.#components.every((component) => component?.missingBits.every((bits) => bits === 0));
  }

  add(segment: Segment): void {
    this.#tables.update(segment);
    if (segment.marker !== Marker.startOfScan) return;
    const scan = parseScan(segment.data, this.#header.frame);
    const missing = this.#header.frame.lossless ? 0 : scan.shift;
    for (const { index } of scan.components) {
      this.#components[index] ??= this.#begin(index);
      this.#components[index].missingBits.fill(missing, scan.first, scan.last + 1);
    }
    const { huffman, conditioning, restartInterval } = this.#tables;
    const tables = { huffman: new Map(huffman), conditioning: new Map(conditioning), restartInterval };
    this.scans.push({ ...scan, ...tables, offset: segment.end });
  }

  finish(): Scans {
    const components = this.#components.map((component, index) => {
      if (!component) throw corrupt(`no scan holds component ${index + 1} of ${this.#components.length}`);
      return component;
    });
    return { scans: this.scans, components };
  }

  /** A component keeps the quantisation table that is in force at its first scan (T.81 B.2.2). */
  #begin(index: number): CodedComponent {
    const { components, lossless } = this.#header.frame;
    const id = components[index].quantizationTable;
    const quantization = lossless ? [] : this.#tables.quantization.get(id);
    if (!quantization) throw corrupt(`a scan needs quantisation table ${id}, which the file lacks`);
    return { quantization, missingBits: new Array(BLOCK_LENGTH).fill(Number.POSITIVE_INFINITY) };
  }
}

export async function findScans({ source, header, warn }: Request, mostScans: number): Promise<Scans> {
  const list = new ScanList(header);
  let segment: Segment | undefined = header.firstScan;
  for (let walked = 0; segment.marker !== Marker.endOfImage; walked++) {
    if (walked > MOST_SEGMENTS) throw corrupt(`expected the image to end within ${MOST_SEGMENTS} segments`);
    list.add(segment);
    warnIfMetadata(segment.marker, warn);
    if (list.scans.length > mostScans) {
      const wayOut = `raise the limit with -define ${maxScanNumber.name}`;
      throw new PixelwrightError("limit", `the file has more than ${mostScans} scans; ${wayOut}`);
    }
    // Nothing more is needed, so the end marker may be missing, as it often is.
    if (list.complete) break;
    segment = await readSegment(source, segment.end);
    if (!segment) throw truncated(`the file is cut short: it ends in scan ${list.scans.length}, with more to come`);
  }
  return list.finish();
}
