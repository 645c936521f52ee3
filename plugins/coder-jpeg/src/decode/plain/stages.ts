import { allocatePlain } from "../../memory.js";
import { USUAL_PRECISION } from "../../syntax/frame.js";
import { maxLevelOf } from "../precision.js";
import type { DecodingStages } from "../stages.js";
import { HuffmanDecoder } from "./huffman.js";
import { inverseDct } from "./inverse-dct.js";
import { blendAndWiden, blendRows, yCbCrToRgb } from "./rows.js";

/** For samples of `precision` bits. */
export function plainStages(precision: number): DecodingStages {
  const maxLevel = maxLevelOf(precision);
  return {
    allocate: allocatePlain,
    allocateSamples: (length) =>
      precision > USUAL_PRECISION ? allocatePlain(Uint16Array, length) : allocatePlain(Uint8Array, length),
    huffmanDecoder: (scan, strip, data) => new HuffmanDecoder(scan, strip, data),
    inverseDct: (blocks) => inverseDct(blocks, maxLevel),
    blendRows,
    blendAndWiden,
    yCbCrToRgb: (planes, target, width) => yCbCrToRgb(planes, target, width, maxLevel),
  };
}
