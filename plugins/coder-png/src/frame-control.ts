// The fcTL chunk (section 11.3.6.2), after its sequence number.
import { type ByteReader, ByteWriter, corrupt, type Image, type Metadata, type Rectangle } from "@pixelwright/core";

export interface FrameControl extends Rectangle {
  /** In hundredths of a second. */
  readonly delay: number;
  readonly dispose: Metadata["dispose"];
  readonly replaces: boolean;
}

/** By their number in the chunk. */
const DISPOSALS = ["None", "Background", "Previous"] as const;
const BLEND = { source: 0, over: 1 };
const HUNDREDTHS = 100;
const LARGEST_NUMERATOR = 0xffff;
/** From fine to coarse. The first in which the delay fits is used. */
const DENOMINATORS = [1000, HUNDREDTHS, 1];

export function parseFrameControl(reader: ByteReader): FrameControl {
  const area = { width: reader.u32(), height: reader.u32(), x: reader.u32(), y: reader.u32() };
  const delay = (HUNDREDTHS * reader.u16()) / (reader.u16() || HUNDREDTHS);
  const [disposal, blend] = [reader.u8(), reader.u8()];
  if (disposal >= DISPOSALS.length) throw corrupt(`expected a way of disposal from 0 to 2, found ${disposal}`);
  if (blend > BLEND.over) throw corrupt(`expected a way of blending of 0 or 1, found ${blend}`);
  return { ...area, delay, dispose: DISPOSALS[disposal], replaces: blend === BLEND.source };
}

/** For a frame that replaces its area and stays. */
export function serializeFrameControl({ width, height, metadata: { page, delay = 0 } }: Image): Uint8Array {
  const numeratorOver = (denominator: number): number => Math.round((delay * denominator) / HUNDREDTHS);
  const denominator = DENOMINATORS.find((candidate) => numeratorOver(candidate) <= LARGEST_NUMERATOR) ?? 1;
  const control = new ByteWriter().u32(width).u32(height);
  control.u32(page?.x ?? 0).u32(page?.y ?? 0);
  control.u16(Math.min(LARGEST_NUMERATOR, numeratorOver(denominator))).u16(denominator);
  return control.u8(DISPOSALS.indexOf("None")).u8(BLEND.source).toBytes();
}
