import type { Kernel } from "@pixelwright/pixels";
import { dctBasis } from "../dct-basis.js";
import type { KernelFunctions } from "../generated/kernels.js";
import { kernelScan, pairedWeights } from "../kernel-data.js";
import { type Allocate, addressOf, allocatorFor } from "../memory.js";
import { BLOCK_SIDE, MAX_LEVEL, ZIGZAG } from "../syntax/block.js";
import { BYTE_BITS } from "./coded-data.js";
import { lookupTables } from "./lookup-table.js";
import { inverseDct } from "./plain/inverse-dct.js";
import type { DecodingStages } from "./stages.js";

const DECODERS = {
  sequential: "decodeSequential",
  dcFirst: "decodeDcFirst",
  dcRefinement: "decodeDcRefinement",
  acFirst: "decodeAcFirst",
  acRefinement: "decodeAcRefinement",
} as const;
const INVALID_POSITION = 0;
const HALF_SIDE = BLOCK_SIDE / 2;
const EVEN_THEN_ODD = [0, 2, 4, 6, 1, 3, 5, 7];

/** A block reduced to `side` uses the square of coefficients whose far corner comes last in zig-zag order. */
const lastNeeded = (side: number): number => ZIGZAG.indexOf((side - 1) * (BLOCK_SIDE + 1));

function huffmanDecoders(functions: KernelFunctions, allocate: Allocate): DecodingStages["huffmanDecoder"] {
  return (scan, strip, data, sides) => {
    const slots = strip.slotsOf(scan);
    const codings = lookupTables(scan, slots, allocate).map(
      ({ dc, ac }, at) => [dc.address(), ac.address(), lastNeeded(sides[slots[at].index])] as const,
    );
    const { address, restart } = kernelScan(scan, strip, codings, allocate);
    const decodeMcus = functions[DECODERS[scan.kind]];
    const origin = data.window.address() * BYTE_BITS;
    const decode = (first: number, count: number): boolean => {
      const position = decodeMcus(address, origin + data.position, origin + data.limit, first, first + count);
      data.position = position - origin;
      return position !== INVALID_POSITION;
    };
    return { decode, restart };
  };
}

function inverseDcts(functions: KernelFunctions, allocate: Allocate): DecodingStages["inverseDct"] {
  const basis = dctBasis(BLOCK_SIDE);
  const leftHalf = Array.from({ length: HALF_SIDE }, (_, x) => EVEN_THEN_ODD.map((u) => basis[x * BLOCK_SIDE + u]));
  const whole = pairedWeights(leftHalf.flat(), allocate);
  const half = pairedWeights(dctBasis(HALF_SIDE), allocate);
  return (row) => {
    const { side, count, stride } = row;
    const blocks = row.coefficients.address(row.start);
    const steps = row.quantization.address();
    const target = addressOf(row.target);
    if (side === BLOCK_SIDE) functions.inverseDct8(blocks, count, steps, target, stride, whole);
    else if (side === HALF_SIDE) functions.inverseDct4(blocks, count, steps, target, stride, half);
    else if (side === 2) functions.inverseDct2(blocks, count, steps, target, stride);
    else if (side === 1) functions.inverseDct1(blocks, count, steps, target);
    else inverseDct(row, MAX_LEVEL);
  };
}

export function simdStages(kernel: Kernel<KernelFunctions>): DecodingStages {
  const { functions } = kernel;
  const allocate = allocatorFor(kernel);
  return {
    allocate,
    allocateSamples: (length) => allocate(Uint8Array, length),
    huffmanDecoder: huffmanDecoders(functions, allocate),
    inverseDct: inverseDcts(functions, allocate),
    blendRows: (near, far, target, width, rounding) =>
      functions.blendRows(addressOf(near), addressOf(far), addressOf(target), width, rounding),
    blendAndWiden: (near, far, target, width, [even, odd]) =>
      functions.blendAndWiden(addressOf(near), addressOf(far), addressOf(target), width, even, odd),
    yCbCrToRgb: ([y, cb, cr], target, width) =>
      functions.yCbCrToRgb(addressOf(y), addressOf(cb), addressOf(cr), addressOf(target), width),
  };
}
