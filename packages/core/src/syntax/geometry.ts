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
const PERCENT = 100;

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
  // To GraphicsMagick "100!" is a square, but "100x!" leaves the height to the aspect ratio.
  if (geometry.height === undefined && /x/i.test(text)) delete geometry.exact;
  return geometry;
}

/** The size that resizing `image` to `geometry` gives. */
export function fitSize(image: Size, geometry: Geometry): Size {
  if (geometry.percent) return wholeSize(percentOf(image, geometry));
  const size = wholeSize(geometry.area ? sizeForArea(image, geometry) : sizeInBox(image, geometry));
  const bound = (side: keyof Size): number => {
    if (geometry.onlyShrink) return Math.min(size[side], image[side]);
    return geometry.onlyEnlarge ? Math.max(size[side], image[side]) : size[side];
  };
  return { width: bound("width"), height: bound("height") };
}

/** The rectangle that `geometry` names, before gravity. A side that is absent or 0 is the image's own. */
export function regionOf(image: Size, geometry: Geometry): Rectangle {
  const size = geometry.percent ? percentOf(image, geometry) : geometry;
  const { width, height } = wholeSize({ width: size.width || image.width, height: size.height || image.height });
  return { x: Math.round(geometry.x ?? 0), y: Math.round(geometry.y ?? 0), width, height };
}

/** The part that two rectangles share, if any. */
export function intersect(a: Rectangle, b: Rectangle): Rectangle | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

function wholeSize({ width, height }: Size): Size {
  return { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
}

function percentOf(image: Size, { width, height }: Geometry): Size {
  return {
    width: (image.width * (width ?? height ?? PERCENT)) / PERCENT,
    height: (image.height * (height ?? width ?? PERCENT)) / PERCENT,
  };
}

function sizeForArea(image: Size, { width = 1, height = 1 }: Geometry): Size {
  const scale = Math.sqrt((width * height) / (image.width * image.height));
  // The area is a maximum, so a side rounds up only from three quarters, as in GraphicsMagick.
  const side = (length: number): number => Math.floor(length * scale + 1 / 4);
  return { width: side(image.width), height: side(image.height) };
}

function sizeInBox(image: Size, { width, height, exact, cover }: Geometry): Size {
  if (exact && width !== undefined) return { width, height: height ?? width };
  const scales: number[] = [];
  if (width !== undefined) scales.push(Math.round(width) / image.width);
  if (height !== undefined) scales.push(Math.round(height) / image.height);
  if (scales.length === 0) return image;
  const scale = cover ? Math.max(...scales) : Math.min(...scales);
  return { width: image.width * scale, height: image.height * scale };
}
