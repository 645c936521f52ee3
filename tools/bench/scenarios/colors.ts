// Colour reduction beside pngquant, which must be installed.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { made } from "../inputs.js";
import { loadPixelwright, loadSharp } from "../peers.js";
import { duration } from "../report.js";
import type { Probe, Sources } from "../scenario.js";

const SIZE = { width: 768, height: 512 };
const CLUSTERS = 64;
const ITERATIONS = 20;
const PALETTE_SIZES = [16, 64, 256];
const ROUNDS = 5;
const PEAK = 255;
const DECIBELS_PER_DECADE = 10;

const smallPhoto = async (sources: Sources): Promise<string[]> => [
  await made(sources, "small.png", (file, sharp) => sharp(sources.photo).resize(SIZE).toFile(file)),
];

const pngquant = (input: string, colors: number): Buffer =>
  execFileSync("pngquant", ["--nofs", String(colors), "-"], { input: readFileSync(input) });

/** The PSNR of a PNG against the input. */
async function fidelity(input: string, png: Uint8Array): Promise<number> {
  const samplesOf = (file: string | Uint8Array): Promise<Buffer> => loadSharp()(file).removeAlpha().raw().toBuffer();
  const [original, reduced] = [await samplesOf(input), await samplesOf(png)];
  const squares = original.reduce((sum, value, at) => sum + (value - reduced[at]) ** 2, 0);
  return DECIBELS_PER_DECADE * Math.log10((PEAK * PEAK * original.length) / squares);
}

async function besidePngquant(input: string, png: Uint8Array, colors: number): Promise<string> {
  const [ours, theirs] = [await fidelity(input, png), await fidelity(input, pngquant(input, colors))];
  return `${ours.toFixed(2)} dB (pngquant ${theirs.toFixed(2)})`;
}

async function palettes([input]: readonly string[]): Promise<string> {
  const { read } = await loadPixelwright();
  const figures: string[] = [];
  for (const colors of PALETTE_SIZES) {
    figures.push(
      await besidePngquant(input, await read(input).colors(colors, { dither: false }).toBuffer("png"), colors),
    );
  }
  return figures.join(", ");
}

async function kmns([input]: readonly string[]): Promise<string> {
  const { read } = await loadPixelwright();
  const compress = (): Promise<Buffer> => read(input).toBuffer("kmns", { k: CLUSTERS, maxIterations: ITERATIONS });
  let best = Number.POSITIVE_INFINITY;
  for (let round = 0; round < ROUNDS; round++) {
    const started = performance.now();
    await compress();
    best = Math.min(best, performance.now() - started);
  }
  return `${duration(best)}, ${await besidePngquant(input, await read(await compress()).toBuffer("png"), CLUSTERS)}`;
}

async function akmn([input]: readonly string[]): Promise<string> {
  const { read } = await loadPixelwright();
  const theirs = pngquant(input, CLUSTERS);
  const ours = await read(input).toBuffer("akmn", { psnr: await fidelity(input, theirs) });
  return `${(ours.length / theirs.length).toFixed(2)} of the size, ${await besidePngquant(input, await read(ours).toBuffer("png"), CLUSTERS)}`;
}

export const COLORS: readonly Probe[] = [
  {
    name: "colors/palette",
    title: `\`+dither -colors\` ${PALETTE_SIZES.join(", ")}, 768x512`,
    goal: "Within 0.1 dB",
    inputs: smallPhoto,
    measure: palettes,
  },
  {
    name: "colors/kmns",
    title: `KMNS, k = ${CLUSTERS}, ${ITERATIONS} iterations`,
    goal: "Under 300 ms",
    inputs: smallPhoto,
    measure: kmns,
  },
  {
    name: "colors/akmn",
    title: "AKMN at the fidelity of pngquant's PNG",
    goal: "Smaller",
    inputs: smallPhoto,
    measure: akmn,
  },
];
