import { type Levels, type Region, type Row, samplesOf } from "../memory.js";
import type { Strip, StripComponent } from "../strip.js";
import { BLOCK_LENGTH, BLOCK_SIDE } from "../syntax/block.js";
import type { Frame } from "../syntax/frame.js";
import type { QuantizationTable } from "../syntax/quantization.js";
import type { BlockRow, DecodingStages, Rounding } from "./stages.js";

export interface PlaneOptions {
  readonly frame: Frame;
  readonly strip: Strip;
  readonly stages: DecodingStages;
  /** The side, in pixels of the output, of a block that is not subsampled. */
  readonly side: number;
  readonly interpolate: boolean;
}

/** Interpolation reaches one row into the strip before. */
const STRIPS_KEPT = 2;
const NARROWEST_INTERPOLATED = 3;
// In sixteenths, and the last in quarters. They are libjpeg's, so that the samples are the same.
const ROUNDING_BOTH_WAYS: Rounding = [8, 7];
const ROUNDING_ACROSS: Rounding = [4, 8];
const ROUNDING_DOWN: Rounding = [1, 2];

/** The samples from one row to the next, in every plane. */
export const strideOf = ({ strip, side }: PlaneOptions): number =>
  strip.mcusAcross * strip.largest.horizontal * side + BLOCK_SIDE;

/** One component's samples, from the inverse DCT to rows at the size of the output. */
export class Plane {
  /** The side of a decoded block. When shrinking, a subsampled component shrinks less and may need no upsampling. */
  readonly side: number;
  /** Whether a row of the output may need the row of samples below. */
  readonly looksDown: boolean;
  readonly #options: PlaneOptions;
  readonly #component: StripComponent;
  readonly #quantization: Region<Int16Array>;
  readonly #inverseDct: (blocks: BlockRow) => void;
  readonly #samples: Region<Levels>;
  readonly #upsampled: Region<Levels>;
  readonly #stride: number;
  readonly #width: number;
  readonly #height: number;
  /** Pixels of the output for each sample. */
  readonly #across: number;
  readonly #down: number;
  readonly #interpolates: boolean;

  constructor(component: StripComponent, quantization: QuantizationTable, options: PlaneOptions) {
    const { frame, strip, stages } = options;
    let side = options.side;
    let across = strip.largest.horizontal / component.horizontal;
    let down = strip.largest.vertical / component.vertical;
    while (side * 2 <= BLOCK_SIDE && across % 2 === 0 && down % 2 === 0) {
      side *= 2;
      across /= 2;
      down /= 2;
    }
    this.side = side;
    this.#options = options;
    this.#component = component;
    this.#inverseDct = stages.inverseDct(side);
    this.#across = across;
    this.#down = down;
    this.#width = Math.ceil((frame.width * options.side) / (BLOCK_SIDE * across));
    this.#height = Math.ceil((frame.height * options.side) / (BLOCK_SIDE * down));
    this.#interpolates =
      options.interpolate &&
      options.side > 1 &&
      (down === 1 || down === 2) &&
      (across === 1 || (across === 2 && this.#width >= NARROWEST_INTERPOLATED));
    this.looksDown = this.#interpolates && down > 1;
    this.#stride = strideOf(options);
    this.#samples = stages.allocateSamples(this.#stride * component.vertical * side * STRIPS_KEPT);
    this.#upsampled = stages.allocateSamples(this.#stride * strip.largest.vertical * options.side);
    this.#quantization = stages.allocate(Int16Array, BLOCK_LENGTH);
    this.#quantization.view.set(quantization);
  }

  /** Turns this component's coefficients into the samples of the strip numbered `index`. */
  transform(index: number): void {
    const { strip } = this.#options;
    const { vertical, blocksAcross, start } = this.#component;
    for (let row = 0; row < vertical; row++) {
      this.#inverseDct({
        coefficients: strip.coefficients,
        start: start + row * blocksAcross * BLOCK_LENGTH,
        count: blocksAcross,
        quantization: this.#quantization,
        target: this.#stored((index * vertical + row) * this.side),
        stride: this.#stride,
      });
    }
  }

  /** The samples for `count` rows of the output from row `first`, which all lie in one strip. */
  rows(first: number, count: number): Row {
    if (this.#across === 1 && this.#down === 1) return this.#stored(first);
    const region = this.#upsampled;
    for (let row = 0; row < count; row++) this.#upsample(first + row, { region, start: row * this.#stride });
    return { region, start: 0 };
  }

  #upsample(y: number, target: Row): void {
    const { stages } = this.#options;
    const nearest = Math.floor(y / this.#down);
    const near = this.#stored(nearest);
    if (!this.#interpolates) {
      this.#repeat(near, target);
      return;
    }
    if (this.#down === 1) {
      stages.blendAndWiden(near, near, target, this.#width, ROUNDING_ACROSS);
      return;
    }
    const far = this.#stored(y % 2 === 0 ? Math.max(0, nearest - 1) : Math.min(this.#height - 1, nearest + 1));
    if (this.#across === 1) stages.blendRows(near, far, target, this.#width, ROUNDING_DOWN[y % 2]);
    else stages.blendAndWiden(near, far, target, this.#width, ROUNDING_BOTH_WAYS);
  }

  #stored(row: number): Row {
    const rowsKept = this.#component.vertical * this.side * STRIPS_KEPT;
    return { region: this.#samples, start: (row % rowsKept) * this.#stride };
  }

  #repeat(source: Row, target: Row): void {
    const [samples, repeated] = [source, target].map(samplesOf);
    const across = this.#across;
    const width = this.#width * across;
    for (let x = 0; x < width; x++) repeated[x] = samples[Math.floor(x / across)];
  }
}
