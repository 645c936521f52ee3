// "Level 4 MAT-File Format": each matrix is five numbers, a name, and its real and imaginary parts.
import { ByteReader, type ByteSource, corrupt, decodeLatin1, unsupported } from "@pixelwright/core";
import { type NumberType, numberSize } from "@pixelwright/pixels";
import type { Matrix } from "./matrix.js";

const HEADER_BYTES = 20;
/** The four decimal digits of a type are the machine, a zero, the precision and the form. */
const TYPE = /^([0-4])0([0-5])([0-2])$/;
const TYPE_DIGITS = 4;
const LARGEST_TYPE = 9999;
const FULL_FORM = 0;
const PRECISIONS: readonly Omit<NumberType, "order">[] = [
  { kind: "float", bits: 64 },
  { kind: "float", bits: 32 },
  { kind: "signed", bits: 32 },
  { kind: "signed", bits: 16 },
  { kind: "unsigned", bits: 16 },
  { kind: "unsigned", bits: 8 },
];

/** Text and sparse matrices are passed over. */
export async function* level4Matrices(source: ByteSource): AsyncGenerator<Matrix> {
  for (let offset = 0; offset < source.size; ) {
    const bytes = await source.read(offset, HEADER_BYTES);
    const order = new ByteReader(bytes, "little").u32() <= LARGEST_TYPE ? "little" : "big";
    const reader = new ByteReader(bytes, order);
    const [code, rows, columns, isComplex, nameBytes] = [
      reader.u32(),
      reader.u32(),
      reader.u32(),
      reader.u32(),
      reader.u32(),
    ];
    const digits = TYPE.exec(String(code).padStart(TYPE_DIGITS, "0"));
    if (!digits) throw corrupt(`expected the type of a level 4 matrix at byte ${offset}, found ${code}`);
    const [machine, precision, form] = digits.slice(1).map(Number);
    if (machine > 1) throw unsupported("VAX and Cray numbers are not supported");
    const type: NumberType = { ...PRECISIONS[precision], order };
    const [name] = decodeLatin1(await source.read(offset + HEADER_BYTES, nameBytes)).split("\0", 1);
    const start = offset + HEADER_BYTES + nameBytes;
    const length = rows * columns * numberSize(type);
    const real = { type, source: source.slice(start, length) };
    const imaginary = isComplex ? { type, source: source.slice(start + length, length) } : undefined;
    if (form === FULL_FORM) yield { name, dimensions: [rows, columns], logical: false, real, imaginary };
    offset = start + (isComplex ? 2 : 1) * length;
  }
}
