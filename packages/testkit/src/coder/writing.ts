import assert from "node:assert/strict";
import type { Image, JsonObject, Layout } from "@pixelwright/core";
import { convertLayout, directLayout, flatten, fromSamples } from "@pixelwright/pixels";
import { nameOf } from "../pictures.js";
import { largestDifference, psnr, type Raster, samplesOf } from "../raster.js";
import { about } from "../runner.js";
import type { Subject } from "./subject.js";

const WHITE = { red: 1, green: 1, blue: 1, alpha: 1 };
const FINEST_COMPARED_DEPTH = 16;
/** Rounding alone stays within one step. Changing the model or weighting by alpha rounds twice more. */
const STEPS = { sameLayout: 1, otherwise: 2.5 };

/** Samples from 0 to 1, with colours weighted by alpha, since a format need not keep what cannot be seen. */
async function visibleSamples(image: Image, layout: Layout): Promise<number[]> {
  const converted = convertLayout(convertLayout(image, { sample: "f32" }), layout);
  const { channels } = converted;
  const samples = await samplesOf(converted);
  if (!layout.alpha) return samples;
  return samples.map((sample, at) => {
    const alphaAt = at - (at % channels) + channels - 1;
    return at === alphaAt ? sample : sample * samples[alphaAt];
  });
}

async function assertLooksLike(frame: Raster, picture: Image, { options }: Subject): Promise<void> {
  const [size, wantedSize] = [frame, picture].map(({ width, height }) => `${width}x${height}`);
  assert.equal(size, wantedSize, `expected ${wantedSize} back, found ${size}`);
  const stored = directLayout({ layout: frame.layout, palette: frame.palette });
  const isInkFromLight = stored.model === "cmyk" && picture.layout.model !== "cmyk";
  const layout: Layout = { model: isInkFromLight ? "rgb" : stored.model, sample: "f32", alpha: stored.alpha };
  const expected = await visibleSamples(stored.alpha ? picture : flatten(picture, WHITE), layout);
  const found = await visibleSamples(fromSamples(frame, frame.samples), layout);
  if (options.lossy !== undefined) {
    const decibels = psnr(found, expected, 1);
    assert(decibels >= options.lossy, `expected a PSNR of ${options.lossy} dB, found ${decibels.toFixed(1)}`);
    return;
  }
  const depth = Math.min(frame.depth, picture.depth, FINEST_COMPARED_DEPTH);
  const isPlain = stored.model === picture.layout.model && !picture.layout.alpha;
  const allowed = options.content === "bilevel" || depth === 1 ? 0.5 : STEPS[isPlain ? "sameLayout" : "otherwise"];
  const steps = largestDifference(found, expected) * (2 ** depth - 1);
  assert(steps < allowed, `it came back as ${nameOf(frame.layout)}, off by ${steps.toFixed(1)} steps of ${depth} bits`);
}

/** Writes the pictures, and where the format can be read, compares them with what comes back. */
function roundTrip(subject: Subject, pictures: readonly Image[], variant?: JsonObject): Promise<readonly Raster[]> {
  const [{ width, height, layout }] = pictures;
  const label = `${width}x${height} ${nameOf(layout)}${variant ? ` with ${JSON.stringify(variant)}` : ""}`;
  return about(label, async () => {
    const file = await subject.write(pictures, variant);
    assert(file.bytes.length > 0, "nothing was written");
    if (!subject.readsItsOwnFiles) return [];
    const { frames, warnings } = await subject.read(file);
    assert.deepEqual(warnings, [], `reading it back warned: ${warnings[0]}`);
    assert.equal(frames.length, pictures.length, `expected ${pictures.length} frames back, found ${frames.length}`);
    for (const [index, frame] of frames.entries()) await assertLooksLike(frame, pictures[index], subject);
    return frames;
  });
}

export async function checkLayouts(subject: Subject): Promise<void> {
  const { keeps = [], variants = [] } = subject.options;
  for (const layout of new Set([...subject.layouts, ...keeps])) {
    const [frame] = await roundTrip(subject, [subject.picture({ layout })]);
    if (!keeps.includes(layout)) continue;
    assert.equal(nameOf(frame.layout), layout, `expected ${layout} back, found ${nameOf(frame.layout)}`);
  }
  for (const variant of variants) {
    for (const layout of subject.typicalLayouts) await roundTrip(subject, [subject.picture({ layout })], variant);
  }
}

export async function checkSizes(subject: Subject): Promise<void> {
  for (const variant of [undefined, ...(subject.options.variants ?? [])]) {
    for (const [width, height] of subject.sizes)
      await roundTrip(subject, [subject.picture({ width, height })], variant);
  }
}

export async function checkFrames(subject: Subject): Promise<void> {
  const pictures = [0, 1, 2].map((seed) => subject.picture({ seed }));
  await roundTrip(subject, pictures);
}
