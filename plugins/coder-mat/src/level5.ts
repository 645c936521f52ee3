// "Level 5 MAT-File Format": after a header come tagged elements, and a matrix is an element that holds others.
import { BoundedInflater } from "@pixelwright/compress";
import {
  type ByteOrder,
  ByteReader,
  ByteSource,
  type Context,
  corrupt,
  decodeLatin1,
  hasSignature,
  unsupported,
} from "@pixelwright/core";
import type { NumberType } from "@pixelwright/pixels";
import type { Matrix, Numbers } from "./matrix.js";

interface Element {
  readonly type: number;
  readonly data: ByteSource;
}

export const HEADER = { bytes: 128, versionAt: 124, markAt: 126, version: 0x0100 };
export const TAG_BYTES = 8;
export const TYPE = { int8: 1, uint8: 2, uint16: 4, int32: 5, uint32: 6, matrix: 14, compressed: 15 };
export const CLASS = { double: 6, uint8: 9, uint16: 11, uint64: 15 };

const CLASS_MASK = 0xff;
const FLAG = { logical: 0x200, complex: 0x800 };
const WORD_BYTES = 4;
const SMALL = { lengthShift: 16, typeMask: 0xffff };
const NUMBER_TYPES: Readonly<Record<number, Omit<NumberType, "order">>> = {
  1: { kind: "signed", bits: 8 },
  2: { kind: "unsigned", bits: 8 },
  3: { kind: "signed", bits: 16 },
  4: { kind: "unsigned", bits: 16 },
  5: { kind: "signed", bits: 32 },
  6: { kind: "unsigned", bits: 32 },
  7: { kind: "float", bits: 32 },
  9: { kind: "float", bits: 64 },
  12: { kind: "signed", bits: 64 },
  13: { kind: "unsigned", bits: 64 },
};

export const padded = (length: number): number => Math.ceil(length / TAG_BYTES) * TAG_BYTES;

/** Cells, structures, text and sparse matrices are passed over. */
export async function* level5Matrices(source: ByteSource, context: Context): AsyncGenerator<Matrix> {
  const header = await source.read(0, HEADER.bytes);
  const order = hasSignature(header, "IM", HEADER.markAt) ? "little" : "big";
  if (order === "big" && !hasSignature(header, "MI", HEADER.markAt)) {
    throw corrupt("expected the mark IM or MI after the header's text");
  }
  if (hasSignature(header, "MATLAB 7.3")) throw unsupported("MAT 7.3 files, which are HDF5, are not supported");
  const inflater = new BoundedInflater(context);
  const inflated = async (data: ByteSource): Promise<ByteSource> =>
    ByteSource.of(data.name, await inflater.inflate(data));
  for await (const element of elementsOf(source.slice(HEADER.bytes), order)) {
    const inner = element.type === TYPE.compressed ? elementsOf(await inflated(element.data), order) : [element];
    for await (const { type, data } of inner) {
      const matrix = type === TYPE.matrix && data.size > 0 && (await parseMatrix(data, order));
      if (matrix) yield matrix;
    }
  }
}

async function* elementsOf(source: ByteSource, order: ByteOrder): AsyncGenerator<Element> {
  for (let at = 0; at < source.size; ) {
    const tag = new ByteReader(await source.read(at, TAG_BYTES), order);
    const [type, length] = [tag.u32(), tag.u32()];
    // An element of up to four bytes lies within its tag.
    const smallLength = type >>> SMALL.lengthShift;
    if (smallLength > 0) {
      yield { type: type & SMALL.typeMask, data: source.slice(at + WORD_BYTES, smallLength) };
      at += TAG_BYTES;
    } else {
      yield { type, data: source.slice(at + TAG_BYTES, length) };
      at += TAG_BYTES + (type === TYPE.compressed ? length : padded(length));
    }
  }
}

async function parseMatrix(source: ByteSource, order: ByteOrder): Promise<Matrix | undefined> {
  const parts = elementsOf(source, order);
  const next = async (what: string): Promise<Element> => {
    const { done, value } = await parts.next();
    if (done) throw corrupt(`a matrix lacks its ${what}`);
    return value;
  };
  const readerOf = async (what: string): Promise<ByteReader> =>
    new ByteReader(await (await next(what)).data.all(), order);
  const numbersOf = async (what: string): Promise<Numbers> => {
    const { type, data } = await next(what);
    if (!NUMBER_TYPES[type]) throw corrupt(`expected numbers in a matrix, found the type ${type}`);
    return { type: { ...NUMBER_TYPES[type], order }, source: data };
  };
  const flags = (await readerOf("flags")).u32();
  if ((flags & CLASS_MASK) < CLASS.double || (flags & CLASS_MASK) > CLASS.uint64) return undefined;
  const sizes = await readerOf("dimensions");
  const dimensions = [sizes.u32(), sizes.u32()];
  while (sizes.remaining > 0) dimensions.push(sizes.u32());
  const name = decodeLatin1((await readerOf("name")).data);
  const real = await numbersOf("real part");
  const imaginary = flags & FLAG.complex ? await numbersOf("imaginary part") : undefined;
  return { name, dimensions, logical: (flags & FLAG.logical) !== 0, real, imaginary };
}
