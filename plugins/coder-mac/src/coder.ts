// A version and the brush patterns, and then a page in PackBits, where 1 is black (Apple Technical Note PT24).
import { PackBitsDecoder, transformChunks } from "@pixelwright/compress";
import { ByteReader, type ByteSource, type Coder, corrupt, Image } from "@pixelwright/core";
import { bandsOfStream } from "@pixelwright/pixels";

const PAGE = { width: 576, height: 720, layout: { model: "gray", sample: "u8", alpha: false } } as const;
const HEADER_BYTES = 512;
const MAC_BINARY_BYTES = 128;
const LATEST_VERSION = 3;

/** MacBinary starts with a zero and the length of a name, where a bare file has the two high bytes of its version. */
async function dataFork(source: ByteSource): Promise<ByteSource> {
  const [first, nameLength] = await source.read(0, 2);
  return first === 0 && nameLength > 0 ? source.slice(MAC_BINARY_BYTES) : source;
}

const coder: Coder = {
  async *read(file) {
    const source = await dataFork(file);
    const version = new ByteReader(await source.read(0, HEADER_BYTES)).u32();
    if (version > LATEST_VERSION) {
      throw corrupt(`expected a MacPaint version up to ${LATEST_VERSION}, found ${version}`);
    }
    const rows = (): AsyncIterable<Uint8Array> => transformChunks(new PackBitsDecoder(), source.chunks(HEADER_BYTES));
    const bands = bandsOfStream(rows, PAGE, { bits: 1, inverted: true });
    yield new Image({ ...PAGE, depth: 1, bands }).withMetadata({ compression: "RLE" });
  },
};

export default coder;
