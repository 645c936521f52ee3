// Operators on hue, saturation and lightness. A hue is never worked out as an angle: it is the direction in which a
// pixel's channels lie from its lightness, and so is kept by scaling them about that.
import { clamp, luma } from "@pixelwright/pixels";
import { copyColors, type Operator } from "./operator.js";

const RGB_CHANNELS = 3;
const MIDDLE = 0.5;
/** Grey counts as having the hue of red. */
const RED_DIRECTION = [MIDDLE, -MIDDLE, -MIDDLE];

const lightest = (pixels: Float32Array, at: number): number => Math.max(pixels[at], pixels[at + 1], pixels[at + 2]);
const darkest = (pixels: Float32Array, at: number): number => Math.min(pixels[at], pixels[at + 1], pixels[at + 2]);
const chromaOf = (pixels: Float32Array, at: number): number => lightest(pixels, at) - darkest(pixels, at);
const lightnessOf = (pixels: Float32Array, at: number): number => (lightest(pixels, at) + darkest(pixels, at)) / 2;
const greatestChroma = (lightness: number): number => 1 - Math.abs(2 * lightness - 1);

function saturationOf(pixels: Float32Array, at: number): number {
  const greatest = greatestChroma(lightnessOf(pixels, at));
  return greatest > 0 ? chromaOf(pixels, at) / greatest : 0;
}

function setColor(target: Float32Array, at: number, hue: Float32Array, saturation: number, lightness: number): void {
  const oldChroma = chromaOf(hue, at);
  const oldLightness = lightnessOf(hue, at);
  const chroma = saturation * greatestChroma(lightness);
  for (let channel = 0; channel < RGB_CHANNELS; channel++) {
    const direction = oldChroma > 0 ? (hue[at + channel] - oldLightness) / oldChroma : RED_DIRECTION[channel];
    target[at + channel] = lightness + chroma * direction;
  }
}

/** Takes the named parts of the colour from the overlay, and the rest from the canvas. */
function taking({ hue = false, saturation = false, lightness = false }): Operator {
  return {
    model: () => "rgb",
    blend(span, at) {
      const { above, below } = span;
      const alpha = at + RGB_CHANNELS;
      if (above[alpha] === 0) return;
      if (below[alpha] === 0) {
        copyColors(span, at);
      } else {
        const newSaturation = saturationOf(saturation ? above : below, at);
        setColor(below, at, hue ? above : below, newSaturation, lightnessOf(lightness ? above : below, at));
      }
      below[alpha] = Math.max(above[alpha], below[alpha]);
    },
  };
}

/** Lightens the canvas where the overlay is light and darkens it where that is dark. `saturation` is a factor. */
export function modulating(strength: number, saturation: number): Operator {
  return {
    model: () => "rgb",
    blend({ above, below }, at) {
      const alpha = above[at + RGB_CHANNELS];
      if (alpha === 0) return;
      const change = (luma(above[at], above[at + 1], above[at + 2]) - MIDDLE) / MIDDLE;
      const newSaturation = clamp(saturationOf(below, at) * (1 + alpha * (saturation - 1)), 0, 1);
      setColor(below, at, below, newSaturation, clamp(lightnessOf(below, at) + alpha * strength * change, 0, 1));
    },
  };
}

export const HSL = {
  Hue: taking({ hue: true }),
  Saturate: taking({ saturation: true }),
  Luminize: taking({ lightness: true }),
  Colorize: taking({ hue: true, saturation: true }),
  Modulate: modulating(MIDDLE, 1),
} satisfies Record<string, Operator>;
