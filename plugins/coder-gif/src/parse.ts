import {
  ByteReader,
  concatBytes,
  corrupt,
  decodeLatin1,
  decodeLooseText,
  hasSignature,
  PixelwrightError,
  type Rectangle,
  type Size,
} from "@pixelwright/core";
import {
  APPLICATION,
  CONTROL,
  DESCRIPTOR,
  INTRODUCER,
  LABEL,
  LOOP_SUB_BLOCK,
  SIGNATURE_BYTES,
  TABLE_ENTRY_BYTES,
} from "./blocks.js";

/** What the extensions before a frame say about it. */
interface Control {
  delay?: number;
  disposal?: number;
  transparentIndex?: number;
  comments: string[];
}

export interface Frame extends Control {
  readonly region: Rectangle;
  readonly interlaced: boolean;
  readonly table: Uint8Array | undefined;
  readonly literalBits: number;
  /** The sub-blocks of LZW data, with their lengths. */
  readonly data: Uint8Array;
}

export interface GifFile {
  readonly screen: Size;
  readonly table: Uint8Array | undefined;
  readonly backgroundIndex: number;
  readonly frames: Frame[];
  loopCount?: number;
  icc?: Uint8Array;
  /** Why the frames end early, if they do. */
  fault?: PixelwrightError;
}

function* subBlocks(reader: ByteReader): Generator<Uint8Array> {
  for (let length = reader.u8(); length > 0; length = reader.u8()) yield reader.bytes(length);
}

/** Finds the frames without decoding any. It stops at the first that is over the limit, which the kernel then refuses. */
export function parseGif(bytes: Uint8Array, mostFrames: number): GifFile {
  const reader = new ByteReader(bytes, "little");
  if (!hasSignature(reader.bytes(SIGNATURE_BYTES), "GIF8")) throw corrupt("expected the signature GIF87a or GIF89a");
  const screen = { width: reader.u16(), height: reader.u16() };
  const [flags, backgroundIndex, _aspectRatio] = [reader.u8(), reader.u8(), reader.u8()];
  const file: GifFile = { screen, backgroundIndex, table: readTable(reader, flags), frames: [] };
  try {
    readBlocks(reader, file, mostFrames);
  } catch (error) {
    if (!(error instanceof PixelwrightError)) throw error;
    file.fault = error;
  }
  return file;
}

function readBlocks(reader: ByteReader, file: GifFile, mostFrames: number): void {
  let control: Control = { comments: [] };
  for (let introducer = reader.u8(); introducer !== INTRODUCER.trailer; introducer = reader.u8()) {
    // Any other byte is skipped, as browsers skip it: some writers leave a spare terminator after a block.
    if (introducer === INTRODUCER.extension) readExtension(reader, control, file);
    if (introducer !== INTRODUCER.image) continue;
    file.frames.push(readFrame(reader, control));
    control = { comments: [] };
    // Some writers leave out the trailer.
    if (reader.remaining === 0 || file.frames.length > mostFrames) break;
  }
  const last = file.frames.at(-1);
  if (last) last.comments = last.comments.concat(control.comments);
}

function readTable(reader: ByteReader, flags: number): Uint8Array | undefined {
  if (!(flags & DESCRIPTOR.hasTable)) return undefined;
  return reader.bytes((2 << (flags & DESCRIPTOR.tableBits)) * TABLE_ENTRY_BYTES);
}

function readFrame(reader: ByteReader, control: Control): Frame {
  const region = { x: reader.u16(), y: reader.u16(), width: reader.u16(), height: reader.u16() };
  const flags = reader.u8();
  const table = readTable(reader, flags);
  const literalBits = reader.u8();
  const start = reader.position;
  for (let length = reader.u8(); length > 0; length = reader.u8()) reader.skip(length);
  const data = reader.data.subarray(start, reader.position);
  return { ...control, region, interlaced: (flags & DESCRIPTOR.interlaced) !== 0, table, literalBits, data };
}

function readExtension(reader: ByteReader, control: Control, file: GifFile): void {
  const label = reader.u8();
  const blocks = [...subBlocks(reader)];
  if (blocks.length === 0) return;
  if (label === LABEL.comment) control.comments.push(decodeLooseText(concatBytes(blocks)));
  if (label === LABEL.application) readApplication(decodeLatin1(blocks[0]), concatBytes(blocks.slice(1)), file);
  if (label !== LABEL.control) return;
  const fields = new ByteReader(blocks[0], "little");
  const flags = fields.u8();
  control.disposal = (flags >> CONTROL.disposalShift) & CONTROL.disposalMask;
  control.delay = fields.u16();
  control.transparentIndex = flags & CONTROL.transparent ? fields.u8() : undefined;
}

function readApplication(name: string, data: Uint8Array, file: GifFile): void {
  if (name === APPLICATION.icc) file.icc = data;
  const isLoop = (name === APPLICATION.loop || name === APPLICATION.otherLoop) && data[0] === LOOP_SUB_BLOCK;
  if (isLoop) file.loopCount ??= new ByteReader(data, "little").skip(1).u16();
}
