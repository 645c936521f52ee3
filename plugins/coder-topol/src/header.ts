import { ByteReader, ByteWriter, corrupt, type Size, unsupported } from "@pixelwright/core";

export const HEADER_BYTES = 512;
const NAME_BYTES = 20;
const FIRST_PRINTABLE = 0x20;
const TILED_VERSION = 2;
const OFFSETS = { version: 30, tiling: 76, tileCompression: 88 };

export interface Kind {
  readonly model: "gray" | "palette" | "rgb";
  /** Of a whole pixel. */
  readonly bits: number;
}

/** In the order of their codes. */
const KINDS: readonly Kind[] = [
  { model: "gray", bits: 1 },
  { model: "gray", bits: 8 },
  { model: "palette", bits: 8 },
  { model: "gray", bits: 4 },
  { model: "palette", bits: 4 },
  { model: "rgb", bits: 24 },
  { model: "gray", bits: 16 },
  { model: "gray", bits: 32 },
];

export interface Header extends Size, Kind {
  /** The size of a tile, and where the list of the tiles' offsets is. Without it, the rows follow the header. */
  readonly tiling?: Size & { readonly listOffset: number };
}

export function parseHeader(bytes: Uint8Array): Header {
  const reader = new ByteReader(bytes, "little");
  if (reader.bytes(NAME_BYTES).some((byte) => byte < FIRST_PRINTABLE)) {
    throw corrupt("expected a TopoL raster to start with its name");
  }
  const [height, width, code] = [reader.u16(), reader.u16(), reader.u16()];
  const [version, compression] = [reader.seek(OFFSETS.version).u16(), reader.u16()];
  if (code >= KINDS.length) throw corrupt(`expected a kind of raster below ${KINDS.length}, found ${code}`);
  if (version > TILED_VERSION) throw unsupported(`cannot read a TopoL raster of version ${version}`);
  const isTiled = version === TILED_VERSION;
  if ((version > 0 && compression !== 0) || (isTiled && bytes[OFFSETS.tileCompression] !== 0)) {
    throw unsupported("cannot read a compressed TopoL raster");
  }
  if (!isTiled) return { width, height, ...KINDS[code] };
  const tiling = { width: reader.seek(OFFSETS.tiling).u16(), height: reader.u16(), listOffset: reader.u32() };
  if (tiling.width * tiling.height === 0) {
    throw corrupt(`expected tiles of at least 1x1, found ${tiling.width}x${tiling.height}`);
  }
  return { width, height, ...KINDS[code], tiling };
}

/** Version 0, with a blank name and no place on a map. */
export function encodeHeader({ width, height, model, bits }: Header): Uint8Array {
  const code = KINDS.findIndex((kind) => kind.model === model && kind.bits === bits);
  const header = new ByteWriter("little").latin1(" ".repeat(NAME_BYTES)).u16(height).u16(width).u16(code);
  return header.fill(HEADER_BYTES - header.length).toBytes();
}
