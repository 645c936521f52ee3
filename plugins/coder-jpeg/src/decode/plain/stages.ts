import { allocatePlain, forEachRow } from "../../memory.js";
import { USUAL_PRECISION } from "../../syntax/frame.js";
import { maxLevelOf } from "../precision.js";
import type { DecodingStages } from "../stages.js";
import { HuffmanDecoder } from "./huffman.js";
import { inverseDct } from "./inverse-dct.js";
import { blendAndWiden, blendRows, yCbCrToRgb } from "./rows.js";
import { unstuff } from "./unstuff.js";

/** For samples of `precision` bits. */
export function plainStages(precision: number): DecodingStages {
  const maxLevel = maxLevelOf(precision);
  return {
    allocate: allocatePlain,
    allocateSamples: (length) =>
      precision > USUAL_PRECISION ? allocatePlain(Uint16Array, length) : allocatePlain(Uint8Array, length),
    unstuff,
    huffmanDecoder: (scan, strip, data) => new HuffmanDecoder(scan, strip, data),
    inverseDct: (side) => (blocks) => inverseDct(blocks, side, maxLevel),
    blendRows,
    blendAndWiden,
    yCbCrToRgb: (planes, target, area) =>
      forEachRow(planes, target, area, (rows, pixels) => yCbCrToRgb(rows, pixels, area.width, maxLevel)),
  };
}
