// The steps of encoding that touch every sample. There are two sets, plain and SIMD, which give the same results.
import type { Allocate, Area, Region, Row } from "../memory.js";
import type { Run, Strip } from "../strip.js";
import type { Sampling } from "../syntax/frame.js";
import type { Scan } from "../syntax/scan.js";
import type { Tokens } from "./tokens.js";

/** A row of blocks, and the samples that they are made from. */
export interface BlockRow {
  readonly source: Row;
  readonly stride: number;
  readonly count: number;
  /** What each coefficient of the DCT is multiplied by. */
  readonly scales: Region<Float32Array>;
  readonly coefficients: Region<Int16Array>;
  readonly start: number;
}

/** Turns a scan's coefficients into tokens. */
export interface Tokenizer {
  tokenize(run: Run): void;
  /** Adds whatever it has been holding back. */
  finish(): void;
}

/** Turns tokens into coded data. */
export interface Packer {
  /** It returns how many bytes it has put in `target`, and keeps the bits left over for the next call. */
  pack(tokens: Region<Int32Array>, count: number, target: Region<Uint8Array>): number;
}

export interface EncodingStages {
  readonly allocate: Allocate;
  rgbToYCbCr(pixels: Row, planes: readonly Row[], area: Area): void;
  /** Each of `width` samples becomes the mean of a box of that size. */
  downsample(source: Row, stride: number, box: Sampling, target: Row, width: number): void;
  forwardDct(blocks: BlockRow): void;
  tokenizer(scan: Scan, strip: Strip, tokens: Tokens): Tokenizer;
  packer(codes: Region<Int32Array>): Packer;
}
