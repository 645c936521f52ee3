export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rectangle extends Point, Size {}

/** `<width>x<height>{+-}<x>{+-}<y>{%}{@}{!}{^}{<}{>}`, any part of which may be absent. */
export interface Geometry extends Partial<Rectangle> {
  /** `%`: the size is a percentage of the image's. */
  readonly percent?: boolean;
  /** `@`: the size is an area in pixels. */
  readonly area?: boolean;
  /** `!`: ignore the aspect ratio. */
  readonly exact?: boolean;
  /** `^`: cover the size rather than fit inside it. */
  readonly cover?: boolean;
  /** `>` */
  readonly onlyShrink?: boolean;
  /** `<` */
  readonly onlyEnlarge?: boolean;
}

export const GEOMETRY_NUMBERS = ["width", "height", "x", "y"] as const;
export const GEOMETRY_FLAGS = {
  percent: "%",
  area: "@",
  exact: "!",
  cover: "^",
  onlyShrink: ">",
  onlyEnlarge: "<",
} as const;

const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`;
// Programs that format "+" before any offset produce "+-5".
const OFFSET = String.raw`(?:\+?([+-]${NUMBER}))`;
const GEOMETRY = new RegExp(`^(${NUMBER})?(?:x(${NUMBER})?)?${OFFSET}?${OFFSET}?$`, "i");

export function parseGeometry(text: string): Geometry | undefined {
  const numbers = GEOMETRY.exec(text.replace(/[\s%@!^<>]/g, ""))?.slice(1);
  if (!numbers?.some((number) => number !== undefined)) return undefined;
  const geometry: Record<string, number | boolean> = {};
  for (const [index, name] of GEOMETRY_NUMBERS.entries()) {
    if (numbers[index] !== undefined) geometry[name] = Number(numbers[index]);
  }
  for (const [name, sign] of Object.entries(GEOMETRY_FLAGS)) {
    if (text.includes(sign)) geometry[name] = true;
  }
  if (geometry.height !== undefined) return geometry;
  // To GraphicsMagick "100" is a square, but "100x" and even "100x!" leave the height to the aspect ratio.
  if (/x/i.test(text)) delete geometry.exact;
  else if (geometry.width !== undefined && !geometry.percent && !geometry.area) geometry.height = geometry.width;
  return geometry;
}
