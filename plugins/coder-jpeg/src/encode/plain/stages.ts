import { allocatePlain, forEachRow } from "../../memory.js";
import { BandTokenizer } from "../progressive.js";
import type { EncodingStages } from "../stages.js";
import { forwardDct } from "./forward-dct.js";
import { BitPacker, BlockTokenizer } from "./huffman.js";
import { downsample, rgbToYCbCr } from "./rows.js";

export const PLAIN_STAGES: EncodingStages = {
  allocate: allocatePlain,
  rgbToYCbCr: (source, planes, area) =>
    forEachRow(planes, source, area, (rows, pixels) => rgbToYCbCr(pixels, rows, area.width)),
  downsample,
  forwardDct,
  tokenizer: (scan, strip, tokens) => new (scan.first > 0 ? BandTokenizer : BlockTokenizer)(scan, strip, tokens),
  packer: (codes) => new BitPacker(codes),
};
