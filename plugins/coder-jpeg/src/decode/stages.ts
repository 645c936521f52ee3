// The steps of decoding that touch every sample. There are two sets, plain and SIMD, which give the same results.
import type { Allocate, Area, Levels, Region, Row } from "../memory.js";
import type { Strip } from "../strip.js";
import type { CodedData, Unstuffer } from "./coded-data.js";
import type { LocatedScan } from "./scans.js";

export interface EntropyDecoder {
  /** Decodes MCUs into the strip, and stops early once past the data's limit. It returns false at an invalid code. */
  decode(first: number, count: number): boolean;
  /** Forgets what it has seen, as a restart marker demands. */
  restart(): void;
}

/** A row of blocks, and where their samples go. */
export interface BlockRow {
  readonly coefficients: Region<Int16Array>;
  readonly start: number;
  readonly count: number;
  readonly quantization: Region<Int16Array>;
  /** Its rows have room for a whole block after the last. */
  readonly target: Row;
  readonly stride: number;
}

/** What is added before the last division, for even and for odd samples. They differ so that errors cancel. */
export type Rounding = readonly [even: number, odd: number];

export interface DecodingStages {
  readonly allocate: Allocate;
  allocateSamples(length: number): Region<Levels>;
  readonly unstuff: Unstuffer;
  /** It may skip coefficients that blocks of these `sides`, one for each component, have no use for. */
  huffmanDecoder(scan: LocatedScan, strip: Strip, data: CodedData, sides: readonly number[]): EntropyDecoder;
  /** A transform by which each block becomes `side` samples square. */
  inverseDct(side: number): (blocks: BlockRow) => void;
  /** Three parts of `near` to one of `far`. */
  blendRows(near: Row, far: Row, target: Row, width: number, rounding: number): void;
  /** The same, and then likewise along the row, which makes it twice as wide. */
  blendAndWiden(near: Row, far: Row, target: Row, width: number, rounding: Rounding): void;
  yCbCrToRgb(planes: readonly Row[], target: Row, area: Area): void;
}
