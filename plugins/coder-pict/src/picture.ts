// Walks a picture's opcodes, listing what they draw without drawing it.
import {
  ByteReader,
  type ByteSource,
  type Context,
  concatBytes,
  corrupt,
  hasSignature,
  type Metadata,
  type Rectangle,
  type Resolution,
  unsupported,
} from "@pixelwright/core";
import { FIGURE_HANDLERS } from "./figures.js";
import { EXTENDED_HEADER, OPCODE, PREAMBLE_BYTES, PROFILE_COMMENT, skipData } from "./opcodes.js";
import { readPixelMap, readPixels, UNUSED_BYTES } from "./pixel-map.js";
import { type Mark, type Placement, Port, STATE_HANDLERS } from "./port.js";
import { readQuickTime } from "./quicktime.js";
import { region, shifted } from "./shapes.js";
import { TEXT_HANDLERS } from "./text.js";
import { FIXED_ONE, moved, type Region, readRectangle, readRegion } from "./types.js";

export interface Picture {
  readonly canvas: Rectangle;
  readonly marks: readonly Mark[];
  readonly metadata: Partial<Metadata>;
}

const VERSION_OFFSET = 10;
const HEADER_BYTES = 24;
const HANDLERS = { ...STATE_HANDLERS, ...FIGURE_HANDLERS, ...TEXT_HANDLERS };
/** A clipping rectangle this large means "everything". */
const WIDE_OPEN = 0x4000;

export async function readPicture(source: ByteSource, context: Context): Promise<Picture> {
  const bytes = await source.all();
  for (const start of [PREAMBLE_BYTES, 0]) {
    const isVersion2 = hasSignature(bytes, "\0\x11\x02\xff", start + VERSION_OFFSET);
    if (isVersion2 || hasSignature(bytes, "\x11\x01", start + VERSION_OFFSET)) {
      return new Walk(new ByteReader(bytes.subarray(start)), source.name, context).run(isVersion2);
    }
  }
  throw corrupt(`expected a PICT version at byte ${PREAMBLE_BYTES + VERSION_OFFSET}, found none`);
}

class Walk {
  readonly #reader: ByteReader;
  readonly #name: string;
  readonly #context: Context;
  readonly #port = new Port();
  readonly #embedded: Placement[] = [];
  readonly #profile: Uint8Array[] = [];
  #canvas: Rectangle;
  #resolution: Resolution | undefined;
  #clipped = false;
  /** What is drawn after a QuickTime image is a notice for machines that cannot show it. */
  #apologyStart: number | undefined;

  constructor(reader: ByteReader, name: string, context: Context) {
    this.#reader = reader;
    this.#name = name;
    this.#context = context;
    this.#canvas = readRectangle(reader.skip(2)); // After a length too narrow to be of use
  }

  async run(isVersion2: boolean): Promise<Picture> {
    const reader = this.#reader;
    const next = (): number => (isVersion2 ? reader.skip(reader.position % 2).u16() : reader.u8());
    for (let opcode = next(); opcode !== OPCODE.end; opcode = next()) {
      if (opcode !== OPCODE.compressedQuickTime) this.#act(opcode);
      else await this.#quickTime(reader.bytes(reader.u32()));
    }
    const profiles = new Map(this.#profile.length > 0 ? [["icc", concatBytes(this.#profile)]] : []);
    const metadata = { profiles, resolution: this.#resolution };
    const marks = [...this.#port.marks.slice(0, this.#apologyStart), ...this.#embedded];
    return { canvas: this.#canvas, marks, metadata };
  }

  async #quickTime(data: Uint8Array): Promise<void> {
    this.#apologyStart ??= this.#port.marks.length;
    this.#embedded.push(await readQuickTime(data, this.#name, this.#context));
  }

  #act(opcode: number): void {
    const reader = this.#reader;
    switch (opcode) {
      case OPCODE.header:
        this.#header(new ByteReader(reader.bytes(HEADER_BYTES)));
        break;
      case OPCODE.clip:
        this.#clip(readRegion(reader));
        break;
      case OPCODE.bitsRect:
      case OPCODE.bitsRegion:
      case OPCODE.packBitsRect:
      case OPCODE.packBitsRegion:
      case OPCODE.directBitsRect:
      case OPCODE.directBitsRegion:
        this.#bitmap(opcode);
        break;
      case OPCODE.longComment:
        this.#comment(reader.u16(), new ByteReader(reader.bytes(reader.u16())));
        break;
      case OPCODE.uncompressedQuickTime:
        throw unsupported("an uncompressed QuickTime image is not supported");
      default:
        if (opcode in HANDLERS) HANDLERS[opcode](this.#port, reader, this.#context);
        else skipData(reader, opcode);
    }
  }

  #header(header: ByteReader): void {
    if (header.i16() !== EXTENDED_HEADER) return;
    const [x, y] = [header.skip(2).u32() / FIXED_ONE, header.u32() / FIXED_ONE];
    if (x > 0 && y > 0) this.#resolution = { x, y, unit: "inch" };
    const native = readRectangle(header);
    if (native.width > 0 && native.height > 0) this.#canvas = native;
  }

  /** The first clip is the window that the picture was drawn in, which may reach beyond its frame. */
  #clip(clip: Region): void {
    this.#port.clip = region(clip);
    if (this.#clipped || clip.corners.length > 0) return;
    const first = clip.bounds;
    this.#clipped = true;
    const { x, y, width, height } = this.#canvas;
    const extendsFrame = first.x === x && first.y === y && first.width >= width && first.height >= height;
    if (extendsFrame && Math.max(first.width, first.height) < WIDE_OPEN) this.#canvas = first;
  }

  #bitmap(opcode: number): void {
    const reader = this.#reader;
    const { origin, marks, window } = this.#port;
    const direct = opcode >= OPCODE.directBitsRect;
    if (direct) reader.skip(UNUSED_BYTES.address);
    const map = readPixelMap(reader, direct);
    const from = moved(readRectangle(reader), map.bounds);
    const to = moved(readRectangle(reader), origin);
    const mode = reader.u16();
    const hasMask = opcode % 2 === 1;
    const mask = hasMask ? shifted(region(readRegion(reader)), origin) : undefined;
    this.#context.limits.checkSize(map.bounds.width, map.bounds.height);
    const image = readPixels(reader, map, opcode >= OPCODE.packBitsRect);
    marks.push({ image, from, to, mode, mask, clip: window });
  }

  #comment(kind: number, data: ByteReader): void {
    if (kind !== PROFILE_COMMENT.kind) return;
    const part = data.u32();
    if (part === PROFILE_COMMENT.first) this.#profile.length = 0;
    if (part <= PROFILE_COMMENT.more) this.#profile.push(data.bytes(data.remaining));
  }
}
