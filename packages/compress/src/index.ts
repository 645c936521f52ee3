export { adler32, crc32 } from "./checksums.js";
export { ChunkReader, type Chunks } from "./chunk-reader.js";
export {
  createDeflate,
  Deflate,
  type DeflateEngine,
  type DeflateOptions,
  type DeflateStrategy,
  type DeflateWrapper,
  type InflateOptions,
} from "./deflate/service.js";
