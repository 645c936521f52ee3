// The header's fields that describe the image and do not affect how its pixels are stored.
import {
  type Color,
  type Context,
  type Metadata,
  ORIENTATION_NAMES,
  type Orientation,
  type Point,
  parseColor,
  parseGeometry,
  type Resolution,
  SAMPLE_MAX,
} from "@pixelwright/core";
import { type Field, type Header, isWritableKey } from "./header.js";

const DISPOSALS = ["None", "Background", "Previous"] as const;
const INTENTS = ["Perceptual", "Relative", "Saturation", "Absolute"] as const;
const UNITS = { inch: "pixels-per-inch", centimeter: "pixels-per-centimeter", none: "undefined" } as const;
const PRIMARIES = { red: "red-primary", green: "green-primary", blue: "blue-primary", white: "white-point" } as const;
const CENTISECONDS = 100;
const HEX_RADIX = 16;
const HEX_DIGITS = 4;

/** Keys with a meaning of their own, and ones such as `signature` that would go stale. The rest are attributes. */
const RESERVED = new Set([
  ...["id", "version", "class", "colors", "matte", "alpha-trait", "columns", "rows", "depth", "type", "colorspace"],
  ...["compression", "quality", "packets", "endian", "quantum:format", "number-channels", "number-meta-channels"],
  ...["channel-mask", "signature", "exif:orientation", "montage", "directory", "color-profile", "profile", "opaque"],
  ...["resolution", "units", "page", "scene", "iterations", "delay", "ticks-per-second", "dispose", "orientation"],
  ...["rendering-intent", "gamma", "background-color", ...Object.values(PRIMARIES)],
]);

const isReserved = (key: string): boolean => RESERVED.has(key.toLowerCase()) || /^profile[-:]/i.test(key);

export function readMetadata(header: Header): Partial<Metadata> & { attributes: Map<string, string> } {
  const number = (key: string): number | undefined => finite(header.text(key));
  const among = <Word extends string>(words: readonly Word[], key: string): Word | undefined =>
    words.find((word) => word.toLowerCase() === header.word(key));
  const page = parseGeometry(header.word("page"));
  const delay = number("delay");
  const orientationName = among(ORIENTATION_NAMES, "orientation");
  const orientation = orientationName ? ORIENTATION_NAMES.indexOf(orientationName) + 1 : 0;
  const attributes = header.fields
    .filter(([key]) => !isReserved(key))
    .map(([key, value]): Field => [/^(comment|label)$/i.test(key) ? key.toLowerCase() : key, value]);
  return {
    attributes: new Map(attributes),
    resolution: readResolution(header),
    page: page && { width: page.width ?? 0, height: page.height ?? 0, x: page.x ?? 0, y: page.y ?? 0 },
    scene: number("scene"),
    iterations: number("iterations"),
    delay: delay && (delay * CENTISECONDS) / (number("ticks-per-second") || CENTISECONDS),
    // Early files have GIF's numbers.
    dispose: among(DISPOSALS, "dispose") ?? DISPOSALS[(number("dispose") ?? 0) - 1],
    orientation: orientation > 0 ? (orientation as Orientation) : undefined,
    intent: among(INTENTS, "rendering-intent"),
    gamma: number("gamma") || undefined,
    chromaticity: readChromaticity(header),
    background: parseColor(header.word("background-color")),
  };
}

/** The header's lines for this metadata. */
export function metadataLines(metadata: Metadata, context: Context): Field[][] {
  const { resolution, page, chromaticity, orientation, delay, background } = metadata;
  const signed = (offset: number): string => (offset < 0 ? `${offset}` : `+${offset}`);
  const values: [string, string | number | undefined][] = [
    ["Resolution", resolution && `${resolution.x}x${resolution.y}`],
    ["units", resolution && UNITS[resolution.unit]],
    ["page", page && `${page.width}x${page.height}${signed(page.x)}${signed(page.y)}`],
    ["scene", metadata.scene || undefined],
    ["iterations", metadata.iterations],
    ["delay", delay],
    ["dispose", metadata.dispose?.toLowerCase()],
    ["orientation", orientation && ORIENTATION_NAMES[orientation - 1]],
    ["rendering-intent", metadata.intent?.toLowerCase()],
    ["gamma", metadata.gamma],
    ["background-color", background && hexOf(background)],
  ];
  for (const [name, { x, y }] of Object.entries(chromaticity ?? {})) {
    values.push([PRIMARIES[name as keyof typeof PRIMARIES], `${x},${y}`]);
  }
  for (const [key, value] of metadata.attributes) {
    if (!isWritableKey(key)) context.warn(`a MIFF header cannot hold an attribute named ${JSON.stringify(key)}`);
    else if (!isReserved(key)) values.push([key, value]);
  }
  return values.flatMap(([key, value]) => (value === undefined ? [] : [[[key, String(value)]]]));
}

function finite(text: string | undefined): number | undefined {
  const value = Number.parseFloat(text ?? "");
  return Number.isFinite(value) && value >= 0 ? value : undefined;
}

function pointOf(text: string): Point | undefined {
  const [x, y = x] = text.split(/[x,]/).map(finite);
  return x === undefined || y === undefined ? undefined : { x, y };
}

function readResolution(header: Header): Resolution | undefined {
  const point = pointOf(header.word("resolution"));
  const unit = (["inch", "centimeter"] as const).find((name) => header.word("units").endsWith(name)) ?? "none";
  return point?.x ? { ...point, unit } : undefined;
}

function readChromaticity(header: Header): Metadata["chromaticity"] {
  const [red, green, blue, white] = Object.values(PRIMARIES).map((key) => pointOf(header.word(key)));
  return red && green && blue && white && { red, green, blue, white };
}

function hexOf({ red, green, blue, alpha }: Color): string {
  const channels = alpha < 1 ? [red, green, blue, 1 - alpha] : [red, green, blue];
  const digits = channels.map((value) =>
    Math.round(value * SAMPLE_MAX.u16)
      .toString(HEX_RADIX)
      .padStart(HEX_DIGITS, "0"),
  );
  return `#${digits.join("")}`;
}
