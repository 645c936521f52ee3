import type { KernelFunctions } from "../generated/kernels.js";
import { kernelScan } from "../kernel-data.js";
import type { Allocate, Region } from "../memory.js";
import type { Strip } from "../strip.js";
import { BLOCK_SIDE, ZIGZAG } from "../syntax/block.js";
import { BYTE_BITS } from "./coded-data.js";
import { lookupTables } from "./lookup-table.js";
import type { LocatedScan } from "./scans.js";
import type { DecodingStages } from "./stages.js";

const PROGRESSIVE_DECODERS = {
  dcFirst: "decodeDcFirst",
  dcRefinement: "decodeDcRefinement",
  acFirst: "decodeAcFirst",
  acRefinement: "decodeAcRefinement",
} as const;
const INVALID_POSITION = 0;

interface Parts {
  readonly scan: LocatedScan;
  readonly strip: Strip;
  /** The side to which each component's blocks are decoded. */
  readonly sides: readonly number[];
  readonly functions: KernelFunctions;
  readonly allocate: Allocate;
}

interface McuDecoder {
  /** Decodes MCUs `from` up to `to`, or until past `limit`, and returns the position after them. */
  decode(position: number, limit: number, from: number, to: number): number;
  restart(): void;
}

export function huffmanDecoders(functions: KernelFunctions, allocate: Allocate): DecodingStages["huffmanDecoder"] {
  return (scan, strip, data, sides) => {
    const parts = { scan, strip, sides, functions, allocate };
    const mcus = scan.kind === "sequential" ? sequentialDecoder(parts) : progressiveDecoder(scan.kind, parts);
    const origin = data.window.address() * BYTE_BITS;
    const decode = (first: number, count: number): boolean => {
      const position = mcus.decode(origin + data.position, origin + data.limit, first, first + count);
      data.position = position - origin;
      return position !== INVALID_POSITION;
    };
    return { decode, restart: mcus.restart };
  };
}

function progressiveDecoder(
  kind: keyof typeof PROGRESSIVE_DECODERS,
  { scan, strip, functions, allocate }: Parts,
): McuDecoder {
  const tables = lookupTables(scan, strip.slotsOf(scan), allocate);
  const codings = tables.map(({ dc, ac }) => [dc.address(), ac.address()] as const);
  const { address, restart } = kernelScan(scan, strip, codings, allocate);
  const decode = functions[PROGRESSIVE_DECODERS[kind]];
  return { restart, decode: (position, limit, from, to) => decode(address, position, limit, from, to) };
}

/** A block reduced to `side` uses the square of coefficients whose far corner comes last in zig-zag order. */
const lastNeeded = (side: number): number => ZIGZAG.indexOf((side - 1) * (BLOCK_SIDE + 1));

function sequentialDecoder({ scan, strip, sides, functions, allocate }: Parts): McuDecoder {
  const moveTables = new Map<string, number>();
  const movesFor = (codes: Region<Int32Array>, use: "dc" | "ac" | "skip"): number => {
    const key = `${use} ${codes.address()}`;
    const known = moveTables.get(key);
    if (known !== undefined) return known;
    const moves = allocate(Uint8Array, functions.moveTableBytes()).address();
    functions.defineMoves(moves, codes.address(), use !== "dc", use === "skip");
    moveTables.set(key, moves);
    return moves;
  };
  const slots = strip.slotsOf(scan);
  const tables = lookupTables(scan, slots, allocate);
  const codings = tables.map(({ dc, ac }) => [movesFor(dc, "dc"), movesFor(ac, "ac")] as const);
  const { address, restart } = kernelScan(scan, strip, codings, allocate);
  const steps = allocate(Uint8Array, slots.length * functions.stepBytesInSlot()).address();
  for (const [number, { index }] of slots.entries()) {
    // A skip leaves nonsense in the dropped coefficients, which only the smaller transforms never look at.
    const skips = movesFor(tables[number].ac, sides[index] <= BLOCK_SIDE / 2 ? "skip" : "ac");
    functions.defineSteps(address, steps, number, lastNeeded(sides[index]), skips);
  }
  const decode = functions.decodeSequential;
  return { restart, decode: (position, limit, from, to) => decode(address, steps, position, limit, from, to) };
}
