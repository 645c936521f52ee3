// The file format (PS3.10, section 7) and the attributes that describe the pixels (PS3.3, C.7.6.3).
import { BoundedInflater } from "@pixelwright/compress";
import {
  type ByteOrder,
  ByteSource,
  type Context,
  corrupt,
  decodeLatin1,
  hasSignature,
  messageOf,
  type Size,
  truncated,
  unsupported,
} from "@pixelwright/core";
import dicomParser, { type ByteStream, type DataSet } from "dicom-parser";

export interface Description extends Size {
  readonly dataSet: DataSet;
  readonly syntax: string;
  readonly order: ByteOrder;
  readonly photometric: string;
  readonly frames: number;
  readonly channels: number;
  readonly planar: boolean;
  readonly bitsAllocated: number;
  readonly bitsStored: number;
  readonly highBit: number;
  readonly signed: boolean;
}

export const TAG = {
  transferSyntax: "x00020010",
  samplesPerPixel: "x00280002",
  photometric: "x00280004",
  planar: "x00280006",
  frames: "x00280008",
  rows: "x00280010",
  columns: "x00280011",
  bitsAllocated: "x00280100",
  bitsStored: "x00280101",
  highBit: "x00280102",
  representation: "x00280103",
  pixelData: "x7fe00010",
};

const SYNTAX = {
  implicit: "1.2.840.10008.1.2",

  deflated: "1.2.840.10008.1.2.1.99",
  bigEndian: "1.2.840.10008.1.2.2",
};
/** The library exports this class, but its declarations do not. */
const { DataSet: EmptyDataSet } = dicomParser as unknown as {
  DataSet: new (parser: unknown, bytes: Uint8Array, elements: object) => DataSet;
};
const PREAMBLE_BYTES = 128;
const FIRST_VR = { start: 4, end: 6 };
const TYPES_OF_64_BITS = /^(?:OV|SV|UV)$/;
const ALLOCATIONS = [1, 8, 16, 32];

export async function describe(source: ByteSource, context: Context): Promise<Description> {
  context.limits.check("memory", source.size);
  const { dataSet, syntax } = await parse(await source.all(), context);
  if (!dataSet.elements[TAG.pixelData]) throw unsupported("the DICOM file has no integer pixel data");
  const number = (name: keyof typeof TAG, usual?: number): number => {
    const value = dataSet.uint16(TAG[name]) ?? usual;
    if (value === undefined) throw corrupt(`the DICOM file does not state its ${name}`);
    return value;
  };
  const bitsAllocated = number("bitsAllocated");
  if (!ALLOCATIONS.includes(bitsAllocated)) {
    throw unsupported(`expected samples of 1, 8, 16 or 32 bits, found ${bitsAllocated}`);
  }
  const bitsStored = number("bitsStored", bitsAllocated);
  const highBit = number("highBit", bitsStored - 1);
  if (bitsStored < 1 || highBit < bitsStored - 1 || highBit >= bitsAllocated) {
    throw corrupt(`${bitsStored} bits that end at bit ${highBit} do not fit in ${bitsAllocated}`);
  }
  const channels = number("samplesPerPixel", 1);
  return {
    ...{ dataSet, syntax, channels, bitsAllocated, bitsStored, highBit },
    order: syntax === SYNTAX.bigEndian ? "big" : "little",
    photometric: dataSet.string(TAG.photometric) ?? (channels === 1 ? "MONOCHROME2" : "RGB"),
    width: number("columns"),
    height: number("rows"),
    frames: dataSet.intString(TAG.frames) || 1,
    planar: number("planar", 0) === 1,
    signed: number("representation", 0) === 1,
  };
}

async function parse(bytes: Uint8Array, context: Context): Promise<{ dataSet: DataSet; syntax: string }> {
  if (!hasSignature(bytes, "DICM", PREAMBLE_BYTES)) return { syntax: SYNTAX.implicit, dataSet: parseBare(bytes) };
  const meta = guarded(() => dicomParser.readPart10Header(bytes)) as DataSet & { position: number };
  const syntax = meta.string(TAG.transferSyntax) ?? "";
  const body = bytes.subarray(meta.position);
  if (syntax === SYNTAX.bigEndian) return { syntax, dataSet: guarded(() => dicomParser.parseDicom(bytes)) };
  if (syntax !== SYNTAX.deflated) return { syntax, dataSet: parseBare(body) };
  const inflated = await new BoundedInflater(context).inflate(ByteSource.of("the data set", body), "raw");
  return { syntax, dataSet: parseBare(inflated) };
}

/** The library would misread the length of a newer type, and all that follows it. Each is laid out as bytes are. */
function streamOf(bytes: Uint8Array): ByteStream {
  const stream = new dicomParser.ByteStream(dicomParser.littleEndianByteArrayParser, bytes, 0);
  const readText = stream.readFixedString.bind(stream);
  stream.readFixedString = (length) => readText(length).replace(TYPES_OF_64_BITS, "OB");
  return stream;
}

/** Tolerated: some files misstate whether their elements name their types, so the first element decides. */
function parseBare(bytes: Uint8Array): DataSet {
  if (bytes.length === 0) throw truncated("the DICOM file ends before its data set");
  const isExplicit = /^[A-Z]{2}$/.test(decodeLatin1(bytes.subarray(FIRST_VR.start, FIRST_VR.end)));
  const stream = streamOf(bytes);
  const dataSet = new EmptyDataSet(stream.byteArrayParser, bytes, {});
  const parseElements = isExplicit ? dicomParser.parseDicomDataSetExplicit : dicomParser.parseDicomDataSetImplicit;
  // With implicit types, the library would take encapsulated pixels for a sequence.
  guarded(() => parseElements(dataSet, stream, bytes.length, { untilTag: TAG.pixelData }));
  return dataSet;
}

/** The library throws strings, and objects that hold one. */
export function guarded<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const reason = messageOf((error as { exception?: unknown }).exception ?? error);
    throw corrupt(`the DICOM data is damaged or cut short: ${reason.replace(/^dicomParser\S* /, "")}`);
  }
}
