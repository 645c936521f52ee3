// Version 1, which every reader knows: a palette and a bitmap for each frame.
import { runLengthAt } from "@pixelwright/compress";
import { type ByteSink, ByteWriter, type Context, type Image, SAMPLE_MAX } from "@pixelwright/core";
import {
  CENTIMETERS_PER_INCH,
  checkSides,
  packedLength,
  packedRows,
  packPalette,
  paletteSize,
  toPalette,
  toRequestedType,
} from "@pixelwright/pixels";
import { COLOR_BYTES } from "./palette.js";
import { GRAPHIC_TYPE, SIGNATURE, withRecordHeader } from "./records.js";
import { RECORD, RUN_FLAG } from "./version-1.js";

const HEADER_BYTES = 16;
const WORDPERFECT = 1;
const VERSION = 1;
const UNITS_PER_INCH = 1200;
const USUAL_DPI = 72;
const INDEX_BITS = { few: 4, many: 8 };
const LONGEST_PACKET = RUN_FLAG - 1;
const SHORTEST_RUN = 3;

const little = (): ByteWriter => new ByteWriter("little");
const toWord = (value: number): number => Math.min(SAMPLE_MAX.u16, Math.max(1, Math.round(value)));

function dotsPerInch({ metadata: { resolution } }: Image): [number, number] {
  if (!resolution || resolution.unit === "none") return [USUAL_DPI, USUAL_DPI];
  const scale = resolution.unit === "centimeter" ? CENTIMETERS_PER_INCH : 1;
  return [toWord(resolution.x * scale), toWord(resolution.y * scale)];
}

function addRow(output: ByteWriter, row: Uint8Array): void {
  const runAt = (at: number): number => runLengthAt(row, at, 1, LONGEST_PACKET);
  for (let start = 0, end = 0; start < row.length; start = end) {
    end = start + runAt(start);
    if (end - start >= SHORTEST_RUN) {
      output.u8(RUN_FLAG + end - start).u8(row[start]);
      continue;
    }
    while (end < row.length && end - start < LONGEST_PACKET && runAt(end) < SHORTEST_RUN) end++;
    output.u8(end - start).bytes(row.subarray(start, end));
  }
}

async function writeFrame(original: Image, sink: ByteSink, context: Context): Promise<void> {
  checkSides(original, SAMPLE_MAX.u16, "WPG");
  const image = await toPalette(await toRequestedType(original, context), { colors: 2 ** INDEX_BITS.many }, context);
  const bits = paletteSize(image.palette) <= 2 ** INDEX_BITS.few ? INDEX_BITS.few : INDEX_BITS.many;
  const colors = new Uint8Array(COLOR_BYTES << bits);
  colors.set(packPalette(image.palette, "rgb"));
  const palette = little().u16(0);
  await sink.write(withRecordHeader(RECORD.palette, palette.u16(2 ** bits).bytes(colors)));

  const bitmap = little();
  for (const word of [image.width, image.height, bits, ...dotsPerInch(image)]) bitmap.u16(word);
  const rowBytes = packedLength(image.width, bits);
  for await (const rows of packedRows(image, { bits }, context)) {
    for (let at = 0; at < rows.length; at += rowBytes) addRow(bitmap, rows.subarray(at, at + rowBytes));
    context.limits.check("memory", bitmap.length);
  }
  await sink.write(withRecordHeader(RECORD.bitmap, bitmap));
}

export async function writeGraphic(images: readonly Image[], sink: ByteSink, context: Context): Promise<void> {
  const header = little().latin1(SIGNATURE).u32(HEADER_BYTES).u8(WORDPERFECT).u8(GRAPHIC_TYPE).u8(VERSION);
  await sink.write(header.fill(HEADER_BYTES - header.length).toBytes());
  const [{ width, height }] = images;
  const [across, down] = dotsPerInch(images[0]);
  const start = little().u16(VERSION);
  for (const inches of [width / across, height / down]) start.u16(toWord(inches * UNITS_PER_INCH));
  await sink.write(withRecordHeader(RECORD.start, start));
  for (const image of images) await writeFrame(image, sink, context);
  await sink.write(withRecordHeader(RECORD.end, little()));
}
