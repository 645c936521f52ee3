import type { ByteSource, Context } from "@pixelwright/core";
import { blockSmoothing } from "../settings.js";
import type { Strip } from "../strip.js";
import type { Frame } from "../syntax/frame.js";
import { CodedData } from "./coded-data.js";
import { ScanReader } from "./scan-reader.js";
import type { LocatedScan, Scans } from "./scans.js";
import { lacksLowFrequencies, Smoother } from "./smoothing.js";
import type { DecodingStages } from "./stages.js";

interface Parts extends Scans {
  readonly source: ByteSource;
  readonly frame: Frame;
  readonly strip: Strip;
  readonly stages: DecodingStages;
  /** The side to which each component's blocks are decoded. */
  readonly sides: readonly number[];
  warn(message: string): void;
}

/** Fills the strip with the coefficients of the one numbered `index`. They must be asked for in order. */
export type StripReader = (index: number) => Promise<void>;

async function readerOf(scans: readonly LocatedScan[], parts: Parts): Promise<StripReader> {
  const { source, frame, strip, stages, sides, warn } = parts;
  // Few files need it, and it brings in another package.
  const arithmetic = frame.arithmetic ? await import("./arithmetic/decoder.js") : undefined;
  // A block that becomes one sample needs only its DC coefficient.
  const needed = scans.filter(({ first, components }) => first === 0 || sides[components[0].index] > 1);
  const readers = needed.map((scan) => {
    const data = new CodedData(source, scan.offset, stages);
    const decoder = arithmetic
      ? new arithmetic.ArithmeticDecoder(scan, strip, data)
      : stages.huffmanDecoder(scan, strip, data, sides);
    return { scan, reader: new ScanReader({ scan, data, decoder, warn, blocksInMcu: strip.slotsOf(scan).length }) };
  });
  return async (index) => {
    strip.coefficients.view.fill(0);
    for (const { scan, reader } of readers) await reader.read(strip.runsOf(scan, index), index === strip.count - 1);
  };
}

export async function openStrips(parts: Parts, context: Context): Promise<StripReader> {
  const { scans, components, strip } = parts;
  const read = await readerOf(scans, parts);
  if (!context.setting(blockSmoothing) || !components.some(lacksLowFrequencies)) return read;

  const smoothers = components.map((coded, index) => new Smoother(strip, index, coded));
  const dcScans = scans.filter(({ first }) => first === 0);
  const readDc = await readerOf(dcScans, parts);
  for (let index = 0; index < strip.count; index++) {
    await readDc(index);
    for (const smoother of smoothers) smoother.note(index);
    await context.pause();
  }
  return async (index) => {
    await read(index);
    for (const smoother of smoothers) smoother.smooth(index);
  };
}
