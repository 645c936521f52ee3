// An image exactly as it is in memory, so that reading it back decodes nothing. docs/mpc.md specifies the format.
import {
  ByteReader,
  type ByteSink,
  type ByteSource,
  ByteWriter,
  type Coder,
  type Context,
  corrupt,
  encodeUtf8,
  hasSignature,
  Image,
  type ImageShape,
  type Palette,
  SAMPLE_BITS,
  type Samples,
  type SampleType,
  unsupported,
} from "@pixelwright/core";
import { bandHeight, checkIndexes, PALETTE_ENTRY_LENGTH, rowLengthOf } from "@pixelwright/pixels";
import { type Description, describe, parseDescription } from "./description.js";
import { GRAPHICSMAGICK_SIGNATURE, SIGNATURE } from "./signature.js";

const VERSION = 1;
const PREAMBLE_BYTES = 16;
/** Each section starts at a multiple of this, so that its samples can be used where they lie. */
const ALIGNMENT = 16;
const ARRAYS = { u8: Uint8Array, u16: Uint16Array, f32: Float32Array };

const padded = (length: number): number => Math.ceil(length / ALIGNMENT) * ALIGNMENT;
const bytesPerSample = (type: SampleType): number => SAMPLE_BITS[type] / SAMPLE_BITS.u8;
const bytesOf = ({ buffer, byteOffset, byteLength }: Samples): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

function checkByteOrder(): void {
  if (bytesOf(Uint16Array.of(1))[0] !== 1) throw unsupported("MPC needs a little-endian machine; use MIFF");
}

/** A view where the bytes are aligned, and otherwise a copy. */
function samplesOf(bytes: Uint8Array, type: SampleType): Samples {
  const size = bytesPerSample(type);
  const aligned = bytes.byteOffset % size === 0 ? bytes : bytes.slice();
  return new ARRAYS[type](aligned.buffer as ArrayBuffer, aligned.byteOffset, aligned.length / size);
}

async function* bandsAt(source: ByteSource, offset: number, shape: ImageShape): AsyncGenerator<Samples> {
  const rowBytes = rowLengthOf(shape) * bytesPerSample(shape.layout.sample);
  const step = bandHeight(shape);
  for (let y = 0; y < shape.height; y += step) {
    const bytes = await source.read(offset + y * rowBytes, Math.min(step, shape.height - y) * rowBytes);
    const band = samplesOf(bytes, shape.layout.sample);
    if (shape.palette) checkIndexes(band, shape.palette);
    yield band;
  }
}

/** Returns the length of the description that follows. */
async function readPreamble(source: ByteSource, offset: number): Promise<number> {
  const bytes = await source.read(offset, PREAMBLE_BYTES);
  if (hasSignature(bytes, GRAPHICSMAGICK_SIGNATURE)) {
    throw unsupported(
      "this MPC is a dump of GraphicsMagick's or ImageMagick's memory; have that program convert it to MIFF",
    );
  }
  if (!hasSignature(bytes, SIGNATURE)) throw corrupt(`expected the signature of an MPC frame at byte ${offset}`);
  const reader = new ByteReader(bytes, "little").skip(SIGNATURE.length);
  const version = reader.u32();
  if (version !== VERSION) {
    throw unsupported(`expected MPC version ${VERSION}, found ${version}; a newer Pixelwright may read it`);
  }
  return reader.u32();
}

async function readFrame(source: ByteSource, offset: number, context: Context): Promise<{ image: Image; end: number }> {
  let at = offset + PREAMBLE_BYTES;
  const section = (length: number): Promise<Uint8Array> => {
    at += padded(length);
    return source.read(at - padded(length), length);
  };
  const readPalette = async ({ colors, sample }: NonNullable<Description["palette"]>): Promise<Palette> =>
    samplesOf(await section(colors * PALETTE_ENTRY_LENGTH * bytesPerSample(sample)), sample) as Palette;
  const description = parseDescription(await section(await readPreamble(source, offset)));
  const { width, height, layout, depth } = description;
  context.limits.checkSize(width, height);
  const shape = { width, height, layout, palette: description.palette && (await readPalette(description.palette)) };
  const profiles = new Map<string, Uint8Array>();
  for (const [name, length] of Object.entries(description.profiles)) profiles.set(name, await section(length));
  const pixelBytes = rowLengthOf(shape) * height * bytesPerSample(layout.sample);
  source.expect(at, pixelBytes);
  const metadata = { ...description.metadata, profiles, attributes: new Map(Object.entries(description.attributes)) };
  return {
    image: new Image({ ...shape, depth, metadata, bands: () => bandsAt(source, at, shape) }),
    end: at + padded(pixelBytes),
  };
}

async function writeFrame(image: Image, sink: ByteSink): Promise<void> {
  const description = describe(image);
  const text = encodeUtf8(JSON.stringify(description));
  const head = new ByteWriter("little").latin1(SIGNATURE).u32(VERSION).u32(text.length);
  const profiles = Object.keys(description.profiles).map((name) => image.metadata.profiles.get(name));
  for (const section of [text, image.palette && bytesOf(image.palette), ...profiles]) {
    if (section) head.bytes(section).fill(padded(section.length) - section.length);
  }
  await sink.write(head.toBytes());
  for await (const band of image.bands()) await sink.write(bytesOf(band));
  const pixelBytes = image.rowLength * image.height * bytesPerSample(image.layout.sample);
  await sink.write(new Uint8Array(padded(pixelBytes) - pixelBytes));
}

const coder: Coder = {
  async *read(source, context) {
    checkByteOrder();
    for (let offset = 0; offset < source.size; ) {
      const { image, end } = await readFrame(source, offset, context);
      yield image;
      offset = end;
    }
  },

  async write(images, sink) {
    checkByteOrder();
    for (const image of images) await writeFrame(image, sink);
  },
};

export default coder;
