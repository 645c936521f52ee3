// The Quite OK Image format, version 1.0: a header, and then chunks that each give one pixel or repeat the last.
import { ByteReader, ByteWriter, type Coder, corrupt, Image, type Samples } from "@pixelwright/core";
import { bandsFromRows, conform, type RowFiller, rowsOf } from "@pixelwright/pixels";

const SIGNATURE = "qoif";
const HEADER_BYTES = 14;
const END_MARK = "\0\0\0\0\0\0\0\x01";
const SRGB = 0;
const RGB = 3;
const RGBA = 4;

/** The first four are the top two bits of a chunk, and the last two are whole bytes. */
const TAG = { index: 0x00, difference: 0x40, luma: 0x80, run: 0xc0, rgb: 0xfe, rgba: 0xff };
const TAG_MASK = 0xc0;
const LONGEST_RUN = 62;
const SEEN_PIXELS = 64;
/** Differences are stored with these added, which makes them positive. */
const BIAS = { small: 2, green: 32, fromGreen: 8 };

type Pixel = readonly [red: number, green: number, blue: number, alpha: number];

const FIRST_PIXEL: Pixel = [0, 0, 0, 255];

const noneSeen = (): Pixel[] => Array(SEEN_PIXELS).fill([0, 0, 0, 0]);
const slotOf = ([red, green, blue, alpha]: Pixel): number =>
  (red * 3 + green * 5 + blue * 7 + alpha * 11) % SEEN_PIXELS;
const isSame = (a: Pixel, b: Pixel): boolean => a.every((sample, channel) => sample === b[channel]);
const toSignedByte = (value: number): number => (value << 24) >> 24;
const fits = (difference: number, bias: number): boolean => difference >= -bias && difference < bias;

function shifted([red, green, blue, alpha]: Pixel, dRed: number, dGreen: number, dBlue: number): Pixel {
  return [(red + dRed) & 0xff, (green + dGreen) & 0xff, (blue + dBlue) & 0xff, alpha];
}

/** The pixel that a chunk gives. For a run, that is the last one again. */
function decodeChunk(first: number, data: ByteReader, last: Pixel, seen: readonly Pixel[]): Pixel {
  if (first >= TAG.rgb) return [data.u8(), data.u8(), data.u8(), first === TAG.rgba ? data.u8() : last[3]];
  const value = first & ~TAG_MASK;
  switch (first & TAG_MASK) {
    case TAG.index:
      return seen[value];
    case TAG.difference:
      return shifted(last, (value >> 4) - BIAS.small, ((value >> 2) & 3) - BIAS.small, (value & 3) - BIAS.small);
    case TAG.luma: {
      const dGreen = value - BIAS.green;
      const others = data.u8();
      const base = dGreen - BIAS.fromGreen;
      return shifted(last, base + (others >> 4), dGreen, base + (others & 0xf));
    }
    default:
      return last;
  }
}

/** One pass over the pixels. A `ByteReader` throws `truncated` at its end, so no loop can outrun the file. */
function rowDecoder(data: ByteReader, channels: number): RowFiller {
  const seen = noneSeen();
  let pixel = FIRST_PIXEL;
  let repeats = 0;
  return (row) => {
    for (let at = 0; at < row.length; at += channels) {
      if (repeats > 0) {
        repeats--;
      } else {
        const first = data.u8();
        pixel = decodeChunk(first, data, pixel, seen);
        seen[slotOf(pixel)] = pixel;
        if (first >= TAG.run && first < TAG.rgb) repeats = first - TAG.run;
      }
      for (let channel = 0; channel < channels; channel++) row[at + channel] = pixel[channel];
    }
  };
}

/** The shortest chunk for a pixel that differs from the last. */
function encodeChunk(pixel: Pixel, last: Pixel, seen: readonly Pixel[]): readonly number[] {
  if (isSame(pixel, seen[slotOf(pixel)])) return [TAG.index | slotOf(pixel)];
  if (pixel[3] !== last[3]) return [TAG.rgba, ...pixel];
  const differences = pixel.map((sample, channel) => toSignedByte(sample - last[channel]));
  if (differences.every((difference) => fits(difference, BIAS.small))) {
    const [red, green, blue] = differences.map((difference) => difference + BIAS.small);
    return [TAG.difference | (red << 4) | (green << 2) | blue];
  }
  const [, dGreen] = differences;
  const [red, , blue] = differences.map((difference) => difference - dGreen);
  if (fits(dGreen, BIAS.green) && fits(red, BIAS.fromGreen) && fits(blue, BIAS.fromGreen)) {
    return [TAG.luma | (dGreen + BIAS.green), ((red + BIAS.fromGreen) << 4) | (blue + BIAS.fromGreen)];
  }
  return [TAG.rgb, ...pixel.slice(0, RGB)];
}

function pixelAt(row: Samples, at: number, channels: number): Pixel {
  return [row[at], row[at + 1], row[at + 2], channels === RGBA ? row[at + 3] : FIRST_PIXEL[3]];
}

const coder: Coder = {
  async *read(source) {
    const header = new ByteReader(await source.read(0, HEADER_BYTES));
    if (header.latin1(SIGNATURE.length) !== SIGNATURE) throw corrupt(`expected the signature "${SIGNATURE}"`);
    const [width, height, channels] = [header.u32(), header.u32(), header.u8()];
    if (channels !== RGB && channels !== RGBA) throw corrupt(`expected 3 or 4 channels, found ${channels}`);
    const shape = { width, height, layout: { model: "rgb", sample: "u8", alpha: channels === RGBA } } as const;
    const bands = bandsFromRows(shape, async () => {
      const chunks = await source.read(HEADER_BYTES, Math.max(0, source.size - HEADER_BYTES - END_MARK.length));
      return rowDecoder(new ByteReader(chunks), channels);
    });
    yield new Image({ ...shape, bands });
  },

  async write([original], sink, context) {
    const image = await conform(original, { models: ["rgb"], samples: ["u8"], alpha: true }, context);
    const out = new ByteWriter().latin1(SIGNATURE).u32(image.width).u32(image.height).u8(image.channels).u8(SRGB);
    const seen = noneSeen();
    let last = FIRST_PIXEL;
    let run = 0;
    const endRun = (): void => {
      if (run > 0) out.u8(TAG.run | (run - 1));
      run = 0;
    };
    for await (const row of rowsOf(image)) {
      for (let at = 0; at < row.length; at += image.channels) {
        const pixel = pixelAt(row, at, image.channels);
        if (isSame(pixel, last)) {
          if (++run === LONGEST_RUN) endRun();
          continue;
        }
        endRun();
        out.bytes(encodeChunk(pixel, last, seen));
        seen[slotOf(pixel)] = pixel;
        last = pixel;
      }
      await sink.write(out.toBytes());
      out.clear();
    }
    endRun();
    await sink.write(out.latin1(END_MARK).toBytes());
  },
};

export default coder;
