import {
  ByteReader,
  ByteSource,
  type Context,
  concatBytes,
  corrupt,
  encodeLatin1,
  unsupported,
} from "@pixelwright/core";
import { convertLayout, fillWithPixel, readAll } from "@pixelwright/pixels";
import { type PropertySet, STREAM_HEADER_BYTES } from "./property-set.js";
import { COMPRESSION, jpegTablesProperty, TILE_ENTRY_BYTES, TILE_SIDE } from "./structure.js";

const MARKER_BYTES = 2;
const START_OF_IMAGE = "\xff\xd8";
/** Adobe's marker, which says whether three components are YCbCr (1) or to be left alone (0). */
const ADOBE_MARKER = "\xff\xee\0\x0eAdobe\0\x64\0\0\0\0";

/** One resolution of the picture. */
export class Subimage {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly #table: ByteReader;
  readonly #data: ByteSource;
  readonly #contents: PropertySet;

  constructor(header: Uint8Array, data: ByteSource, contents: PropertySet) {
    const reader = new ByteReader(header, "little").skip(STREAM_HEADER_BYTES);
    const [, width, height, count, tileWidth, tileHeight, channels, tableOffset] = Array.from({ length: 8 }, () =>
      reader.u32(),
    );
    if (tileWidth !== TILE_SIDE || tileHeight !== TILE_SIDE) {
      throw unsupported(`expected tiles of ${TILE_SIDE}x${TILE_SIDE}, found ${tileWidth}x${tileHeight}`);
    }
    const needed = Math.ceil(width / TILE_SIDE) * Math.ceil(height / TILE_SIDE);
    if (count !== needed) throw corrupt(`expected ${needed} tiles, found ${count}`);
    this.width = width;
    this.height = height;
    this.channels = channels;
    this.#table = new ByteReader(
      reader.seek(STREAM_HEADER_BYTES + tableOffset).bytes(count * TILE_ENTRY_BYTES),
      "little",
    );
    this.#data = data.slice(STREAM_HEADER_BYTES);
    this.#contents = contents;
  }

  /** The samples of a whole tile, even at the picture's edge. */
  async readTile(index: number, context: Context): Promise<Uint8Array> {
    const entry = this.#table.seek(index * TILE_ENTRY_BYTES);
    const [offset, length, compression, details] = [entry.u32(), entry.u32(), entry.u32(), entry.bytes(4)];
    const tileBytes = TILE_SIDE * TILE_SIDE * this.channels;
    if (compression === COMPRESSION.none) return this.#data.read(offset, tileBytes);
    if (compression === COMPRESSION.jpeg) return this.#decode(await this.#data.read(offset, length), details, context);
    if (compression !== COMPRESSION.oneColor) throw unsupported(`FlashPix compression ${compression} is not supported`);
    const tile = new Uint8Array(tileBytes);
    fillWithPixel(tile, details.subarray(0, this.channels));
    return tile;
  }

  async #decode(data: Uint8Array, [, , converted, tablesIndex]: Uint8Array, context: Context): Promise<Uint8Array> {
    if (this.channels % 2 === 0) throw unsupported("JPEG tiles with an opacity channel are not supported");
    // Shared tables are a JPEG file with no picture.
    const tables = tablesIndex === 0 ? new Uint8Array() : this.#contents.blob(jpegTablesProperty(tablesIndex));
    const jpeg = concatBytes([
      encodeLatin1(START_OF_IMAGE + ADOBE_MARKER),
      Uint8Array.of(converted === 0 ? 0 : 1),
      tables.subarray(MARKER_BYTES, -MARKER_BYTES),
      data.subarray(MARKER_BYTES),
    ]);
    const [tile] = await context
      .with({ size: undefined })
      .decode(ByteSource.of(this.#data.name, jpeg), { format: "JPEG" });
    if (tile.width !== TILE_SIDE || tile.height !== TILE_SIDE) {
      throw corrupt(`expected a JPEG tile of ${TILE_SIDE}x${TILE_SIDE}, found ${tile.width}x${tile.height}`);
    }
    const model = this.channels === 1 ? "gray" : "rgb";
    return (await readAll(convertLayout(tile, { model, sample: "u8" }), context)) as Uint8Array;
  }
}
