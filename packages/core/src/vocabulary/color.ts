import { namedColor } from "./color-names.js";

/** Each channel runs from 0 to 1, and an alpha of 1 is opaque. */
export interface Color {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

const BYTE_MAX = 255;
const WORD_MAX = 65_535;
const PERCENT = 100;
const HEX_RADIX = 16;
const RGB_CHANNELS = 3;
const RGBA_CHANNELS = 4;
const MAX_HEX_DIGITS = 8;

/** Reads a name, `#rgb`, `rgb(r,g,b)` and their longer forms. A fourth value is GraphicsMagick's opacity: 0 is opaque. */
export function parseColor(text: string): Color | undefined {
  const compact = text.replace(/\s/g, "").toLowerCase();
  const channels = hexChannels(compact) ?? functionChannels(compact) ?? namedColor(compact)?.map((n) => n / BYTE_MAX);
  if (!channels) return undefined;
  const [red, green, blue, opacity = 0] = channels;
  return { red, green, blue, alpha: 1 - opacity };
}

function hexChannels(text: string): number[] | undefined {
  const digits = /^#([\da-f]+)$/.exec(text)?.[1];
  if (!digits) return undefined;
  // Twelve digits could be either, and are three channels.
  const count = digits.length % RGB_CHANNELS === 0 ? RGB_CHANNELS : RGBA_CHANNELS;
  const width = digits.length / count;
  if (!Number.isInteger(width) || width > MAX_HEX_DIGITS) return undefined;
  return Array.from({ length: count }, (_, channel) => {
    const value = Number.parseInt(digits.slice(channel * width, (channel + 1) * width), HEX_RADIX);
    return value / (HEX_RADIX ** width - 1);
  });
}

function functionChannels(text: string): number[] | undefined {
  const [, name, list] = /^(rgba?)\(([\d.,%]+)\)$/.exec(text) ?? [];
  if (!list) return undefined;
  const values = list
    .split(",")
    .map((value) => (/^[\d.]+%?$/.test(value) ? Number(value.replace("%", "")) : Number.NaN));
  if (values.length !== name.length || values.some(Number.isNaN)) return undefined;
  const integerMax = values.some((value) => value > BYTE_MAX) ? WORD_MAX : BYTE_MAX;
  const max = list.includes("%") ? PERCENT : integerMax;
  return values.map((value) => Math.min(1, value / max));
}
