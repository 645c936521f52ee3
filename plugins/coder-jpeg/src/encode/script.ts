// Which scans a file has.
import { LAST_COEFFICIENT } from "../syntax/block.js";
import type { Frame } from "../syntax/frame.js";
import { type Scan, type ScanComponent, type ScanKind, WHOLE_BLOCK } from "../syntax/scan.js";

/** The coefficients up to this one give a usable preview. */
const LAST_COARSE = 5;

export function scansFor({ components, progressive }: Frame): Scan[] {
  const all = components.map(({ quantizationTable: table }, index) => ({ index, dcTable: table, acTable: table }));
  if (!progressive) return [{ ...WHOLE_BLOCK, components: all }];
  const luma = all.filter(({ acTable }) => acTable === 0);
  const chroma = all.filter(({ acTable }) => acTable !== 0);
  const each = (chosen: ScanComponent[], kind: ScanKind, first: number, last: number, shift: number): Scan[] =>
    chosen.map((component) => ({ kind, components: [component], first, last, shift }));
  // Brightness comes in more steps than colour, since it has more data and matters more to the eye.
  return [
    { kind: "dcFirst", components: all, first: 0, last: 0, shift: 1 },
    ...each(luma, "acFirst", 1, LAST_COARSE, 2),
    ...each(chroma, "acFirst", 1, LAST_COEFFICIENT, 1),
    ...each(luma, "acFirst", LAST_COARSE + 1, LAST_COEFFICIENT, 2),
    ...each(luma, "acRefinement", 1, LAST_COEFFICIENT, 1),
    { kind: "dcRefinement", components: all, first: 0, last: 0, shift: 0 },
    ...each([...chroma, ...luma], "acRefinement", 1, LAST_COEFFICIENT, 0),
  ];
}
