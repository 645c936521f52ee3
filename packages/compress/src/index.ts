export { Ascii85Decoder, Ascii85Encoder } from "./ascii85.js";
export { type BitOrder, BitReader, BitWriter, reverseBits } from "./bits.js";
export { type Box, findBox, makeBox, readBoxes } from "./boxes.js";
export { bzip2Decoder, bzip2Encoder } from "./bzip2/load.js";
export { CcittDecoder, type CcittDecoderOptions } from "./ccitt/decoder.js";
export { CcittEncoder, type CcittEncoderOptions } from "./ccitt/encoder.js";
export type { CcittOptions } from "./ccitt/line.js";
export { adler32, crc32 } from "./checksums.js";
export { ChunkReader, type Chunks } from "./chunk-reader.js";
export { type Codec, transformBytes, transformChunks, transformInto } from "./codec.js";
export { BoundedInflater } from "./deflate/bounded.js";
export {
  createDeflate,
  Deflate,
  type DeflateEngine,
  type DeflateOptions,
  type DeflateStrategy,
  type DeflateWrapper,
  type InflateOptions,
} from "./deflate/service.js";
export { LzwDecoder } from "./lzw/decoder.js";
export type { LzwOptions } from "./lzw/dialect.js";
export { LzwEncoder } from "./lzw/encoder.js";
export { type LzwKernel, leaseLzwKernel } from "./lzw/kernel.js";
export { UnixCompressDecoder, UnixCompressEncoder } from "./lzw/unix.js";
export { PackBitsDecoder, PackBitsEncoder, type PackBitsOptions } from "./packbits.js";
export { literalLengthAt, PacketCodec, runLengthAt } from "./packets.js";
export { type QmStates, qmStates } from "./qm-states.js";
export { RunLengthDecoder, RunLengthEncoder, type RunLengthOptions } from "./run-length.js";
