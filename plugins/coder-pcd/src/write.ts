import { type ByteSink, type Context, encodeLatin1, type Image, type Size, settings } from "@pixelwright/core";
import { colorToPixel, conform, rowsOf } from "@pixelwright/pixels";
import { ATTRIBUTES_OFFSET, LEVEL, PLAIN_SECTORS, plainLength, SECTOR_BYTES, SIGNATURE, sizeOf } from "./image-pack.js";
import { encodeRow } from "./photo-ycc.js";
import { createPlane, halved, mapPlanes, type Plane, type Planes, storedRuns, walkOf } from "./planes.js";

const BASE = sizeOf(LEVEL.base);
const ACCEPTED = { models: ["rgb"], samples: ["u8"], alpha: false } as const;
const SPECIFICATION_VERSION = 6;
/** The first sector starts with these words, each a byte four times over. */
const OPENING = [
  0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 14, 0, 0, 1, 5, 0, 0, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1,
];
const WORD_BYTES = 4;

/** Writes the three plain resolutions. The picture is shrunk to fit the largest, and centred on the border colour. */
export async function writeImagePack(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const turns = original.height > original.width ? 1 : 0;
  const file = new Uint8Array((PLAIN_SECTORS[LEVEL.base] + 1) * SECTOR_BYTES + plainLength(BASE));
  for (const [index, byte] of OPENING.entries()) file.fill(byte, index * WORD_BYTES, (index + 1) * WORD_BYTES);
  file.set([...encodeLatin1(SIGNATURE.text), SPECIFICATION_VERSION], SIGNATURE.offset);
  file[ATTRIBUTES_OFFSET] = turns;
  const [luma, blue, red] = await framed(original, turns, context);
  let planes: Planes = [luma, halved(blue), halved(red)];
  for (let level: number = LEVEL.base; level >= LEVEL.baseBy16; level--) {
    let at = PLAIN_SECTORS[level] * SECTOR_BYTES;
    for (const run of storedRuns(planes)) {
      file.set(run, at);
      at += run.length;
    }
    planes = mapPlanes(planes, halved);
  }
  await sink.write(file);
}

async function framed(original: Image, turns: number, context: Context): Promise<Planes> {
  const frame = turns === 0 ? BASE : { width: BASE.height, height: BASE.width };
  const image = await conform(await shrunk(original, frame, context), ACCEPTED, context);
  const fullPlane = (): Plane => createPlane(BASE.width, BASE.height);
  const planes: Planes = [fullPlane(), fullPlane(), fullPlane()];
  const border = colorToPixel(context.setting(settings.borderColor), image.layout);
  encodeRow(planes, 0, 1, border);
  for (const { samples } of planes) samples.fill(samples[0]);
  const { start, across, down } = walkOf(BASE, turns);
  const left = (frame.width - image.width) >> 1;
  let y = (frame.height - image.height) >> 1;
  for await (const row of rowsOf(image)) encodeRow(planes, start + y++ * down + left * across, across, row);
  return planes;
}

async function shrunk(image: Image, frame: Size, context: Context): Promise<Image> {
  if (image.width <= frame.width && image.height <= frame.height) return image;
  const [smaller] = await context.operate("resize", image, { geometry: `${frame.width}x${frame.height}` });
  return smaller;
}
