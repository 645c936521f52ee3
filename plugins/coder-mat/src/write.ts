// Level 5, with a matrix of unsigned integers for each frame.
import { Deflate } from "@pixelwright/compress";
import {
  type ByteSink,
  ByteWriter,
  type Context,
  encodeLatin1,
  type Image,
  settings,
  unsupported,
} from "@pixelwright/core";
import { conform, readAll, toRequestedType } from "@pixelwright/pixels";
import { CLASS, HEADER, padded, TAG_BYTES, TYPE } from "./level5.js";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LARGEST_MATRIX = 2 ** 31 - 1;
/** The text ends before the offset of the subsystem data, of which there is none. */
const TEXT_BYTES = 116;

const little = (): ByteWriter => new ByteWriter("little");

export async function write(images: readonly Image[], sink: ByteSink, context: Context): Promise<void> {
  const header = little().latin1("MATLAB 5.0 MAT-file, written by Pixelwright".padEnd(TEXT_BYTES));
  await sink.write(
    header
      .fill(HEADER.versionAt - TEXT_BYTES)
      .u16(HEADER.version)
      .latin1("IM")
      .toBytes(),
  );
  const compression = context.setting(settings.compress) ?? "None";
  if (compression !== "None" && compression !== "Zip") {
    context.warn(`MAT has no ${compression} compression, so none is used`);
  }
  for (const [index, original] of images.entries()) {
    const typed = await toRequestedType(original, context);
    const image = await conform(typed, { models: ["rgb", "gray"], samples: ["u8", "u16"], alpha: false }, context);
    const name = LETTERS[index % LETTERS.length] + (Math.floor(index / LETTERS.length) || "");
    const matrix = await encodeMatrix(image, name, context);
    if (compression !== "Zip") {
      await sink.write(matrix);
      continue;
    }
    const packed = await (await context.use(Deflate)).deflate(matrix);
    await sink.write(little().u32(TYPE.compressed).u32(packed.length).bytes(packed).toBytes());
  }
}

function addElement(writer: ByteWriter, type: number, data: Uint8Array): void {
  // Some readers know a short name only in the small form of an element, and numbers only in the full one.
  if (type === TYPE.int8 && data.length <= TAG_BYTES / 2) writer.u16(type).u16(data.length);
  else writer.u32(type).u32(data.length);
  writer.bytes(data).fill(padded(writer.length) - writer.length);
}

async function encodeMatrix(image: Image, name: string, context: Context): Promise<Uint8Array> {
  const { width, height, channels, rowLength } = image;
  const samples = await readAll(image, context);
  if (samples.byteLength > LARGEST_MATRIX) {
    throw unsupported(`a level 5 matrix has at most 2 GiB, and this one needs ${samples.byteLength} bytes`);
  }
  const isWide = image.layout.sample === "u16";
  const columns = little();
  for (let channel = 0; channel < channels; channel++) {
    for (let top = channel; top < rowLength; top += channels) {
      for (let at = top; at < samples.length; at += rowLength) {
        if (isWide) columns.u16(samples[at]);
        else columns.u8(samples[at]);
      }
    }
    await context.pause();
  }
  const dimensions = little().u32(height).u32(width);
  if (channels > 1) dimensions.u32(channels);
  const body = little();
  addElement(
    body,
    TYPE.uint32,
    little()
      .u32(isWide ? CLASS.uint16 : CLASS.uint8)
      .u32(0)
      .toBytes(),
  );
  addElement(body, TYPE.int32, dimensions.toBytes());
  addElement(body, TYPE.int8, encodeLatin1(name));
  addElement(body, isWide ? TYPE.uint16 : TYPE.uint8, columns.toBytes());
  return little().u32(TYPE.matrix).u32(body.length).bytes(body.toBytes()).toBytes();
}
