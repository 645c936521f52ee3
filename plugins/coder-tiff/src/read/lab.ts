// CIE L*a*b* (TIFF 6.0, section 23).
import { SAMPLE_BITS, type Samples, unsupported } from "@pixelwright/core";
import { labToRgb } from "@pixelwright/pixels";
import { PHOTOMETRIC, SAMPLE_FORMAT } from "../structure/tags.js";
import type { Page } from "./page.js";

/** Turns the first three samples of each pixel into RGB, in place. */
export function labConverter({ bits, sampleFormat, photometric, samplesPerPixel }: Page): (samples: Samples) => void {
  if ((bits !== SAMPLE_BITS.u8 && bits !== SAMPLE_BITS.u16) || sampleFormat === SAMPLE_FORMAT.float) {
    throw unsupported("L*a*b* is supported only as integers of 8 or 16 bits");
  }
  return (samples) => labToRgb(samples, samplesPerPixel, { signed: photometric === PHOTOMETRIC.cieLab });
}
