// The scan header (T.81 B.2.3).
import { ByteReader, corrupt } from "@pixelwright/core";
import { highNibble, LAST_COEFFICIENT, lowNibble, nibbles } from "./block.js";
import type { Frame } from "./frame.js";
import { Marker, segmentBytes } from "./markers.js";

export interface ScanComponent {
  /** Its position among the frame's components. */
  readonly index: number;
  readonly dcTable: number;
  readonly acTable: number;
}

export type ScanKind = "sequential" | "dcFirst" | "dcRefinement" | "acFirst" | "acRefinement";

export interface Scan {
  readonly kind: ScanKind;
  readonly components: readonly ScanComponent[];
  /** The band of the zig-zag sequence that the scan codes. */
  readonly first: number;
  readonly last: number;
  /** The lowest bit of each coefficient that it codes. */
  readonly shift: number;
}

export interface ParsedScan extends Scan {
  /** How a lossless scan predicts each sample from its neighbours. It is 0 in any other. */
  readonly predictor: number;
}

export const WHOLE_BLOCK = { kind: "sequential", first: 0, last: LAST_COEFFICIENT, shift: 0 } as const;
const LARGEST_SHIFT = 13;
const LAST_PREDICTOR = 7;

export const usesDcTable = ({ kind }: Scan): boolean => kind === "sequential" || kind === "dcFirst";
export const usesAcTable = ({ last }: Scan): boolean => last > 0;

function parseComponents(reader: ByteReader, frame: Frame): ScanComponent[] {
  const components: ScanComponent[] = [];
  for (let left = reader.u8(); left > 0; left--) {
    const [id, tables] = reader.bytes(2);
    // Some writers give several components the same id, and mean them in order.
    const isFree = (at: number): boolean => components.every((taken) => taken.index !== at);
    const index = frame.components.findIndex((component, at) => component.id === id && isFree(at));
    if (index < 0) throw corrupt(`a scan names the component ${id}, which the frame lacks`);
    components.push({ index, dcTable: highNibble(tables), acTable: lowNibble(tables) });
  }
  if (components.length === 0) throw corrupt("a scan has no components");
  return components;
}

export function parseScan(data: Uint8Array, frame: Frame): ParsedScan {
  const reader = new ByteReader(data);
  const components = parseComponents(reader, frame);
  const [first, last, bits] = reader.bytes(3);
  const shift = lowNibble(bits);
  if (frame.lossless) {
    if (first < 1 || first > LAST_PREDICTOR || shift >= frame.precision) {
      throw corrupt(`a lossless scan cannot have predictor ${first} and point transform ${shift}`);
    }
    return { ...WHOLE_BLOCK, components, shift, predictor: first };
  }
  // A sequential scan has only one possible band, and some cameras state another.
  if (!frame.progressive) return { ...WHOLE_BLOCK, components, predictor: 0 };

  const refines = highNibble(bits) !== 0;
  const validBand = first === 0 ? last === 0 : first <= last && last <= LAST_COEFFICIENT && components.length === 1;
  if (!validBand || shift > LARGEST_SHIFT || (refines && highNibble(bits) !== shift + 1)) {
    throw corrupt(
      `a progressive scan cannot code coefficients ${first} to ${last}, bits ${highNibble(bits)} to ${shift}`,
    );
  }
  const kind = `${first === 0 ? "dc" : "ac"}${refines ? "Refinement" : "First"}` as const;
  return { kind, components, first, last, shift, predictor: 0 };
}

export function scanSegment({ kind, components, first, last, shift }: Scan, frame: Frame): Uint8Array {
  const selectors = components.flatMap(({ index, dcTable, acTable }) => [
    frame.components[index].id,
    nibbles(dcTable, acTable),
  ]);
  const bits = nibbles(kind.endsWith("Refinement") ? shift + 1 : 0, shift);
  return segmentBytes(Marker.startOfScan, [components.length, ...selectors, first, last, bits]);
}
