// The constants of the GIF89a specification, by its section numbers.

/** Sections 20, 23 and 27. */
export const INTRODUCER = { image: 0x2c, extension: 0x21, trailer: 0x3b };
/** Sections 23 to 26. */
export const LABEL = { control: 0xf9, comment: 0xfe, application: 0xff };
/** The packed fields of the screen and image descriptors, sections 18 and 20. */
export const DESCRIPTOR = { hasTable: 0x80, interlaced: 0x40, tableBits: 0x07, fullResolution: 0x70 };
/** The packed fields of the graphic control extension, section 23. */
export const CONTROL = { transparent: 0x01, disposalShift: 2, disposalMask: 0x07 };
export const DISPOSAL = { None: 1, Background: 2, Previous: 3 };
export const APPLICATION = { loop: "NETSCAPE2.0", otherLoop: "ANIMEXTS1.0", icc: "ICCRGBG1012" };
export const LOOP_SUB_BLOCK = 1;
export const SIGNATURE_BYTES = 6;
export const TABLE_ENTRY_BYTES = 3;
export const MOST_COLORS = 256;

/** Appendix E. */
const INTERLACE_PASSES = [
  { first: 0, step: 8 },
  { first: 4, step: 8 },
  { first: 2, step: 4 },
  { first: 1, step: 2 },
];

/** The rows of an interlaced frame, in the order in which they are stored. */
export function* interlacedRows(height: number): Generator<number> {
  for (const { first, step } of INTERLACE_PASSES) for (let y = first; y < height; y += step) yield y;
}
