// A header, and then runs: a count, and either a grey or blue, green and red.
import { PacketCodec, transformChunks } from "@pixelwright/compress";
import { ByteReader, type Coder, type ColorModel, corrupt, Image, SAMPLE_BITS } from "@pixelwright/core";
import { bandsOfStream } from "@pixelwright/pixels";

const HEADER_BYTES = 10;
const ORIGIN_BYTES = 4;
const LONGEST_RUN = 255;
const MODELS: Readonly<Record<number, ColorModel | undefined>> = { 8: "gray", 24: "rgb" };

class RunDecoder extends PacketCodec {
  readonly #pixelBytes: number;

  constructor(pixelBytes: number) {
    super(LONGEST_RUN * pixelBytes);
    this.#pixelBytes = pixelBytes;
  }

  protected packet(input: Uint8Array, at: number): number {
    if (at + this.#pixelBytes >= input.length) return 0;
    this.repeat(input, at + 1, this.#pixelBytes, input[at]);
    return 1 + this.#pixelBytes;
  }
}

const coder: Coder = {
  async *read(source, context) {
    const header = new ByteReader(await source.read(0, HEADER_BYTES));
    const [width, height, bits] = [header.u16(), header.u16(), header.skip(ORIGIN_BYTES).u16()];
    const model = MODELS[bits];
    if (!model) throw corrupt(`expected 8 or 24 bits for a pixel, found ${bits}`);
    context.limits.checkSize(width, height);
    const shape = { width, height, layout: { model, sample: "u8", alpha: false } } as const;
    const open = (): AsyncIterable<Uint8Array> =>
      transformChunks(new RunDecoder(bits / SAMPLE_BITS.u8), source.chunks(HEADER_BYTES));
    const bands = bandsOfStream(open, shape, { bits: SAMPLE_BITS.u8, bgr: true });
    yield new Image({ ...shape, bands, metadata: { compression: "RLE" } });
  },
};

export default coder;
