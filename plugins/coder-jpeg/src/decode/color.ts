import { type Area, forEachRow, type Row, samplesOf } from "../memory.js";
import type { ColorSpace } from "../syntax/color-space.js";
import type { Frame } from "../syntax/frame.js";
import { maxLevelOf } from "./precision.js";
import type { DecodingStages } from "./stages.js";

/** Makes rows of pixels from rows of each component. */
export type RowMerger = (planes: readonly Row[], target: Row, area: Area) => void;
type SingleRowMerger = (planes: readonly Row[], target: Row) => void;

const RGB_CHANNELS = 3;
const CMYK_CHANNELS = 4;
const BLACK = 3;

/** `flip` is 0 to copy the samples, and all ones to invert them. */
function interleave(planes: readonly Row[], target: Row, width: number, flip: number): void {
  const pixels = samplesOf(target);
  for (const [channel, plane] of planes.entries()) {
    const samples = samplesOf(plane);
    for (let x = 0; x < width; x++) pixels[x * planes.length + channel] = samples[x] ^ flip;
  }
}

/** Lossy files store inks inverted, as Photoshop began. Undoing YCCK's transform gives the first three the right way up. */
function ycckMerger(width: number, maxLevel: number, stages: DecodingStages): SingleRowMerger {
  const inks = { region: stages.allocateSamples(width * RGB_CHANNELS), start: 0 };
  return (planes, target) => {
    stages.yCbCrToRgb(planes, inks, { width, height: 1, stride: width });
    const [colors, black, pixels] = [inks, planes[BLACK], target].map(samplesOf);
    for (let x = 0; x < width; x++) {
      for (let ink = 0; ink < BLACK; ink++) pixels[x * CMYK_CHANNELS + ink] = colors[x * RGB_CHANNELS + ink];
      pixels[x * CMYK_CHANNELS + BLACK] = maxLevel - black[x];
    }
  };
}

function singleRowMerger(
  space: Exclude<ColorSpace, "ycbcr">,
  frame: Frame,
  width: number,
  stages: DecodingStages,
): SingleRowMerger {
  const maxLevel = maxLevelOf(frame.precision);
  switch (space) {
    case "gray":
      return ([gray], target) => target.region.view.set(samplesOf(gray).subarray(0, width), target.start);
    case "rgb":
      return (planes, target) => interleave(planes, target, width, 0);
    case "cmyk":
      return (planes, target) => interleave(planes, target, width, frame.lossless ? 0 : maxLevel);
    case "ycck":
      return ycckMerger(width, maxLevel, stages);
  }
}

export function rowMerger(space: ColorSpace, frame: Frame, width: number, stages: DecodingStages): RowMerger {
  if (space === "ycbcr") return stages.yCbCrToRgb;
  const mergeRow = singleRowMerger(space, frame, width, stages);
  return (planes, target, area) => forEachRow(planes, target, area, mergeRow);
}
