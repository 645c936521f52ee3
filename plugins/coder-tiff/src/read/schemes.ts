// The compression schemes that can be read.
import {
  CcittDecoder,
  type CcittOptions,
  type Chunks,
  Deflate,
  LzwDecoder,
  type LzwKernel,
  PackBitsDecoder,
  reverseBits,
  transformChunks,
} from "@pixelwright/compress";
import { type ByteSource, type Context, corrupt, unsupported } from "@pixelwright/core";
import { interleaved } from "../storage.js";
import { COMPRESSION, T4_OPTION } from "../structure/tags.js";
import { embeddedRows, jpegRows } from "./embedded.js";
import { History } from "./history.js";
import { oldJpegRows } from "./old-jpeg.js";
import type { Page } from "./page.js";

/** One strip or tile, still compressed. */
export interface Compressed {
  readonly page: Page;
  readonly source: ByteSource;
  /** The rows wanted of it, and their bytes. */
  readonly rows: number;
  readonly length: number;
  readonly lzwKernel: LzwKernel | undefined;
}

export interface Scheme {
  /** In the words of the `compress` setting. */
  readonly name: string;
  /** The most bytes that one byte can become, where the scheme bounds that. */
  readonly expansion?: number;
  readonly predicts?: boolean;
  readonly bilevel?: boolean;
  /** Its own decoder turns YCbCr into RGB. */
  readonly convertsColor?: boolean;
  open(segment: Compressed, context: Context): Chunks | Promise<Chunks>;
}

/** Up to this size a segment is decoded in one call, which is quicker than a stream. */
const LARGEST_AT_ONCE = 32 * 2 ** 20;
const LARGEST_INFLATED_AT_ONCE = 256 * 1024;

function chunksOf({ page, source }: Compressed): Chunks {
  async function* reversed(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source.chunks()) yield reverseBits(chunk);
  }
  return page.lowBitFirst ? reversed() : source.chunks();
}

/** Before TIFF 6.0, libtiff wrote codes low bit first, which shows in the clear code that starts every segment. */
async function openLzw(segment: Compressed): Promise<Chunks> {
  const { page, source, length, lzwKernel } = segment;
  const start = await source.peek(0, 2);
  const [first, second] = page.lowBitFirst ? reverseBits(start) : start;
  const order = first === 0 && second & 1 ? "low-first" : "high-first";
  if (lzwKernel && order === "high-first" && !page.lowBitFirst && Math.max(length, source.size) <= LARGEST_AT_ONCE) {
    const rows = lzwKernel.decode(await source.all(), length);
    // The strips of several planes are open at the same time, and the kernel has room for one.
    if (rows) return [page.planar ? rows.slice() : rows];
  }
  return transformChunks(new LzwDecoder({ order }), chunksOf(segment));
}

async function openDeflate(segment: Compressed, context: Context): Promise<Chunks> {
  const { page, source, length } = segment;
  const deflate = await context.use(Deflate);
  const options = { limit: length, excess: "ignore" } as const;
  if (page.lowBitFirst || Math.max(length, source.size) > LARGEST_INFLATED_AT_ONCE) {
    return deflate.inflateStream(chunksOf(segment), options);
  }
  return [await deflate.inflate(await source.all(), options)];
}

type WholeDecoder = (bytes: Uint8Array, output: History, context: Context) => Promise<void>;

/** A scheme that may refer to any of its earlier output, and is rare enough to be loaded late. */
function whole(name: string, expansion: number, load: () => Promise<{ decode: WholeDecoder }>): Scheme {
  const open = async ({ source, length }: Compressed, context: Context): Promise<Chunks> => {
    context.limits.check("memory", length);
    const output = new History(length);
    await (await load()).decode(await source.all(), output, context);
    return [output.written];
  };
  return { name, expansion, predicts: true, open };
}

function fax(name: string, optionsFor: (page: Page) => Omit<CcittOptions, "columns">): Scheme {
  const open = (segment: Compressed, context: Context): Chunks => {
    const { page, source } = segment;
    const bits = page.bits * interleaved(page);
    if (bits !== 1) throw corrupt(`expected one bit in each pixel of a fax-compressed page, found ${bits}`);
    let warned = false;
    // Received faxes often have a few lines spoilt by noise, and the rest is worth having.
    const onUnevenRow = (row: number, pixels: number): void => {
      if (!warned) {
        context.warn(`${source.name}: fax row ${row} is damaged: it has ${pixels} of ${page.segment.width} pixels`);
      }
      warned = true;
    };
    const decoder = new CcittDecoder({
      ...optionsFor(page),
      columns: page.segment.width,
      rows: segment.rows,
      onUnevenRow,
    });
    return transformChunks(decoder, chunksOf(segment));
  };
  return { name, bilevel: true, open };
}

const ZIP: Scheme = { name: "Zip", expansion: 1032, predicts: true, open: openDeflate };

const SCHEMES: Record<number, Scheme | undefined> = {
  [COMPRESSION.none]: { name: "None", expansion: 1, open: chunksOf },
  [COMPRESSION.huffman]: fax("Fax", () => ({ scheme: "huffman", alignment: 8 })),
  [COMPRESSION.wordAlignedHuffman]: fax("Fax", () => ({ scheme: "huffman", alignment: 16 })),
  [COMPRESSION.group3]: fax("Fax", ({ t4Options }) => ({
    scheme: t4Options & T4_OPTION.twoDimensional ? "group3-2d" : "group3",
  })),
  [COMPRESSION.group4]: fax("Group4", () => ({ scheme: "group4" })),
  [COMPRESSION.lzw]: { name: "LZW", expansion: 2731, predicts: true, open: openLzw },
  [COMPRESSION.oldJpeg]: { name: "JPEG", convertsColor: true, open: oldJpegRows },
  [COMPRESSION.jpeg]: { name: "JPEG", convertsColor: true, open: jpegRows },
  [COMPRESSION.deflate]: ZIP,
  [COMPRESSION.oldDeflate]: ZIP,
  [COMPRESSION.packBits]: {
    name: "RLE",
    expansion: 64,
    open: (segment) => transformChunks(new PackBitsDecoder(), chunksOf(segment)),
  },
  [COMPRESSION.lzma]: whole("LZMA", 8192, () => import("./xz/container.js")),
  [COMPRESSION.zstd]: whole("ZSTD", 32768, () => import("./zstd/frame.js")),
  [COMPRESSION.webp]: { name: "WebP", open: (segment, context) => embeddedRows(segment, "WEBP", context) },
};

const UNSUPPORTED: Record<number, string | undefined> = {
  32766: "NeXT",
  32809: "ThunderScan",
  32909: "PixarLog",
  33003: "JPEG 2000",
  33005: "JPEG 2000",
  34661: "JBIG",
  34676: "SGI LogLuv",
  34677: "SGI LogLuv",
  34712: "JPEG 2000",
  34887: "LERC",
  50002: "JPEG XL",
};

export function schemeOf(compression: number): Scheme {
  const scheme = SCHEMES[compression];
  if (scheme) return scheme;
  throw unsupported(`TIFF compression ${compression} (${UNSUPPORTED[compression] ?? "unknown"}) is not supported`);
}
