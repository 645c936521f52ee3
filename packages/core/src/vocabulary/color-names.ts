import cssColors from "color-name";
import { X11_SHADES } from "./x11-shades.js";

/** Red, green, blue and perhaps opacity, out of 255. */
type Channels = readonly number[];

/** Where GraphicsMagick adds to the CSS names, or differs from them. */
const OWN_COLORS: Readonly<Record<string, Channels>> = {
  fractal: [128, 128, 128],
  gray: [126, 126, 126],
  grey: [126, 126, 126],
  lightgoldenrod: [238, 221, 130],
  lightslateblue: [132, 112, 255],
  mediumforestgreen: [50, 129, 75],
  mediumgoldenrod: [209, 193, 102],
  navyblue: [0, 0, 128],
  none: [0, 0, 0, 255],
  opaque: [0, 0, 0],
  transparent: [0, 0, 0, 255],
  violetred: [208, 32, 144],
};

const LIGHTEST_GRAY = 100;
const GRAY_STEP = 2.55;
const HEX_RADIX = 16;

/** Every colour name, in lower case, with red, green, blue and perhaps opacity out of 255. */
export function colorNames(): Map<string, Channels> {
  const names = new Map<string, Channels>(Object.entries({ ...cssColors, ...OWN_COLORS }));
  for (let percent = 0; percent <= LIGHTEST_GRAY; percent++) {
    const level = Math.round(percent * GRAY_STEP);
    names.set(`gray${percent}`, [level, level, level]).set(`grey${percent}`, [level, level, level]);
  }
  for (const [name, shades] of Object.entries(X11_SHADES)) {
    for (const [index, hex] of shades.split(" ").entries()) {
      const channels = Array.from(hex.matchAll(/../g), ([digits]) => Number.parseInt(digits, HEX_RADIX));
      names.set(`${name}${index + 1}`, channels);
    }
  }
  return names;
}

let table: Map<string, Channels> | undefined;

export function namedColor(name: string): Channels | undefined {
  // Nearly every job asks for white, which should not cost the building of the whole table.
  const common = [OWN_COLORS, cssColors].find((colors) => Object.hasOwn(colors, name));
  if (common) return (common as typeof OWN_COLORS)[name];
  table ??= colorNames();
  return table.get(name);
}
