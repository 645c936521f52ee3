// CIE L*a*b* to sRGB. The file's white, which is D50 in practice, becomes sRGB's.
import { SAMPLE_MAX, type Samples, sampleTypeOf } from "@pixelwright/core";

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

/**
 * Turns the first three integer samples of each pixel into RGB, in place. a* and b* are either `signed`, in two's
 * complement, or offset by half their range.
 */
export function labToRgb(samples: Samples, channels: number, { signed = false } = {}): void {
  const max = SAMPLE_MAX[sampleTypeOf(samples)];
  const half = (max + 1) / 2;
  const signFlip = signed ? half : 0;
  const chroma = (sample: number): number => (((sample ^ signFlip) - half) * CHROMA_SPAN) / (2 * half);
  for (let at = 0; at < samples.length; at += channels) {
    const middle = ((samples[at] / max) * LAB.lightest + LAB.offset) / LAB.lightness;
    const x = D50.x * expand(middle + chroma(samples[at + 1]) / LAB.redGreen);
    const y = expand(middle);
    const z = D50.z * expand(middle - chroma(samples[at + 2]) / LAB.yellowBlue);
    for (let channel = 0; channel < TO_RGB.length; channel++) {
      const weights = TO_RGB[channel];
      samples[at + channel] = Math.round(encodeSrgb(weights[0] * x + weights[1] * y + weights[2] * z) * max);
    }
  }
}
