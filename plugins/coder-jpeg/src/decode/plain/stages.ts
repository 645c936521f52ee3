import { allocatePlain } from "../../memory.js";
import type { DecodingStages } from "../stages.js";
import { HuffmanDecoder } from "./huffman.js";
import { inverseDct } from "./inverse-dct.js";
import { blendAndWiden, blendRows, yCbCrToRgb } from "./rows.js";

export const PLAIN_STAGES: DecodingStages = {
  allocate: allocatePlain,
  huffmanDecoder: (scan, strip, data) => new HuffmanDecoder(scan, strip, data),
  inverseDct,
  blendRows,
  blendAndWiden,
  yCbCrToRgb,
};
