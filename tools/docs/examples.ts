// What each operation's picture in docs/operations.md shows.
import { read } from "pixelwright";

export type Chain = ReturnType<typeof read>;

export interface Example {
  /** The default is the rose. */
  input?(): Chain;
  /** The method's first argument. */
  values?(): unknown;
}

export const rose = (): Chain => read("", { format: "rose", seed: 1 }).resize("120x80!");
const small = (): Chain => rose().resize("50%");
const noisy = (): Chain => rose().addNoise("Impulse");
const dull = (): Chain => rose().colorize(60, { fill: "gray" });
const framed = (): Chain => small().set({ bordercolor: "gold" }).border("20x15");
const marked = (): Chain => rose().drawEllipse({ x: 60, y: 40, radius: 20, fill: "gold" });
const ramp = (): Chain => read("navy-gold", { format: "gradient", size: "120x80" });
const pair = (): Chain => rose().read("navy-gold", { format: "gradient", size: "120x80" });
const layers = (): Chain => rose().read("gold", { format: "xc", size: "40x30", page: "+95+10" });

const markedBytes = await marked().toBuffer("png");

const withValues = (values: unknown, input?: () => Chain): Example => ({ input, values: () => values });
const STROKE = { fill: "gold", stroke: "navy", strokeWidth: 3 };

/** These change only metadata, or only measure. */
export const WITHOUT_PICTURE = [
  ...[
    "attribute",
    "chromaticity",
    "comment",
    "compare",
    "delay",
    "density",
    "dispose",
    "intent",
    "label",
    "layerOperator",
    "loop",
  ],
  ...[
    "orient",
    "page",
    "process",
    "profile",
    "recordGamma",
    "layerOperator",
    "recordGamma",
    "removeProfiles",
    "repage",
    "scene",
    "strip",
    "units",
  ],
];

export const EXAMPLES: Readonly<Record<string, Example | undefined>> = {
  adaptiveSharpen: withValues(3),
  adaptiveThreshold: withValues({ width: 15, offset: -0.03 }),
  addNoise: withValues({ type: "Gaussian", strength: 3 }),
  annotate: withValues({ text: "Rose", gravity: "Center", fill: "white", pointsize: 36 }),
  append: { input: pair },
  ascCdl: withValues({ red: [0.7, 0, 1], blue: [1.5, 0.2, 1] }),
  autoOrient: { input: () => rose().rotate(180).orient("BottomRight") },
  average: { input: pair },
  blackThreshold: withValues("35%"),
  blur: withValues(3),
  border: withValues("10x10"),
  channel: withValues("Green"),
  charcoal: withValues(1),
  chop: withValues("30x20+40+30"),
  coalesce: { input: layers },
  colorize: withValues({ amount: 50, fill: "gold" }),
  colors: withValues(4),
  colorspace: withValues("Gray"),
  composite: { values: () => ({ overlay: ramp(), compose: "Multiply" }) },
  contrast: {},
  convolve: withValues([-2, -1, 0, -1, 1, 1, 0, 1, 2]),
  crop: withValues("60x40+30+20"),
  cycle: withValues(3, () => rose().colors(16, { dither: false })),
  deconstruct: { input: () => rose().read(markedBytes) },
  depth: withValues(2),
  despeckle: { input: noisy },
  displace: { values: () => ({ overlay: ramp(), scale: 30 }) },
  draw: withValues("fill gold stroke navy circle 60,40 60,15"),
  drawBezier: withValues({ points: [10, 70, 40, -30, 80, 110, 110, 10], ...STROKE, fill: "none" }),
  drawEllipse: withValues({ x: 60, y: 40, radius: "40x20", ...STROKE }),
  drawLine: withValues({ points: [10, 70, 110, 10], ...STROKE }),
  drawPath: withValues({ data: "M20,60 Q60,-20 100,60 Z", ...STROKE }),
  drawPolygon: withValues({ points: [60, 10, 100, 70, 20, 70], ...STROKE }),
  drawRectangle: withValues({ x: 25, y: 20, width: 70, height: 40, radius: 8, ...STROKE }),
  edge: withValues(1),
  emboss: withValues(1),
  enhance: { input: () => rose().addNoise("Gaussian") },
  equalize: {},
  extent: withValues("140x60-10+10"),
  flatten: { input: layers },
  flip: {},
  floodFill: withValues({ x: 0, y: 0, fill: "navy" }, framed),
  flop: {},
  frame: withValues("10x10+3+3"),
  gamma: withValues(2),
  gaussian: withValues(2),
  haldClut: { values: () => read("4", { format: "identity" }).modulate({ hue: 40 }) },
  highlightDifferences: { values: () => ({ reference: marked(), color: "blue" }) },
  implode: withValues(0.6),
  level: withValues({ black: "20%", white: "60%" }),
  magnify: { input: small },
  map: { values: () => ramp().colors(8) },
  matte: withValues(false, () => framed().transparent("gold")),
  median: withValues(2, noisy),
  minify: {},
  modulate: withValues({ saturation: 80, hue: 160 }),
  monochrome: {},
  montage: withValues({ geometry: "60x40+6+6", shadow: true }, pair),
  morph: withValues(1, pair),
  mosaic: { input: layers },
  motionBlur: withValues({ sigma: 8, angle: 30 }),
  negate: {},
  normalize: { input: dull },
  opaque: withValues({ color: "gold", fill: "navy" }, framed),
  operator: withValues({ channel: "Blue", operator: "Add", operand: "50%" }),
  orderedDither: withValues("4x4"),
  paint: withValues(3),
  preview: withValues("Swirl"),
  radialBlur: withValues(20),
  raise: withValues("10x10"),
  randomThreshold: {},
  recolor: withValues([0, 0, 1, 0, 1, 0, 1, 0, 0]),
  reduceNoise: withValues(1, noisy),
  resample: withValues(36, () => rose().density(72)),
  resize: withValues("60%"),
  roll: withValues("+40+20"),
  rotate: withValues(20),
  sample: withValues("600%", () => rose().resize("20x14")),
  scale: withValues("60%"),
  segment: {},
  shade: withValues({ azimuth: 120, elevation: 30 }),
  sharePalette: withValues(6, pair),
  sharpen: withValues(3),
  shave: withValues("20x15"),
  shear: withValues(20),
  solarize: withValues("40%"),
  splice: withValues("10x10+55+35"),
  spread: withValues({ radius: 3 }),
  stegano: { values: small },
  stereo: { values: () => rose().roll("+5+0") },
  swirl: withValues(180),
  threshold: withValues("35%"),
  thumbnail: withValues("48x48"),
  transform: { input: () => rose().set({ affine: [0.9, 0.2, -0.3, 0.8, 0, 0] }) },
  transparent: withValues("gold", framed),
  transpose: {},
  transverse: {},
  trim: { input: framed },
  type: withValues("Grayscale"),
  unsharp: withValues({ sigma: 2, amount: 2 }),
  watermark: { values: () => ({ overlay: ramp(), brightness: 60 }) },
  wave: withValues({ amplitude: 6, wavelength: 40 }),
  whiteThreshold: withValues("40%"),
};
