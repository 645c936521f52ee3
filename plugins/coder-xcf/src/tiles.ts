// "The Hierarchy structure", whose first level holds a layer's pixels in tiles.
import { Deflate } from "@pixelwright/compress";
import { ByteReader, type Context, corrupt, type Size, unsupported } from "@pixelwright/core";
import { type Document, readPointer } from "./document.js";

const TILE_SIDE = 64;
const COMPRESSION = { none: 0, runLength: 1, zlib: 2 };
/** The first two start a run and the others literals. A long one has its length in the next two bytes. */
const OPCODE = { longRun: 127, longLiteral: 128, literalBase: 256 };
const SIZE_BYTES = 8;

/** Gives rows of stored bytes, and keeps one row of tiles decoded. */
export class TileRows {
  readonly #document: Document;
  readonly #size: Size;
  readonly #pixelBytes: number;
  readonly #offsets: number[] = [];
  readonly #context: Context;
  #strip = { top: -1, bytes: new Uint8Array() };

  constructor(document: Document, hierarchy: number, size: Size, pixelBytes: number, context: Context) {
    const reader = new ByteReader(document.bytes).seek(hierarchy);
    const [width, height, stated] = [reader.u32(), reader.u32(), reader.u32()];
    if (width !== size.width || height !== size.height || stated !== pixelBytes) {
      throw corrupt(
        `expected ${size.width}x${size.height} pixels of ${pixelBytes} bytes, found ${width}x${height} of ${stated}`,
      );
    }
    reader.seek(readPointer(reader, document) + SIZE_BYTES);
    const count = Math.ceil(width / TILE_SIDE) * Math.ceil(height / TILE_SIDE);
    // A layer that was never painted on may have no tiles.
    while (this.#offsets.length <= count) {
      const offset = readPointer(reader, document);
      if (offset === 0) break;
      this.#offsets.push(offset);
    }
    if (this.#offsets.length > 0 && this.#offsets.length < count) {
      throw corrupt(`expected ${count} tiles, found ${this.#offsets.length}`);
    }
    this.#document = document;
    this.#size = size;
    this.#pixelBytes = pixelBytes;
    this.#context = context;
  }

  async row(y: number): Promise<Uint8Array> {
    const top = y - (y % TILE_SIDE);
    if (top !== this.#strip.top) this.#strip = { top, bytes: await this.#readStrip(top) };
    const rowBytes = this.#size.width * this.#pixelBytes;
    const row = this.#strip.bytes.subarray((y - top) * rowBytes, (y - top + 1) * rowBytes);
    if (y === this.#size.height - 1) this.#strip = { top: -1, bytes: new Uint8Array() };
    return row;
  }

  async #readStrip(top: number): Promise<Uint8Array<ArrayBuffer>> {
    const { width, height } = this.#size;
    const rows = Math.min(TILE_SIDE, height - top);
    const across = Math.ceil(width / TILE_SIDE);
    this.#context.limits.check("memory", rows * width * this.#pixelBytes);
    const strip = new Uint8Array(rows * width * this.#pixelBytes);
    for (let column = 0; column < across && this.#offsets.length > 0; column++) {
      const tileRowBytes = Math.min(TILE_SIDE, width - column * TILE_SIDE) * this.#pixelBytes;
      const tile = await this.#readTile((top / TILE_SIDE) * across + column, rows * tileRowBytes);
      for (let row = 0; row < rows; row++) {
        strip.set(
          tile.subarray(row * tileRowBytes, (row + 1) * tileRowBytes),
          (row * width + column * TILE_SIDE) * this.#pixelBytes,
        );
      }
    }
    await this.#context.pause();
    return strip;
  }

  async #readTile(index: number, length: number): Promise<Uint8Array> {
    const { bytes, compression } = this.#document;
    const reader = new ByteReader(bytes).seek(this.#offsets[index]);
    if (compression === COMPRESSION.none) return reader.bytes(length);
    if (compression === COMPRESSION.runLength) return decodeRuns(reader, length, this.#pixelBytes);
    if (compression !== COMPRESSION.zlib) throw unsupported(`expected a compression from 0 to 2, found ${compression}`);
    const deflate = await this.#context.use(Deflate);
    const tile = await deflate.inflate(bytes.subarray(reader.position, this.#offsets[index + 1]), { limit: length });
    if (tile.length < length) throw corrupt(`expected a tile of ${length} bytes, found ${tile.length}`);
    return tile;
  }
}

/** The first byte of every pixel is coded, then the second, and so on. */
function decodeRuns(reader: ByteReader, length: number, pixelBytes: number): Uint8Array {
  const tile = new Uint8Array(length);
  for (let first = 0; first < pixelBytes; first++) {
    for (let out = first; out < length; ) {
      const opcode = reader.u8();
      const end = out + countOf(opcode, reader) * pixelBytes;
      if (end === out) throw corrupt("expected a run of one byte or more, found an empty one");
      if (end > length + first) throw corrupt("a run goes past the end of its tile");
      const repeated = opcode <= OPCODE.longRun ? reader.u8() : undefined;
      for (; out < end; out += pixelBytes) tile[out] = repeated ?? reader.u8();
    }
  }
  return tile;
}

function countOf(opcode: number, reader: ByteReader): number {
  if (opcode === OPCODE.longRun || opcode === OPCODE.longLiteral) return reader.u16();
  return opcode < OPCODE.longRun ? opcode + 1 : OPCODE.literalBase - opcode;
}
