import type { Context, Samples, SampleType } from "@pixelwright/core";
import { type BandKernel, defineBandKernel } from "../bands/band-kernel.js";
import type { RowWindow } from "../bands/window.js";
import { samplesWithin } from "../samples.js";

/** One row of each image, cut to the region. The arrays are lent. */
export interface IteratedRow<Values> {
  /** The first image's samples, or its indexes if it has a palette. */
  readonly samples: Samples;
  /** The matching rows of the other images, which are only read. */
  readonly others: readonly Samples[];
  /** The row's number in the first image. */
  readonly y: number;
  readonly values: Values;
}

export type RowVisitor<Values = undefined> = (row: IteratedRow<Values>) => void;

/** Where one image's row lies in a packed row, which holds the rows of all side by side, as bytes. */
export interface Field {
  readonly sample: SampleType;
  readonly byteOffset: number;
  readonly length: number;
}

export interface PackedValues<Values> {
  readonly fields: readonly Field[];
  readonly firstRow: number;
  readonly values: Values;
}

export type RowKernel<Values> = BandKernel<RowWindow, PackedValues<Values>>;

export function fieldOf(packed: Samples, rowStart: number, { sample, byteOffset, length }: Field): Samples {
  return samplesWithin(packed, sample, rowStart + byteOffset, length);
}

/** A visitor that several threads may run at once, on rows in any order. List it in the plugin's `provides`. */
export function defineRowKernel<Values>(name: string, visit: RowVisitor<Values>): RowKernel<Values> {
  return defineBandKernel(name, async ({ source, target, top, rows, values: packed }, context: Context) => {
    const { fields, firstRow, values } = packed;
    target.set(source.samples);
    for (let row = 0; row < rows; row++) {
      const [samples, ...others] = fields.map((field) => fieldOf(target, row * source.stride, field));
      visit({ samples, others, y: firstRow + top + row, values });
      await context.pause();
    }
  });
}
