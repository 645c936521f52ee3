// Inputs are made with sharp, so that no figure rests on a file that Pixelwright wrote for itself.
import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { loadSharp, type Untyped } from "./peers.js";
import { clouds, ellipse } from "./pictures.js";
import { formatPpm } from "./ppm.js";
import type { Sources } from "./scenario.js";

const PHOTO = { width: 2725, height: 2225, channels: 3 };
const ALPHA = { width: 2048, height: 1536, channels: 3 };
const PHOTO_QUALITY = 85;
const MEGAPIXEL = 1e6;

/** A file in the run's folder, written by `make` the first time it is asked for. */
export async function made(
  { folder }: Pick<Sources, "folder">,
  name: string,
  make: (file: string, sharp: Untyped) => Promise<unknown>,
): Promise<string> {
  const file = path.join(folder, name);
  if (!existsSync(file)) await make(file, loadSharp());
  return file;
}

/** The given pictures, or made-up ones in their place. */
export async function sourcesIn(folder: string, given: { photo?: string; alpha?: string }): Promise<Sources> {
  const makePhoto = async (file: string, sharp: Untyped): Promise<unknown> =>
    sharp(await clouds(PHOTO, sharp), { raw: PHOTO })
      .jpeg({ quality: PHOTO_QUALITY })
      .toFile(file);
  const makeAlpha = async (file: string, sharp: Untyped): Promise<unknown> =>
    sharp(await clouds(ALPHA, sharp), { raw: ALPHA })
      .composite([{ input: ellipse(ALPHA), blend: "dest-in" }])
      .toFile(file);
  return {
    folder,
    photo: given.photo ?? (await made({ folder }, "photo.jpg", makePhoto)),
    alpha: given.alpha ?? (await made({ folder }, "alpha.png", makeAlpha)),
  };
}

export function photoAsPpm(sources: Sources): Promise<string> {
  return made(sources, "photo.ppm", async (file, sharp) => {
    const { data, info } = await sharp(sources.photo).raw().toBuffer({ resolveWithObject: true });
    writeFileSync(file, formatPpm({ ...info, data }));
  });
}

/** A square JPEG of that many megapixels, tiled with the photo so that its detail stays the same. */
export function photoOfSize(sources: Sources, megapixels: number): Promise<string> {
  const side = Math.round(Math.sqrt(megapixels * MEGAPIXEL));
  return made(sources, `photo-${megapixels}mp.jpg`, async (file, sharp) => {
    const { width, height } = await sharp(sources.photo).metadata();
    const corner = { left: 0, top: 0, width: Math.min(width, side), height: Math.min(height, side) };
    const rest = { right: side - corner.width, bottom: side - corner.height, extendWith: "repeat" };
    await sharp(sources.photo).extract(corner).extend(rest).jpeg({ quality: PHOTO_QUALITY }).toFile(file);
  });
}
