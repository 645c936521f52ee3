import {
  type ByteSink,
  ByteWriter,
  type Context,
  type Image,
  type Layout,
  MemorySink,
  settings,
} from "@pixelwright/core";
import { type Board, conform, fromSamples, toRequestedType } from "@pixelwright/pixels";
import { type Node, writeCompoundFile } from "./compound-file/write.js";
import { encodePropertySet, type Property, STREAM_HEADER_BYTES, streamHeader, TYPE } from "./property-set.js";
import { pyramidOf, tilesOf } from "./pyramid.js";
import {
  COMPRESSION,
  CONTENTS,
  classId,
  LEVEL,
  levelProperty,
  NAME,
  OPACITY_CHANNEL,
  resolutionName,
  SPACE,
  SUBIMAGE_HEADER_BYTES,
  TILE_ENTRY_BYTES,
  TILE_SIDE,
} from "./structure.js";
import { viewOf } from "./view.js";

const CLASS = { resolution: 0x56616100, contents: 0x56616400, header: 0x00010000, data: 0x00010100 };
const BYTE_SAMPLES = 0x11;
/** The width of the filter that made a resolution from the one above. */
const DECIMATION = { none: 0, pairs: 2 };
const CENTIMETERS = 2;
/** Interleaved and with tables of its own; in colour, as YCbCr with halved chroma. */
const JPEG_DETAILS = { gray: [0, 0x11, 0, 0], rgb: [0, 0x22, 1, 0] };

export async function writeImage(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const asked = context.setting(settings.compress) ?? "None";
  if (asked !== "JPEG" && asked !== "None") context.warn(`FPX has no ${asked} compression, so none is used`);
  const asJpeg = asked === "JPEG";
  const accepted = { models: ["rgb", "gray"], samples: ["u8"], alpha: !asJpeg } as const;
  const image = await conform(await toRequestedType(original, context), accepted, context);
  const levels = await pyramidOf(image, context);
  const children: Node[] = [{ name: NAME.contents, data: contentsOf(image, levels) }];
  for (const [level, board] of levels.entries()) {
    const streams = await subimageOf(board, image.layout, asJpeg, context);
    children.push({ name: resolutionName(level), classId: classId(CLASS.resolution), children: streams });
  }
  await writeCompoundFile(viewOf(children, image), sink);
}

function contentsOf({ width, height, layout, channels, metadata }: Image, levels: readonly Board[]): Uint8Array {
  const properties: Property[] = [
    [CONTENTS.levelCount, TYPE.u32, levels.length],
    [CONTENTS.width, TYPE.u32, width],
    [CONTENTS.height, TYPE.u32, height],
  ];
  const { resolution } = metadata;
  if (resolution && resolution.unit !== "none") {
    properties.push(
      [CONTENTS.displayHeight, TYPE.f32, height / resolution.y],
      [CONTENTS.displayWidth, TYPE.f32, width / resolution.x],
      [CONTENTS.displayUnit, TYPE.u32, resolution.unit === "inch" ? 0 : CENTIMETERS],
    );
  }
  const color = new ByteWriter("little").u32(1).u32(channels);
  for (let channel = 0; channel < channels; channel++) {
    color.u16(layout.alpha && channel === channels - 1 ? OPACITY_CHANNEL : channel);
    color.u16(layout.model === "gray" ? SPACE.monochrome : SPACE.rgb);
  }
  for (const [level, board] of levels.entries()) {
    properties.push(
      [levelProperty(level, LEVEL.width), TYPE.u32, board.width],
      [levelProperty(level, LEVEL.height), TYPE.u32, board.height],
      [levelProperty(level, LEVEL.color), TYPE.blob, color.toBytes()],
      [levelProperty(level, LEVEL.numberFormat), TYPE.u32List, [BYTE_SAMPLES]],
      [
        levelProperty(level, LEVEL.decimation),
        TYPE.i32,
        board.width === width && board.height === height ? DECIMATION.none : DECIMATION.pairs,
      ],
    );
  }
  return encodePropertySet(classId(CLASS.contents), properties);
}

async function subimageOf(board: Board, layout: Layout, asJpeg: boolean, context: Context): Promise<Node[]> {
  const data = streamHeader(classId(CLASS.data));
  const table = new ByteWriter("little");
  for (const tile of tilesOf(board)) {
    const stored = asJpeg ? await jpegOf(tile, layout, context) : tile;
    table.u32(data.length - STREAM_HEADER_BYTES).u32(stored.length);
    if (asJpeg) table.u32(COMPRESSION.jpeg).bytes(layout.model === "gray" ? JPEG_DETAILS.gray : JPEG_DETAILS.rgb);
    else table.u32(COMPRESSION.none).u32(0);
    data.bytes(stored);
    await context.pause();
  }
  const header = streamHeader(classId(CLASS.header)).u32(SUBIMAGE_HEADER_BYTES).u32(board.width).u32(board.height);
  header
    .u32(table.length / TILE_ENTRY_BYTES)
    .u32(TILE_SIDE)
    .u32(TILE_SIDE)
    .u32(board.channels);
  header.u32(SUBIMAGE_HEADER_BYTES).u32(TILE_ENTRY_BYTES).bytes(table.toBytes());
  return [
    { name: NAME.header, data: header.toBytes() },
    { name: NAME.data, data: data.toBytes() },
  ];
}

async function jpegOf(tile: Uint8Array, layout: Layout, context: Context): Promise<Uint8Array> {
  const sink = new MemorySink();
  const sampling = layout.model === "gray" ? "1x1" : "2x2";
  const baseline = context.with({ "sampling-factor": sampling, interlace: undefined, type: undefined });
  await baseline.encode([fromSamples({ width: TILE_SIDE, height: TILE_SIDE, layout }, tile)], sink, "JPEG");
  return sink.take();
}
