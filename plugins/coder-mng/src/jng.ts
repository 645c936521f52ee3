// JNG 1.0: a JPEG picture in JDAT chunks, with its alpha as a grey PNG in IDAT chunks or a grey JPEG in JDAA chunks.

import { Deflate } from "@pixelwright/compress";
import {
  ByteReader,
  ByteSource,
  ByteWriter,
  type Context,
  concatBytes,
  corrupt,
  Image,
  type Size,
  settings,
} from "@pixelwright/core";
import {
  channelOf,
  conform,
  convertLayout,
  joinChannels,
  packedRows,
  remember,
  solid,
  toRequestedType,
} from "@pixelwright/pixels";
import { type Chunk, chunk, decodePng, encodeAs, IMAGE_END, isCritical, ofType, toPngChunks } from "./chunks.js";

const COLOR_TYPE = { gray: 8, colorFlag: 2, alphaFlag: 4 };
const ALPHA_METHOD = { png: 0, jpeg: 8 };
const SAMPLE_BITS = 8;
const RGB_CHANNELS = 3;
const HUFFMAN = 8;
const PROGRESSIVE = 8;
/** The quality of a JPEG alpha channel is given in thousands, on top of the picture's. */
const ALPHA_QUALITY_UNIT = 1000;
const SUB_FILTER = 1;
const ONE_PIXEL = { width: 1, height: 1 };
const BLACK = { red: 0, green: 0, blue: 0, alpha: 1 };

function pngHeader({ width, height }: Size, bits: number, colorType: number): Chunk {
  return chunk("IHDR", new ByteWriter().u32(width).u32(height).bytes([bits, colorType, 0, 0, 0]));
}

export async function readJng(chunks: readonly Chunk[], name: string, context: Context): Promise<Image> {
  if (chunks[0].type !== "JHDR") throw corrupt(`expected a JHDR chunk first, found ${chunks[0].type}`);
  const header = new ByteReader(chunks[0].data);
  const size = { width: header.u32(), height: header.u32() };
  const [colorType, , , , alphaBits, alphaMethod] = header.bytes(header.remaining);
  const sized = (image: Image): Image => {
    if (image.width === size.width && image.height === size.height) return image;
    throw corrupt(`expected a picture of ${size.width}x${size.height}, found ${image.width}x${image.height}`);
  };
  // After JSEP comes the same picture again, in 12 bits.
  const separator = chunks.findIndex(({ type }) => type === "JSEP");
  const colors = sized(await decodeJpeg(separator < 0 ? chunks : chunks.slice(0, separator), "JDAT", name, context));
  // The ancillary chunks mean what they do in PNG, so a PNG of one pixel carries them to that coder.
  const ancillary = chunks.filter((candidate) => !isCritical(candidate));
  const pixelBytes = colorType & COLOR_TYPE.colorFlag ? RGB_CHANNELS : 1;
  const carrier = [
    pngHeader(ONE_PIXEL, SAMPLE_BITS, colorType & COLOR_TYPE.colorFlag),
    ...ancillary,
    { type: "IDAT", data: await (await context.use(Deflate)).deflate(new Uint8Array(1 + pixelBytes)) },
    IMAGE_END,
  ];
  const described = (await decodePng(carrier, name, context)).metadata;
  const { compression, interlace, quality } = colors.metadata;
  const attributes = new Map([...described.attributes].filter(([key]) => !key.startsWith("png:")));
  const metadata = { ...described, attributes, compression, interlace, quality, scene: undefined };
  if (!(colorType & COLOR_TYPE.alphaFlag)) return new Image({ ...colors, metadata });

  const alpha =
    alphaMethod === ALPHA_METHOD.jpeg
      ? sized(await decodeJpeg(chunks, "JDAA", name, context))
      : await decodePng([pngHeader(size, alphaBits, 0), ...ofType(chunks, "IDAT"), IMAGE_END], name, context);
  const sample = alpha.layout.sample === "u16" ? "u16" : colors.layout.sample;
  const parts = [convertLayout(colors, { sample }), convertLayout(alpha, { model: "gray", sample })];
  return new Image({ ...joinChannels(parts, { ...colors.layout, sample, alpha: true }, context), metadata });
}

async function decodeJpeg(chunks: readonly Chunk[], type: string, name: string, context: Context): Promise<Image> {
  const file = concatBytes(ofType(chunks, type).map(({ data }) => data));
  if (file.length === 0) throw corrupt(`expected a ${type} chunk`);
  const [image] = await context.decode(ByteSource.of(name, file), { format: "JPEG" });
  return image;
}

export async function toJngChunks(original: Image, context: Context): Promise<Chunk[]> {
  const typed = await toRequestedType(original, context);
  const whole = await conform(typed, { models: ["rgb", "gray"], samples: ["u8"], alpha: true }, context);
  const { width, height, layout, metadata } = whole;
  const bare = new Image({ ...(layout.alpha ? remember(whole, context) : whole), metadata: {} });
  const quality = context.setting(settings.quality);
  const alphaQuality = Math.floor((quality ?? 0) / ALPHA_QUALITY_UNIT);
  const plain = context.with({
    quality: quality && quality % ALPHA_QUALITY_UNIT,
    type: undefined,
    compress: undefined,
    depth: undefined,
  });
  const pixels: Chunk[] = [];
  const alphaIsJpeg = layout.alpha && (alphaQuality > 0 || context.setting(settings.compress) === "JPEG");
  if (alphaIsJpeg) {
    const jpegContext = alphaQuality > 0 ? plain.with({ quality: alphaQuality }) : plain;
    pixels.push({ type: "JDAA", data: await encodeAs("JPEG", channelOf(bare, bare.channels - 1), jpegContext) });
  } else if (layout.alpha) {
    pixels.push({
      type: "IDAT",
      data: await (await context.use(Deflate)).deflate(await filteredRows(channelOf(bare, bare.channels - 1), context)),
    });
  }
  pixels.push({ type: "JDAT", data: await encodeAs("JPEG", convertLayout(bare, { alpha: false }), plain) });

  const isGray = layout.model === "gray";
  const colorType = COLOR_TYPE.gray | (isGray ? 0 : COLOR_TYPE.colorFlag) | (layout.alpha ? COLOR_TYPE.alphaFlag : 0);
  const isProgressive = (context.setting(settings.interlace) ?? "None") !== "None";
  const header = new ByteWriter().u32(width).u32(height);
  header.bytes([colorType, SAMPLE_BITS, HUFFMAN, isProgressive ? PROGRESSIVE : 0]);
  header.bytes([layout.alpha ? SAMPLE_BITS : 0, alphaIsJpeg ? ALPHA_METHOD.jpeg : ALPHA_METHOD.png, 0, 0]);
  // A background's form depends on the carrier's colour type, which is the PNG coder's choice.
  const carrier = solid(ONE_PIXEL, BLACK, { ...layout, alpha: false }).withMetadata({
    ...metadata,
    background: undefined,
  });
  const ancillary = (await toPngChunks(carrier, plain, isGray ? "PNG" : "PNG24")).filter(
    (candidate) => !isCritical(candidate),
  );
  return [chunk("JHDR", header), ...ancillary, ...pixels, IMAGE_END];
}

/** The PNG coder may choose a palette or interlacing, and JNG allows neither, so the rows are filtered here. */
async function filteredRows(gray: Image, context: Context): Promise<Uint8Array> {
  const writer = new ByteWriter();
  for await (const rows of packedRows(gray, { bits: SAMPLE_BITS }, context)) {
    for (let at = 0; at < rows.length; at++) {
      if (at % gray.width === 0) writer.u8(SUB_FILTER).u8(rows[at]);
      else writer.u8(rows[at] - rows[at - 1]);
    }
  }
  return writer.toBytes();
}
