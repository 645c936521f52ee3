// The headers and trailers of zlib (RFC 1950) and gzip (RFC 1952).
import { ByteReader, ByteWriter, corrupt, hasSignature } from "@pixelwright/core";
import { adler32 } from "../checksums.js";
import type { DeflateEngine, DeflateWrapper } from "./service.js";

/** Gives exactly that many of the next bytes. */
type Take = (length: number) => Promise<Uint8Array>;

const METHOD_DEFLATE = 8;
const ZLIB = { header: 0x789c, bytes: 2, methodMask: 0x0f, dictionaryFlag: 0x20, divisor: 31 };
const GZIP = { signature: "\x1f\x8b\x08", bytes: 10, flagsAt: 3, unknownSystem: 255, fieldBytes: 2 };
const GZIP_FLAG = { headerCrc: 2, extra: 4, name: 8, comment: 16 };

export const startsGzipMember = (bytes: Uint8Array): boolean => bytes[0] === GZIP.signature.charCodeAt(0);

export function headerOf(wrapper: DeflateWrapper): Uint8Array {
  const header = new ByteWriter();
  if (wrapper === "zlib") header.u16(ZLIB.header);
  if (wrapper === "gzip") {
    header.latin1(GZIP.signature);
    header.fill(GZIP.bytes - header.length - 1).u8(GZIP.unknownSystem);
  }
  return header.toBytes();
}

export async function skipHeader(wrapper: DeflateWrapper, take: Take): Promise<void> {
  if (wrapper === "gzip") await skipGzipHeader(take);
  if (wrapper !== "zlib") return;
  const header = await take(ZLIB.bytes);
  const [method, flags] = header;
  const isDeflate = (method & ZLIB.methodMask) === METHOD_DEFLATE && !(flags & ZLIB.dictionaryFlag);
  if (!isDeflate || new ByteReader(header).u16() % ZLIB.divisor !== 0) throw corrupt("expected a zlib header");
}

async function skipGzipHeader(take: Take): Promise<void> {
  const header = await take(GZIP.bytes);
  if (!hasSignature(header, GZIP.signature)) throw corrupt("expected a gzip header");
  const flags = header[GZIP.flagsAt];
  if (flags & GZIP_FLAG.extra) await take(new ByteReader(await take(GZIP.fieldBytes), "little").u16());
  for (const text of [GZIP_FLAG.name, GZIP_FLAG.comment]) {
    let inText = (flags & text) !== 0;
    while (inText) inText = (await take(1))[0] !== 0;
  }
  if (flags & GZIP_FLAG.headerCrc) await take(GZIP.fieldBytes);
}

type Checksums = Pick<DeflateEngine, "adler32" | "crc32">;

/** Sums up the uncompressed bytes as a wrapper's trailer does. */
export class Trailer {
  readonly #wrapper: DeflateWrapper;
  readonly #checksums: Checksums;
  #sum: number;
  #length = 0;

  constructor(wrapper: DeflateWrapper, checksums: Checksums) {
    this.#wrapper = wrapper;
    this.#checksums = checksums;
    this.#sum = wrapper === "zlib" ? 1 : 0;
  }

  add(bytes: Uint8Array): void {
    if (this.#wrapper === "zlib") this.#sum = (this.#checksums.adler32 ?? adler32)(bytes, this.#sum);
    if (this.#wrapper === "gzip") this.#sum = this.#checksums.crc32(bytes, this.#sum);
    this.#length += bytes.length;
  }

  toBytes(): Uint8Array {
    if (this.#wrapper === "raw") return new Uint8Array();
    if (this.#wrapper === "zlib") return new ByteWriter().u32(this.#sum).toBytes();
    return new ByteWriter("little").u32(this.#sum).u32(this.#length).toBytes();
  }
}
