// The colours of the XPM Manual: each has a value for one or more kinds of display.
import { type Color, corrupt, type Palette, parseColor, SAMPLE_MAX } from "@pixelwright/core";
import { convertSamples } from "@pixelwright/pixels";

/** Colour, grey, four greys and monochrome, from the best down. */
const DISPLAY_KEYS = ["c", "g", "g4", "m"];
const SYMBOLIC_KEY = "s";
const BYTE_STEP = SAMPLE_MAX.u16 / SAMPLE_MAX.u8;
const LONGEST_QUOTE = 40;
const NONE: Color = { red: 0, green: 0, blue: 0, alpha: 0 };

/** `definition` is keys and their values, such as `s sky c light blue`. A value may be several words. */
function colorOf(definition: string): Color {
  const values = new Map<string, string>();
  let key = "";
  for (const word of definition.trim().split(/\s+/)) {
    const isKey = (DISPLAY_KEYS.includes(word) || word === SYMBOLIC_KEY) && values.get(key) !== "";
    if (isKey) key = word;
    values.set(key, isKey ? "" : (values.get(key) ?? "") + word);
  }
  // Some icons give no more than the symbolic name None.
  const value = [...DISPLAY_KEYS, SYMBOLIC_KEY].map((name) => values.get(name)).find(Boolean) ?? "";
  const color = value.toLowerCase() === "none" ? NONE : parseColor(value);
  if (!color) throw corrupt(`expected a colour, found ${JSON.stringify(definition.trim().slice(0, LONGEST_QUOTE))}`);
  return value.startsWith("#") ? { ...color, alpha: 1 } : color;
}

/** It has 16-bit colours only where some colour needs them. */
export function paletteOf(definitions: readonly string[]): Palette {
  const channels = definitions.map(colorOf).flatMap(({ red, green, blue, alpha }) => [red, green, blue, alpha]);
  const wide = Uint16Array.from(channels, (value) => Math.round(value * SAMPLE_MAX.u16));
  if (wide.some((value) => value % BYTE_STEP !== 0)) return wide;
  const narrow = new Uint8Array(wide.length);
  convertSamples(wide, narrow);
  return narrow;
}
