// Headers that claim as much as the default limits allow, over the data of a small picture.
import { type Below, oneOf } from "../random.js";
import { withRightCrcs } from "./checksums.js";
import { BYTE_ORDERS, decimalFields, type Field, LONG_BYTES, readField, SHORT_BYTES, withField } from "./fields.js";

const LARGE_SIDE = 16_000;
const LARGEST_SHORT = 0xffff;
/** For a count of frames, a side, a count of channels, one side of a thin picture, and a length. */
const LARGE_VALUES = [9999, LARGE_SIDE, LARGEST_SHORT, 16_000_000, 0x7fffffff];
const SEARCHED_BYTES = 4096;
const HEADER_BYTES = 128;
/** A side of 1 or 2 is spelt all over a file. The true fields are among the first. */
const MOST_MATCHES = 4;

function fieldsOf(file: Buffer, spelling: Field["spelling"]): Field[] {
  const head = file.subarray(0, SEARCHED_BYTES);
  if (spelling === "decimal") return decimalFields(head);
  return Array.from(head.subarray(1), (_, at) => ({ at, length: SHORT_BYTES, spelling }));
}

/** From the back, since digits that grow move what follows them. */
function withSides(file: Buffer, fields: readonly Field[]): Buffer {
  const lastFirst = [...new Set(fields)].sort((a, b) => b.at - a.at);
  return withRightCrcs(lastFirst.reduce((bytes, field) => withField(bytes, field, LARGE_SIDE), file));
}

/** Copies in which whatever spells the width and the height, or the last column and row, says 16,000 instead. */
export function enlargements(file: Buffer, width: number, height: number): Buffer[] {
  return [...BYTE_ORDERS, "decimal" as const].flatMap((spelling) => {
    const fields = fieldsOf(file, spelling);
    const holding = (value: number): Field[] =>
      fields.filter((field) => readField(file, field) === value).slice(0, MOST_MATCHES);
    return [0, 1].flatMap((less) => {
      const [widths, heights] = [holding(width - less), holding(height - less)];
      const pairs = widths.flatMap((across) => heights.map((down) => [across, down]));
      const sets = pairs.length > 1 ? [[...widths, ...heights], ...pairs] : pairs;
      return sets.map((set) => withSides(file, set));
    });
  });
}

/** A copy with a large value in one place, which may be a field. */
export function exaggerate(file: Buffer, below: Below): Buffer {
  const value = oneOf(LARGE_VALUES, below);
  const reach = oneOf([HEADER_BYTES, SEARCHED_BYTES, file.length], below);
  const binary: Field = {
    at: below(Math.min(reach, file.length)),
    length: value <= LARGEST_SHORT ? SHORT_BYTES : LONG_BYTES,
    spelling: oneOf(BYTE_ORDERS, below),
  };
  const decimal = oneOf(decimalFields(file.subarray(0, reach)), below);
  return withRightCrcs(withField(file, oneOf([binary, binary, decimal ?? binary], below), value));
}
