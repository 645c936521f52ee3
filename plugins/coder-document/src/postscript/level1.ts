// Level 1 has no filters and no indexed colour, so procedures in the file do their work, on hexadecimal text.
import { type Chunks, PackBitsEncoder, transformChunks } from "@pixelwright/compress";
import { type ByteSink, type Context, colorChannelCount, encodeLatin1, type Image } from "@pixelwright/core";
import { directLayout, packedLength } from "@pixelwright/pixels";
import { type Compression, paletteString, toHex, toRaster } from "../raster.js";

const BYTES_IN_LINE = 64;
/** Three times this is within the 65,535 bytes that a string may hold. */
const LONGEST_PIECE = 16_384;
const LONGEST_RUN = 128;

const READ_PLAIN = "/piece { currentfile buffer readhexstring pop } bind def";

const READ_RUNS = `/one 1 string def
/byte { currentfile one readhexstring pop 0 get } bind def
/piece {
  byte dup 128 lt
  { 1 add buffer exch 0 exch getinterval currentfile exch readhexstring pop }
  { 257 exch sub buffer exch 0 exch getinterval /value byte def
    0 1 2 index length 1 sub { 1 index exch value put } for } ifelse
} bind def`;

const LOOK_UP = `/colors buffer length 3 mul string def
/lookup {
  /indexes exch def
  0 1 indexes length 1 sub {
    /at exch def colors at 3 mul palette indexes at get 3 mul 3 getinterval putinterval
  } for
  colors 0 indexes length 3 mul getinterval
} bind def`;

/** A piece must divide a row, or the last read would run on into the program. */
function pieceLength(rowBytes: number): number {
  let length = Math.min(rowBytes, LONGEST_PIECE);
  while (rowBytes % length !== 0) length--;
  return length;
}

export function hexLines(bytes: Uint8Array): string[] {
  const lines: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_IN_LINE) lines.push(toHex(bytes.subarray(at, at + BYTES_IN_LINE)));
  return lines;
}

/** Paints the image in the unit square. */
export async function paintLevel1(
  image: Image,
  compression: Compression,
  sink: ByteSink,
  context: Context,
): Promise<void> {
  const { width, height, palette } = image;
  const { bits, data: rows } = await toRaster(image, "None", context);
  const hasRuns = compression === "RLE";
  const components = colorChannelCount(directLayout(image));
  const program = [
    `/buffer ${hasRuns ? LONGEST_RUN : pieceLength(packedLength(image.rowLength, bits))} string def`,
    hasRuns ? READ_RUNS : READ_PLAIN,
    ...(palette ? [`/palette ${paletteString(palette)} def`, LOOK_UP] : []),
    `${width} ${height} ${bits} [${width} 0 0 -${height} 0 ${height}] { piece ${palette ? "lookup " : ""}}`,
    components === 1 ? "image\n" : `false ${components} colorimage\n`,
  ];
  await sink.write(encodeLatin1(program.join("\n")));
  const data: Chunks = hasRuns ? transformChunks(new PackBitsEncoder(), rows) : rows;
  for await (const chunk of data) await sink.write(encodeLatin1(`${hexLines(chunk).join("\n")}\n`));
}
