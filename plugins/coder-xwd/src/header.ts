// The header of X11's XWDFile.h. The window's name follows it, then the colours, and then the pixels.
import { type ByteOrder, ByteReader, ByteWriter, corrupt, unsupported } from "@pixelwright/core";

const FIELDS = [
  "headerBytes",
  "version",
  "pixmapFormat",
  "depth",
  "width",
  "height",
  "xOffset",
  "byteOrder",
  "bitmapUnit",
  "bitOrder",
  "bitmapPad",
  "bitsPerPixel",
  "bytesPerLine",
  "visual",
  "redMask",
  "greenMask",
  "blueMask",
  "bitsPerRgb",
  "colormapEntries",
  "colorCount",
  "windowWidth",
  "windowHeight",
  "windowX",
  "windowY",
  "windowBorder",
] as const;

export type Header = Readonly<Record<(typeof FIELDS)[number], number>>;

export const FIXED_BYTES = FIELDS.length * Uint32Array.BYTES_PER_ELEMENT;
export const VERSION = 7;
/** The first two store a whole bitmap for each bit of a pixel, and the last stores each pixel in one piece. */
export const PIXMAP_FORMAT = { xyBitmap: 0, xyPixmap: 1, zPixmap: 2 };
export const ORDER = { leastFirst: 0, mostFirst: 1 };
export const VISUAL = { pseudoColor: 3, trueColor: 4, directColor: 5 };
/** A pixel value, three 16-bit channels, flags that say which of them count, and padding. */
export const COLOR = { bytes: 12, allChannels: 7 };

const UNIT_BITS = [8, 16, 32];
const PIXEL_BITS = [1, 4, 8, 16, 24, 32];
const LARGEST_DEPTH = 32;

/** A header should be big-endian, but some programs write it as their machine has it. */
export function parseHeader(bytes: Uint8Array): { header: Header; order: ByteOrder } {
  for (const order of ["big", "little"] as const) {
    const reader = new ByteReader(bytes, order);
    const header = Object.fromEntries(FIELDS.map((name) => [name, reader.u32()])) as Header;
    if (header.version === VERSION) return { header: checked(header), order };
  }
  throw unsupported(`expected an X window dump of version ${VERSION}, as X11 writes`);
}

export const isPlanar = ({ pixmapFormat, bitsPerPixel }: Header): boolean =>
  pixmapFormat !== PIXMAP_FORMAT.zPixmap || bitsPerPixel === 1;

function checked(header: Header): Header {
  const { headerBytes, pixmapFormat, depth, bitsPerPixel, bitmapUnit, visual } = header;
  if (headerBytes < FIXED_BYTES) {
    throw corrupt(`expected a header of at least ${FIXED_BYTES} bytes, found ${headerBytes}`);
  }
  if (pixmapFormat > PIXMAP_FORMAT.zPixmap) throw corrupt(`expected a pixmap format up to 2, found ${pixmapFormat}`);
  if (visual > VISUAL.directColor) throw corrupt(`expected a visual class up to 5, found ${visual}`);
  const deepest = pixmapFormat === PIXMAP_FORMAT.zPixmap ? bitsPerPixel : LARGEST_DEPTH;
  if (depth < 1 || depth > deepest) throw corrupt(`expected a depth from 1 to ${deepest}, found ${depth}`);
  if (!PIXEL_BITS.includes(bitsPerPixel)) {
    throw corrupt(`expected ${PIXEL_BITS.join(", ")} bits for a pixel, found ${bitsPerPixel}`);
  }
  if (isPlanar(header) && !UNIT_BITS.includes(bitmapUnit)) {
    throw corrupt(`expected a bitmap unit of ${UNIT_BITS.join(", ")} bits, found ${bitmapUnit}`);
  }
  return header;
}

/** Fields that are left out are zero. */
export function encodeHeader(header: Partial<Header>): Uint8Array {
  const writer = new ByteWriter();
  for (const name of FIELDS) writer.u32(header[name] ?? 0);
  return writer.toBytes();
}
