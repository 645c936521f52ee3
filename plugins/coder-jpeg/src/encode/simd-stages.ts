import type { Kernel } from "@pixelwright/pixels";
import { dctBasis } from "../dct-basis.js";
import type { KernelFunctions } from "../generated/kernels.js";
import { kernelScan, pairedWeights } from "../kernel-data.js";
import { type Allocate, addressOf, allocatorFor } from "../memory.js";
import { BLOCK_SIDE } from "../syntax/block.js";
import { TableClass } from "../syntax/huffman.js";
import { alternates, downsample } from "./plain/rows.js";
import { PLAIN_STAGES } from "./plain/stages.js";
import type { EncodingStages } from "./stages.js";
import { firstKey } from "./tokens.js";

const FOLDED_POSITIONS = [0, 1, 2, 3];
const REMAINDER_WORDS = 2;

function tokenizers(functions: KernelFunctions, allocate: Allocate): EncodingStages["tokenizer"] {
  return (scan, strip, tokens) => {
    if (scan.kind !== "sequential") return PLAIN_STAGES.tokenizer(scan, strip, tokens);
    const codings = strip
      .slotsOf(scan)
      .map(({ dcTable, acTable }) => [firstKey(TableClass.dc, dcTable), firstKey(TableClass.ac, acTable)] as const);
    const { address } = kernelScan(scan, strip, codings, allocate);
    return {
      tokenize({ first, count }) {
        const end = tokens.region.address(tokens.count);
        tokens.count += functions.tokenize(address, first, first + count, end, tokens.frequencies.address());
      },
      finish() {},
    };
  };
}

export function simdStages(kernel: Kernel<KernelFunctions>): EncodingStages {
  const { functions } = kernel;
  const allocate = allocatorFor(kernel);
  const basis = dctBasis(BLOCK_SIDE);
  const byFrequency = Array.from({ length: BLOCK_SIDE }, (_, u) =>
    FOLDED_POSITIONS.map((x) => basis[x * BLOCK_SIDE + u]),
  );
  const weights = pairedWeights(byFrequency.flat(), allocate);
  return {
    allocate,
    rgbToYCbCr: (pixels, [y, cb, cr], { width, height, stride }) =>
      functions.rgbToYCbCr(addressOf(pixels), addressOf(y), addressOf(cb), addressOf(cr), width, height, stride),
    downsample(source, stride, box, target, width) {
      const upper = addressOf(source);
      if (alternates(box)) functions.halve(upper, upper + (box.vertical - 1) * stride, addressOf(target), width);
      else downsample(source, stride, box, target, width);
    },
    forwardDct: ({ source, stride, count, scales, coefficients, start }) =>
      functions.forwardDct(addressOf(source), stride, count, scales.address(), coefficients.address(start), weights),
    tokenizer: tokenizers(functions, allocate),
    packer(codes) {
      const remainder = allocate(Int32Array, REMAINDER_WORDS).address();
      return {
        pack: (tokens, count, target) =>
          functions.pack(tokens.address(), count, codes.address(), target.address(), remainder),
      };
    },
  };
}
