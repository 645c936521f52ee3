// Patterns and transfer modes: how a shape changes the pixels under it (Imaging With QuickDraw, chapters 3 and 4).
import { type Context, Image, SAMPLE_MAX } from "@pixelwright/core";
import { boardOf } from "@pixelwright/pixels";

export type Rgb = readonly number[];
/** Eight rows of bits that choose between the port's colours, one colour, or a picture to repeat. */
export type Pattern = Uint8Array | { readonly color: Rgb } | Image;

export interface Colors {
  readonly foreground: Rgb;
  readonly background: Rgb;
  readonly highlight: Rgb;
  /** The weight or the limit of an arithmetic mode. */
  readonly operand: Rgb;
}

export interface Ink extends Colors {
  readonly pattern: Pattern;
  readonly mode: number;
}

/** Changes the pixel that starts at `at`. Its coordinates place the pattern. */
export type Painter = (samples: Uint8Array, at: number, x: number, y: number) => void;

export const RGB_CHANNELS = 3;
/** `hidden` marks what is meant for a PostScript printer alone. */
export const MODE = { copy: 0, or: 1, xor: 2, clear: 3, hidden: 23, transparent: 36, highlight: 50 } as const;
const BOOLEAN_BITS = 3;
const INVERTS_SOURCE = 4;
const LAST_PATTERN_BIT = 7;

const ARITHMETIC: Readonly<Record<number, ((source: number, target: number, operand: number) => number) | undefined>> =
  {
    32: (source, target, weight) => Math.round(target + ((source - target) * weight) / SAMPLE_MAX.u8),
    33: (source, target, most) => Math.min(source + target, most),
    34: (source, target) => source + target,
    35: (source, target, least) => Math.max(target - source, least),
    37: (source, target) => Math.max(source, target),
    38: (source, target) => target - source,
    39: (source, target) => Math.min(source, target),
  };

const isColor = (samples: ArrayLike<number>, at: number, color: Rgb): boolean =>
  color.every((value, channel) => samples[at + channel] === value);

const isSet = (bits: Uint8Array, x: number, y: number): boolean =>
  ((bits[y & LAST_PATTERN_BIT] >> (~x & LAST_PATTERN_BIT)) & 1) === 1;

export const booleanPart = (mode: number): number => mode & BOOLEAN_BITS;

function put(samples: Uint8Array, at: number, color: ArrayLike<number>): void {
  for (let channel = 0; channel < RGB_CHANNELS; channel++) samples[at + channel] = color[channel];
}

function booleanPainter(bits: Uint8Array, { mode, foreground, background }: Ink): Painter {
  const operation = booleanPart(mode);
  return (samples, at, x, y) => {
    if (isSet(bits, x, y) === Boolean(mode & INVERTS_SOURCE)) {
      if (operation === MODE.copy) put(samples, at, background);
    } else if (operation === MODE.xor) {
      for (let channel = 0; channel < RGB_CHANNELS; channel++) samples[at + channel] ^= SAMPLE_MAX.u8;
    } else {
      put(samples, at, operation === MODE.clear ? background : foreground);
    }
  };
}

async function colorsOf(ink: Ink, context: Context): Promise<(x: number, y: number) => ArrayLike<number>> {
  const { pattern, foreground, background } = ink;
  if (pattern instanceof Uint8Array) return (x, y) => (isSet(pattern, x, y) ? foreground : background);
  if (!(pattern instanceof Image)) return () => pattern.color;
  const { width, height, samples } = await boardOf(pattern, false, context);
  const wrap = (value: number, size: number): number => ((value % size) + size) % size;
  return (x, y) => samples.subarray((wrap(y, height) * width + wrap(x, width)) * RGB_CHANNELS);
}

export async function painterFor(ink: Ink, context: Context): Promise<Painter> {
  const { pattern, mode, background, highlight, operand } = ink;
  const colorAt = await colorsOf(ink, context);
  const combine = ARITHMETIC[mode];
  if (combine) {
    return (samples, at, x, y) => {
      const color = colorAt(x, y);
      for (let channel = 0; channel < RGB_CHANNELS; channel++) {
        samples[at + channel] = combine(color[channel], samples[at + channel], operand[channel]);
      }
    };
  }
  if (mode === MODE.highlight) {
    return (samples, at, x, y) => {
      if (isColor(colorAt(x, y), 0, background)) return;
      if (isColor(samples, at, background)) put(samples, at, highlight);
      else if (isColor(samples, at, highlight)) put(samples, at, background);
    };
  }
  if (mode !== MODE.transparent && pattern instanceof Uint8Array) return booleanPainter(pattern, ink);
  return (samples, at, x, y) => {
    const color = colorAt(x, y);
    if (mode !== MODE.transparent || !isColor(color, 0, background)) put(samples, at, color);
  };
}
