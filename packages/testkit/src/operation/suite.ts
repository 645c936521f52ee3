import assert from "node:assert/strict";
import {
  createPixelwright,
  type Image,
  type Operation,
  type Pipeline,
  PixelwrightError,
  type Plugin,
  type Results,
  type Settings,
} from "@pixelwright/core";
import { checkOperations } from "../declarations.js";
import { inLentBands, LAYOUTS, type LayoutName, makePicture, type PictureOptions } from "../pictures.js";
import { isStartOf, type Raster, rastersOf, rastersReadTwice, sameSamples } from "../raster.js";
import { about, declareCheck, type TestFunction } from "../runner.js";

type Chain = Pipeline<Results>;

/** The first argument of the chained method, or a function that calls the method itself. */
export type OperationCase = string | number | boolean | object | undefined | ((chain: Chain, picture: Image) => Chain);

export interface OperationOptions {
  /** The layouts to try. The default is all twenty. */
  readonly layouts?: readonly LayoutName[];
  /** Settings in force. `seed` is set already, so that random effects repeat. */
  readonly settings?: Settings;
  /** How many pictures the operation gets. The default is one, or two where it takes the whole list. */
  readonly frames?: number;
  /** The default is 19x11. */
  readonly size?: readonly [number, number];
}

export interface OperationsOptions extends OperationOptions {
  /** Other plugins that this one needs. */
  readonly with?: readonly Plugin[];
  /** The calls to try, by operation. One that is not listed is called with no arguments. */
  readonly cases?: Readonly<Record<string, readonly OperationCase[]>>;
  /** Options for single operations, by name. False leaves an operation out. */
  readonly operations?: Readonly<Record<string, OperationOptions | false>>;
}

/** Runs one case on pictures whose bands have `bandRows` rows. */
type Trial = (picture: PictureOptions, bandRows: number, collect?: typeof rastersOf) => Promise<Raster[]>;

const TALLEST_BAND = 64;
const UNEVEN_BAND_ROWS = 4;
const THIN_SIZES = [
  [1, 1],
  [1, 5],
  [5, 1],
] as const;

function trialOf(plugins: readonly Plugin[], name: string, call: OperationCase, options: OperationOptions): Trial {
  const { read } = createPixelwright(plugins);
  const [width, height] = options.size ?? [];
  return async (picture, bandRows, collect = rastersOf) => {
    const originals = Array.from({ length: options.frames ?? 1 }, (_, seed) =>
      makePicture({ width, height, seed, ...picture }),
    );
    const inputs = originals.map((original) => inLentBands(original, bandRows));
    const start = read(inputs).set({ seed: 1, ...options.settings });
    const chain: Chain = typeof call === "function" ? call(start, originals[0]) : start.operate(name, call);
    const frames = await chain.withImages(collect);
    for (const [index, { palette, metadata }] of inputs.entries()) {
      assert(!palette || sameSamples(palette, originals[index].palette ?? palette), "the input's palette was changed");
      assert.equal(metadata.attributes.size + metadata.profiles.size, 0, "the input's metadata was changed");
    }
    return frames;
  };
}

async function checkLayouts(trial: Trial, layouts: readonly LayoutName[]): Promise<void> {
  for (const layout of layouts) await about(layout, () => trial({ layout }, UNEVEN_BAND_ROWS, rastersReadTwice));
}

/** The first and the last layout, and the commonest, which is the likeliest to have a path of its own. */
function someOf(layouts: readonly LayoutName[]): LayoutName[] {
  return layouts.filter((layout, index) => layout === "rgb8" || index === 0 || index === layouts.length - 1);
}

async function checkBandSizes(trial: Trial, layouts: readonly LayoutName[]): Promise<void> {
  for (const layout of someOf(layouts)) {
    const whole = await trial({ layout }, TALLEST_BAND);
    for (const rows of [1, UNEVEN_BAND_ROWS]) {
      assert(isStartOf(whole, await trial({ layout }, rows)), `${layout}: bands of ${rows} rows give another result`);
    }
  }
}

/** Arguments may make no sense for so small a picture, and then a `usage` error is the right answer. */
async function checkThinPictures(trial: Trial, layouts: readonly LayoutName[]): Promise<void> {
  const allowUsage = (error: unknown): void => {
    if (!(error instanceof PixelwrightError && error.code === "usage")) throw error;
  };
  for (const layout of someOf(layouts)) {
    for (const [width, height] of THIN_SIZES) {
      const picture = { layout, width, height };
      await about(`${width}x${height} ${layout}`, () => trial(picture, 1, rastersReadTwice).catch(allowUsage));
    }
  }
}

const CHECKS = {
  "works on every layout and leaves its input alone": checkLayouts,
  "does not depend on the size of bands": checkBandSizes,
  "works on pictures one pixel across": checkThinPictures,
};

const usualFrames = ({ applyToAll }: Operation): number => (applyToAll ? 2 : 1);

/** Declares the tests that every operation must pass, for each of the plugin's operations. */
export function testOperations(test: TestFunction, plugin: Plugin, options: OperationsOptions = {}): void {
  const { with: companions = [], cases = {}, operations: byOperation = {}, ...shared } = options;
  const declared = plugin.operations ?? {};
  const stray = Object.keys({ ...cases, ...byOperation }).find((name) => !Object.hasOwn(declared, name));
  assert(stray === undefined, `there are options for ${stray}, which is not an operation of ${plugin.name}`);
  declareCheck(test, `${plugin.name}: the operations are well declared`, () => checkOperations(plugin));

  for (const [name, operation] of Object.entries(declared)) {
    if (byOperation[name] === false) continue;
    const own: OperationOptions = { frames: usualFrames(operation), ...shared, ...byOperation[name] };
    const layouts = own.layouts ?? (Object.keys(LAYOUTS) as LayoutName[]);
    for (const [title, check] of Object.entries(CHECKS)) {
      declareCheck(test, `${name}: ${title}`, async () => {
        for (const [index, call] of (cases[name] ?? [undefined]).entries()) {
          await about(`case ${index}`, () => check(trialOf([...companions, plugin], name, call, own), layouts));
        }
      });
    }
  }
}
