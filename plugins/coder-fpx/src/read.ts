import {
  ByteReader,
  type ByteSource,
  type Context,
  corrupt,
  Image,
  type Layout,
  type Resolution,
  type Samples,
  type Size,
  settings,
  unsupported,
} from "@pixelwright/core";
import { divideByAlpha } from "@pixelwright/pixels";
import { CompoundFile } from "./compound-file/read.js";
import { PropertySet } from "./property-set.js";
import {
  CONTENTS,
  INCHES_IN_UNIT,
  LEVEL,
  levelProperty,
  NAME,
  OPACITY_CHANNEL,
  resolutionName,
  SPACE,
  TILE_SIDE,
  UNCALIBRATED_FLAG,
} from "./structure.js";
import { Subimage } from "./tiles.js";

const MOST_LEVELS = 256;
const MOST_CHANNELS = 4;
const SINGLE_PRECISION_DIGITS = 6;

interface Colors {
  readonly layout: Layout;
  readonly colorspace: string | undefined;
  /** For each of the layout's channels, its place in a stored pixel. */
  readonly places: readonly number[];
}

export async function readImage(source: ByteSource, context: Context): Promise<Image> {
  const file = await CompoundFile.open(source);
  const candidates = [...file.list(file.root).filter(({ name }) => name === NAME.store), file.root];
  const store = candidates.find((storage) => file.list(storage).some(({ name }) => name === NAME.contents));
  if (!store) throw unsupported("the compound file holds no FlashPix image; it may be an office document");
  const contents = new PropertySet(await file.stream(store, NAME.contents).all());
  const level = chooseLevel(contents, context);
  const storage = file.find(store, resolutionName(level));
  const subimage = new Subimage(
    await file.stream(storage, NAME.header).all(),
    file.stream(storage, NAME.data),
    contents,
  );
  const { layout, colorspace, places } = readColors(contents.blob(levelProperty(level, LEVEL.color)));
  if (places.length !== subimage.channels) {
    throw corrupt(`expected ${places.length} channels in the tiles, found ${subimage.channels}`);
  }
  const { width, height } = subimage;
  const metadata = { colorspace, resolution: resolutionOf(contents, subimage) };
  return new Image({ width, height, layout, metadata, bands: () => bandsOf(subimage, places, layout.alpha, context) });
}

/** The smallest resolution that is as large as the `size` setting, and otherwise the largest. */
function chooseLevel(contents: PropertySet, context: Context): number {
  const count = contents.number(CONTENTS.levelCount) ?? 0;
  if (count < 1 || count > MOST_LEVELS) throw corrupt(`expected 1 to ${MOST_LEVELS} resolutions, found ${count}`);
  const wanted = context.setting(settings.size);
  const side = (level: number, field: number): number => contents.number(levelProperty(level, field)) ?? 0;
  for (let level = 0; wanted && level < count; level++) {
    if (side(level, LEVEL.width) >= (wanted.width ?? 1) && side(level, LEVEL.height) >= (wanted.height ?? 1)) {
      return level;
    }
  }
  return count - 1;
}

function readColors(blob: Uint8Array): Colors {
  const reader = new ByteReader(blob, "little");
  const [, count] = [reader.u32(), reader.u32()];
  if (count < 1 || count > MOST_CHANNELS) throw corrupt(`expected 1 to ${MOST_CHANNELS} channels, found ${count}`);
  const channels = Array.from({ length: count }, () => ({
    id: reader.u16(),
    space: reader.u16() & ~UNCALIBRATED_FLAG,
  }));
  const ids = channels.map(({ id }) => id);
  const space = channels.find(({ id }) => id !== OPACITY_CHANNEL)?.space;
  const isGray = space === SPACE.monochrome;
  const alpha = ids.includes(OPACITY_CHANNEL);
  const colorIds = isGray ? [0] : [0, 1, 2];
  const wantedIds = alpha ? [...colorIds, OPACITY_CHANNEL] : colorIds;
  const places = wantedIds.map((id) => ids.indexOf(id));
  if (!(isGray || space === SPACE.rgb || space === SPACE.photoYcc) || places.includes(-1)) {
    throw unsupported("only monochrome, RGB and PhotoYCC channels are supported, with or without opacity");
  }
  const layout = { model: isGray ? "gray" : "rgb", sample: "u8", alpha } as const;
  return { layout, places, colorspace: space === SPACE.photoYcc ? "YCC" : undefined };
}

function resolutionOf(contents: PropertySet, { width, height }: Size): Resolution | undefined {
  const inches = INCHES_IN_UNIT[contents.number(CONTENTS.displayUnit) ?? 0];
  const x = width / (inches * (contents.number(CONTENTS.displayWidth) ?? 0));
  const y = height / (inches * (contents.number(CONTENTS.displayHeight) ?? 0));
  const isUsable = [x, y].every((value) => Number.isFinite(value) && value > 0);
  // The sizes are single-precision numbers, whose noise would show.
  const rounded = (value: number): number => Number(value.toPrecision(SINGLE_PRECISION_DIGITS));
  return isUsable ? { x: rounded(x), y: rounded(y), unit: "inch" } : undefined;
}

async function* bandsOf(
  subimage: Subimage,
  places: readonly number[],
  alpha: boolean,
  context: Context,
): AsyncGenerator<Samples> {
  const { width, height, channels } = subimage;
  const band = new Uint8Array(width * Math.min(TILE_SIDE, height) * channels);
  let index = 0;
  for (let top = 0; top < height; top += TILE_SIDE) {
    const rows = Math.min(TILE_SIDE, height - top);
    for (let left = 0; left < width; left += TILE_SIDE) {
      const tile = await subimage.readTile(index++, context);
      const length = Math.min(TILE_SIDE, width - left) * channels;
      for (let y = 0; y < rows; y++) {
        const row = tile.subarray(y * TILE_SIDE * channels).subarray(0, length);
        copyInOrder(row, band.subarray((y * width + left) * channels), places);
      }
    }
    const filled = band.subarray(0, rows * width * channels);
    // FlashPix stores colours multiplied by their opacity.
    if (alpha) divideByAlpha(filled, channels);
    yield filled;
  }
}

function copyInOrder(source: Uint8Array, target: Uint8Array, places: readonly number[]): void {
  for (const [channel, place] of places.entries()) {
    for (let at = 0; at < source.length; at += places.length) target[at + channel] = source[at + place];
  }
}
