// The names that scripts use whether or not a machine has such a font: PostScript's, Windows's and those of CSS.
import { BOLD_WEIGHT, plainName, REGULAR_WEIGHT, type Traits } from "./request.js";

const SANS = ["Helvetica", "Nimbus Sans", "Nimbus Sans L", "Arial", "Liberation Sans", "Arimo", "DejaVu Sans"];
const NARROW = ["Helvetica Narrow", "Nimbus Sans Narrow", "Arial Narrow", "Liberation Sans Narrow", ...SANS];
const SERIF = ["Times", "Nimbus Roman", "Times New Roman", "Liberation Serif", "Tinos", "DejaVu Serif"];
const MONO = ["Courier", "Nimbus Mono PS", "Courier New", "Liberation Mono", "Cousine", "DejaVu Sans Mono"];

/** For each family, those that can stand in for it, the closest first. */
const STAND_INS = new Map<string, readonly string[]>([
  ["helvetica", SANS],
  ["helveticanarrow", NARROW],
  ["arial", ["Liberation Sans", ...SANS]],
  ["sans", SANS],
  ["sansserif", SANS],
  ["times", SERIF],
  ["timesnew", ["Times New Roman", "Liberation Serif", ...SERIF]],
  ["timesnewroman", ["Liberation Serif", ...SERIF]],
  ["serif", SERIF],
  ["courier", MONO],
  ["couriernew", ["Liberation Mono", ...MONO]],
  ["fixed", MONO],
  ["monospace", MONO],
  ["avantgarde", ["URW Gothic", "Century Gothic", ...SANS]],
  ["bookman", ["URW Bookman", "Bookman Old Style", ...SERIF]],
  ["newcenturyschlbk", ["C059", "Century Schoolbook", ...SERIF]],
  ["palatino", ["P052", "Palatino Linotype", "Book Antiqua", ...SERIF]],
  ["symbol", ["Standard Symbols PS"]],
  ["zapfchancery", ["Z003", ...SERIF]],
  ["zapfdingbats", ["D050000L"]],
]);

const STYLE_WORDS = /(?:regular|roman|book|light|medium|demi|bold)?(?:italic|oblique)?$/;

export const standInsFor = (family: string): readonly string[] => STAND_INS.get(plainName(family)) ?? [];

/** Takes a name such as `Helvetica-BoldOblique` apart. */
export function splitName(name: string): Traits & { readonly family: string } {
  const plain = plainName(name);
  const [style] = STYLE_WORDS.exec(plain) ?? [""];
  const family = plain.slice(0, plain.length - style.length);
  return {
    family,
    weight: /bold|demi/.test(style) ? BOLD_WEIGHT : REGULAR_WEIGHT,
    isSlanted: /italic|oblique/.test(style),
    isCondensed: family.endsWith("narrow"),
  };
}
