import {
  ByteReader,
  type ByteSource,
  type Context,
  corrupt,
  hasSignature,
  Image,
  type Size,
  settings,
  unsupported,
  usage,
} from "@pixelwright/core";
import { bandsFromRows } from "@pixelwright/pixels";
import { ATTRIBUTES_OFFSET, LEVEL, PLAIN_SECTORS, plainLength, SECTOR_BYTES, SIGNATURE, sizeOf } from "./image-pack.js";
import { decodeRow, toneCurve } from "./photo-ycc.js";
import { createPlanes, doubled, mapPlanes, type Planes, storedRuns, walkOf } from "./planes.js";
import { addResiduals } from "./residuals.js";

const LAYOUT = { model: "rgb", sample: "u8", alpha: false } as const;
const TURNS_MASK = 3;
const OVERVIEW = { signature: "PCD_OPA", countOffset: 10, attributesOffset: 12, firstSector: 5 };
const FOUR_BASE = { tableSector: 388, dataSector: 389 };
/** Counted from the first sector after the data of 4Base. */
const SIXTEEN_BASE = { tableSector: 12, dataSector: 14 };

/** In an image pack a frame's number is a resolution. In an overview pack it is a thumbnail, from 0. */
export async function* readImages(
  source: ByteSource,
  context: Context,
  format: string,
  frames?: readonly number[],
): AsyncGenerator<Image> {
  const header = await source.read(0, 2 * SECTOR_BYTES);
  if (hasSignature(header, OVERVIEW.signature)) {
    yield* readOverview(source, header, format, frames);
    return;
  }
  if (!hasSignature(header, SIGNATURE.text, SIGNATURE.offset)) {
    throw corrupt(`expected "${SIGNATURE.text}" at byte ${SIGNATURE.offset}, found other data`);
  }
  for (const frame of frames ?? [levelForSize(context)]) {
    const level = Math.max(LEVEL.baseBy16, frame);
    expectLevel(source, level);
    const load = (): Promise<Planes> => readLevel(source, level, context);
    yield imageOf(sizeOf(level), header[ATTRIBUTES_OFFSET] & TURNS_MASK, format, load);
  }
}

function* readOverview(
  source: ByteSource,
  header: Uint8Array,
  format: string,
  frames?: readonly number[],
): Generator<Image> {
  const count = new ByteReader(header).seek(OVERVIEW.countOffset).u16();
  const size = sizeOf(LEVEL.baseBy16);
  const chosen = frames?.filter((frame) => frame < count) ?? [...Array(count).keys()];
  if (frames && chosen.length === 0) throw usage(`expected a frame from 0 to ${count - 1}, found ${frames[0]}`);
  for (const frame of chosen) {
    const offset = OVERVIEW.firstSector * SECTOR_BYTES + frame * plainLength(size);
    source.expect(offset, plainLength(size));
    const turns = header[OVERVIEW.attributesOffset + frame] & TURNS_MASK;
    yield imageOf(size, turns, format, () => readPlain(source, offset, size));
  }
}

/** The smallest resolution that is as large as the `size` setting. */
function levelForSize(context: Context): number {
  const wanted = context.setting(settings.size);
  if (!wanted) return LEVEL.base;
  const suffices = (level: number): boolean =>
    sizeOf(level).width >= (wanted.width ?? 0) && sizeOf(level).height >= (wanted.height ?? 0);
  return Object.values(LEVEL).find(suffices) ?? LEVEL.sixteenBase;
}

function expectLevel(source: ByteSource, level: number): void {
  if (level > LEVEL.sixteenBase) {
    throw unsupported(`expected a resolution from 1 to 5, found ${level}; 64Base extensions are not supported`);
  }
  const plain = Math.min(level, LEVEL.base);
  source.expect(PLAIN_SECTORS[plain] * SECTOR_BYTES, plainLength(sizeOf(plain)));
  if (level > plain && source.size <= FOUR_BASE.dataSector * SECTOR_BYTES) {
    throw unsupported(`the file has no resolution above 768x512, and ${sizeOf(level).width} columns were asked for`);
  }
}

async function readPlain(source: ByteSource, offset: number, size: Size): Promise<Planes> {
  const reader = new ByteReader(await source.read(offset, plainLength(size)));
  const planes = createPlanes(size);
  for (const run of storedRuns(planes)) run.set(reader.bytes(run.length));
  return planes;
}

async function readLevel(source: ByteSource, level: number, context: Context): Promise<Planes> {
  const plain = Math.min(level, LEVEL.base);
  const base = await readPlain(source, PLAIN_SECTORS[plain] * SECTOR_BYTES, sizeOf(plain));
  if (level === plain) return base;
  const file = await source.all();
  const from = (sector: number): Uint8Array => file.subarray(sector * SECTOR_BYTES);
  const four = mapPlanes(base, doubled);
  const length = await addResiduals([four[0]], from(FOUR_BASE.tableSector), from(FOUR_BASE.dataSector), context);
  if (level === LEVEL.fourBase) return four;
  const end = FOUR_BASE.dataSector + Math.ceil(length / SECTOR_BYTES);
  const sixteen = mapPlanes(four, doubled);
  await addResiduals(sixteen, from(end + SIXTEEN_BASE.tableSector), from(end + SIXTEEN_BASE.dataSector), context);
  return sixteen;
}

function imageOf(stored: Size, turns: number, format: string, load: () => Promise<Planes>): Image {
  const size = turns % 2 === 0 ? stored : { width: stored.height, height: stored.width };
  const shape = { ...size, layout: LAYOUT };
  const { start, across, down } = walkOf(stored, turns);
  const bands = bandsFromRows(shape, async () => {
    const [luma, blue, red] = await load();
    const planes: Planes = [luma, doubled(blue), doubled(red)];
    const curve = toneCurve(format);
    return (row, y) => decodeRow(planes, start + y * down, across, curve, row);
  });
  return new Image({ ...shape, bands });
}
