// A header, a table of zoom levels, and for each level a table of tiles, which are JPEG files less their first marker.
import { ByteReader, ByteSource, type Coder, concatBytes, corrupt, unsupported } from "@pixelwright/core";

const HEADER_BYTES: Readonly<Record<number, number | undefined>> = { 3: 48, 4: 52 };
const LEVEL_COUNT_AT = 24;
const MOST_LEVELS = 20;
/** Room for all the levels, with their copyright notices. */
const LONGEST_HEAD = 64 * 1024;
const TILE_BYTES = 28;
const NO_TILE = 0xffffffff;
const DEGREES_PER_UNIT = 180 / 0x7fffffff;
const START_OF_IMAGE = Uint8Array.of(0xff, 0xd8);

interface Level {
  readonly tileCount: number;
  readonly offset: number;
}

function readLevels(head: ByteReader): Level[] {
  const version = head.u32();
  const headerBytes = HEADER_BYTES[version];
  if (headerBytes === undefined) throw unsupported(`expected JNX of version 3 or 4, found ${version}`);
  const count = head.seek(LEVEL_COUNT_AT).u32();
  if (count > MOST_LEVELS) throw corrupt(`expected at most ${MOST_LEVELS} zoom levels, found ${count}`);
  head.seek(headerBytes);
  return Array.from({ length: count }, () => {
    const level = { tileCount: head.u32(), offset: head.u32() };
    head.skip(4); // The scale
    if (version > 3) skipNotice(head);
    return level;
  });
}

/** A word of unknown use, and then text that ends with a zero. */
function skipNotice(head: ByteReader): void {
  head.skip(4);
  let byte = head.u8();
  while (byte !== 0) byte = head.u8();
}

/** Latitude and longitude, in degrees. */
const readCorner = (tile: ByteReader): string => `${tile.i32() * DEGREES_PER_UNIT};${tile.i32() * DEGREES_PER_UNIT}`;

function withStartOfImage(rest: ByteSource): ByteSource {
  const added = START_OF_IMAGE.length;
  return new ByteSource(rest.name, added + rest.size, async (offset, length) => {
    const start = START_OF_IMAGE.subarray(offset, offset + length);
    return concatBytes([start, await rest.read(Math.max(0, offset - added), length - start.length)]);
  });
}

const coder: Coder = {
  async *read(source, context) {
    for (const { tileCount, offset } of readLevels(new ByteReader(await source.peek(0, LONGEST_HEAD), "little"))) {
      const tiles = new ByteReader(await source.read(offset, tileCount * TILE_BYTES), "little");
      while (tiles.remaining > 0) {
        const corners = { "jnx:northeast": readCorner(tiles), "jnx:southwest": readCorner(tiles) };
        const [length, start] = [tiles.skip(4).u32(), tiles.u32()]; // After the width and height
        if (start === NO_TILE) continue;
        const [image] = await context.decode(withStartOfImage(source.slice(start, length)), { format: "JPEG" });
        const attributes = new Map([...image.metadata.attributes, ...Object.entries(corners)]);
        yield image.withMetadata({ attributes, scene: undefined });
      }
    }
  },
};

export default coder;
