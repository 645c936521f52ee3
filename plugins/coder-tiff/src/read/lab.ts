// CIE L*a*b* (TIFF 6.0, section 23) to sRGB. The file's white, which is D50 in practice, becomes sRGB's.
import { SAMPLE_BITS, SAMPLE_MAX, type Samples, sampleTypeOf, unsupported } from "@pixelwright/core";
import { PHOTOMETRIC, SAMPLE_FORMAT } from "../structure/tags.js";
import type { Page } from "./page.js";

const LAB = { lightest: 100, offset: 16, lightness: 116, redGreen: 500, yellowBlue: 200, knee: 6 / 29, toe: 4 / 29 };
/** a* and b* run from -128 to just under 128. */
const CHROMA_SPAN = 256;
const D50 = { x: 0.96422, z: 0.82521 };
/** From XYZ under D50 to linear sRGB, with Bradford adaptation. */
const TO_RGB = [
  [3.1338561, -1.6168667, -0.4906146],
  [-0.9787684, 1.9161415, 0.033454],
  [0.0719453, -0.2289914, 1.4052427],
];
const SRGB = { knee: 0.0031308, slope: 12.92, offset: 0.055, exponent: 1 / 2.4 };

const expand = (value: number): number => (value > LAB.knee ? value ** 3 : 3 * LAB.knee ** 2 * (value - LAB.toe));

function encodeSrgb(linear: number): number {
  if (linear <= SRGB.knee) return Math.max(0, linear) * SRGB.slope;
  return (1 + SRGB.offset) * Math.min(1, linear) ** SRGB.exponent - SRGB.offset;
}

/** Turns the first three samples of each pixel into RGB, in place. */
export function labConverter({ bits, sampleFormat, photometric, samplesPerPixel }: Page): (samples: Samples) => void {
  if ((bits !== SAMPLE_BITS.u8 && bits !== SAMPLE_BITS.u16) || sampleFormat === SAMPLE_FORMAT.float) {
    throw unsupported("L*a*b* is supported only as integers of 8 or 16 bits");
  }
  const half = 2 ** (bits - 1);
  // CIELab has a* and b* in two's complement, and ICCLab has them offset by half their range.
  const signFlip = photometric === PHOTOMETRIC.cieLab ? half : 0;
  const chroma = (sample: number): number => (((sample ^ signFlip) - half) * CHROMA_SPAN) / (2 * half);
  return (samples) => {
    const max = SAMPLE_MAX[sampleTypeOf(samples)];
    for (let at = 0; at < samples.length; at += samplesPerPixel) {
      const middle = ((samples[at] / max) * LAB.lightest + LAB.offset) / LAB.lightness;
      const x = D50.x * expand(middle + chroma(samples[at + 1]) / LAB.redGreen);
      const y = expand(middle);
      const z = D50.z * expand(middle - chroma(samples[at + 2]) / LAB.yellowBlue);
      for (let channel = 0; channel < TO_RGB.length; channel++) {
        const weights = TO_RGB[channel];
        samples[at + channel] = Math.round(encodeSrgb(weights[0] * x + weights[1] * y + weights[2] * z) * max);
      }
    }
  };
}
