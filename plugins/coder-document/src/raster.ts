// A picture's samples behind one of the filters that PostScript and PDF share.
import {
  CcittEncoder,
  type Chunks,
  Deflate,
  LzwEncoder,
  PackBitsEncoder,
  transformChunks,
} from "@pixelwright/compress";
import { type Context, colorChannelCount, type Image, MemorySink, settings } from "@pixelwright/core";
import { conform, PALETTE_ENTRY_LENGTH, packedRows, toBilevel, toRequestedType } from "@pixelwright/pixels";

export type Compression = "None" | "RLE" | "LZW" | "Zip" | "JPEG" | "Group4";

export interface Raster {
  readonly image: Image;
  readonly bits: number;
  /** The name of the filter that decodes `data`. */
  readonly filter: string | undefined;
  /** The filter's dictionary, or "". */
  readonly parameters: string;
  /** The array that maps samples to colour components. */
  readonly decode: string;
  readonly data: Chunks;
}

const FILTERS: Readonly<Record<Compression, string | undefined>> = {
  None: undefined,
  RLE: "/RunLengthDecode",
  LZW: "/LZWDecode",
  Zip: "/FlateDecode",
  JPEG: "/DCTDecode",
  Group4: "/CCITTFaxDecode",
};
const DEVICE_SPACES = { gray: "/DeviceGray", rgb: "/DeviceRGB", palette: "/DeviceRGB", cmyk: "/DeviceCMYK" };
const BYTE_BITS = 8;
const LARGEST_INDEX = 255;
const HEX_BYTES = Array.from({ length: LARGEST_INDEX + 1 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const QUALITY_PER_ZIP_LEVEL = 10;
const HIGHEST_ZIP_LEVEL = 9;

export const EVERY_COMPRESSION: readonly Compression[] = ["Zip", "None", "RLE", "LZW", "JPEG", "Group4"];

export const toHex = (bytes: Uint8Array): string => Array.from(bytes, (byte) => HEX_BYTES[byte]).join("");

/** What `-compress` asks for, if it is on offer. The first on offer is the default, but a photograph stays a JPEG. */
export function chooseCompression(
  image: Image,
  offered: readonly Compression[],
  format: string,
  context: Context,
): Compression {
  const asked = context.setting(settings.compress);
  if (asked === undefined) {
    return image.metadata.compression === "JPEG" && offered.includes("JPEG") ? "JPEG" : offered[0];
  }
  const chosen = offered.find((candidate) => candidate === (asked === "Fax" ? "Group4" : asked));
  if (!chosen) context.warn(`${format} has no ${asked} compression, so ${offered[0]} is used`);
  return chosen ?? offered[0];
}

/** The image in a layout that the compression can hold. It has a palette only if it has no alpha. */
export async function prepare(
  original: Image,
  compression: Compression,
  alpha: boolean,
  context: Context,
): Promise<Image> {
  const image = await toRequestedType(original, context);
  if (compression === "Group4") return toBilevel(image, context);
  const keepsPalette = compression !== "JPEG" && !(alpha && image.layout.alpha);
  const models = ["gray", "rgb", "cmyk", ...(keepsPalette ? (["palette"] as const) : [])] as const;
  return conform(image, { models, samples: ["u8"], alpha }, context);
}

/** `image` comes from `prepare`, and has no alpha. */
export async function toRaster(image: Image, compression: Compression, context: Context): Promise<Raster> {
  const { layout, width, height, palette } = image;
  const isBilevel = layout.model === "gray" && image.depth === 1 && compression !== "JPEG";
  const bits = isBilevel ? 1 : BYTE_BITS;
  // A JPEG file holds CMYK inverted, as Adobe's programs do.
  const range = compression === "JPEG" && layout.model === "cmyk" ? "1 0" : "0 1";
  return {
    image,
    bits,
    filter: FILTERS[compression],
    parameters: compression === "Group4" ? `<< /K -1 /Columns ${width} /Rows ${height} >>` : "",
    decode: `[${palette ? `0 ${LARGEST_INDEX}` : Array(colorChannelCount(layout)).fill(range).join(" ")}]`,
    data: await compress(image, bits, compression, context),
  };
}

async function compress(image: Image, bits: number, compression: Compression, context: Context): Promise<Chunks> {
  const rows = packedRows(image, { bits, inverted: compression === "Group4" }, context);
  switch (compression) {
    case "None":
      return rows;
    case "RLE":
      return transformChunks(new PackBitsEncoder({ endMarker: true }), rows);
    case "LZW":
      return transformChunks(new LzwEncoder(), rows);
    case "Group4":
      return transformChunks(new CcittEncoder({ scheme: "group4", columns: image.width }), rows);
    case "Zip":
      return (await context.use(Deflate)).deflateStream(rows, { level: zipLevel(context) });
    case "JPEG":
      return [await embedded(image, "JPEG", jpegContext(image, context))];
  }
}

/** Unless told otherwise, a picture that came from a JPEG file is coded as that file was, as in GraphicsMagick. */
function jpegContext({ metadata, channels }: Image, context: Context): Context {
  const noted = (key: string): string | undefined =>
    [...metadata.attributes].find(([name]) => name.toLowerCase() === key)?.[1];
  const quality = metadata.compression === "JPEG" ? metadata.quality : Number(noted("jpeg-quality"));
  const factors = noted("jpeg-sampling-factors");
  const inherited = {
    quality: quality && quality > 0 ? quality : undefined,
    "sampling-factor": factors?.split(",").length === channels ? factors : undefined,
  };
  return context.with({ ...inherited, ...context.settings, interlace: "None" });
}

function zipLevel(context: Context): number | undefined {
  const quality = context.setting(settings.quality);
  return quality === undefined ? undefined : Math.min(HIGHEST_ZIP_LEVEL, Math.floor(quality / QUALITY_PER_ZIP_LEVEL));
}

/** The pixels alone, as a file of another format. */
export async function embedded(image: Image, format: string, context: Context): Promise<Uint8Array> {
  const sink = new MemorySink();
  const bare = image.withMetadata({ profiles: new Map(), attributes: new Map(), orientation: undefined });
  await context.with({ type: undefined, page: undefined }).encode([bare], sink, format);
  return sink.take();
}

/** The palette's red, green and blue as a string in hexadecimal, in lines. */
export function paletteString(palette: ArrayLike<number>): string {
  const colors = Uint8Array.from(palette).filter((_, at) => (at + 1) % PALETTE_ENTRY_LENGTH !== 0);
  return `<${toHex(colors).replace(/.{72}/g, "$&\n")}>`;
}

/** `base` replaces the device's own colour space. */
export function colorSpaceOf({ layout, palette }: Image, base: string = DEVICE_SPACES[layout.model]): string {
  if (!palette) return base;
  return `[/Indexed ${base} ${palette.length / PALETTE_ENTRY_LENGTH - 1} ${paletteString(palette)}]`;
}
