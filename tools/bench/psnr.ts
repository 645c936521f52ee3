import { readFileSync } from "node:fs";
import { loadSharp } from "./peers.js";
import { parsePpm, type Raster } from "./ppm.js";

const PEAK = 255;
const DECIBELS_PER_DECADE = 10;

/** Over grey, so that an error in alpha counts and a hidden colour does not. */
async function decode(file: string): Promise<Raster> {
  const bytes = readFileSync(file);
  const ppm = parsePpm(bytes);
  if (ppm) return ppm;
  const flat = loadSharp()(bytes).flatten({ background: "gray" }).toColourspace("srgb");
  const { data, info } = await flat.raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

/** In decibels. It is undefined when the sizes differ. */
export async function psnr(file: string, reference: string): Promise<number | undefined> {
  const [found, ideal] = [await decode(file), await decode(reference)];
  if (found.width !== ideal.width || found.height !== ideal.height) return undefined;
  let squares = 0;
  for (let at = 0; at < ideal.data.length; at++) squares += (found.data[at] - ideal.data[at]) ** 2;
  return DECIBELS_PER_DECADE * Math.log10((PEAK ** 2 * ideal.data.length) / squares);
}
