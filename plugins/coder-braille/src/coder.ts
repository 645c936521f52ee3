// Each black pixel is a raised dot, in cells that are two dots wide and three or four high.
import type { Coder, Image } from "@pixelwright/core";
import { rowsOf, toBilevel } from "@pixelwright/pixels";

/** The bit of each dot, by row and column. Dots 7 and 8 came later, so they are out of order. */
const DOTS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
];
const CELL_WIDTH = 2;
const BLANK_PATTERN = 0x2800;
/** North American Braille ASCII, in the order of Unicode's patterns. */
const ASCII = " A1B'K2L@CIF/MSP\"E3H9O6R^DJG>NTQ,*5<-U8V.%[$+X!&;:4\\0Z7(_?W]#Y)=";

const toAscii = (cell: number): string => ASCII[cell];
const toUnicode = (cell: number): string => String.fromCharCode(BLANK_PATTERN + cell);

/** Those with no characters are bare bytes, with no header and no lines. */
const VARIANTS: Readonly<Record<string, { cellHeight: number; character?: (cell: number) => string }>> = {
  BRF: { cellHeight: 3, character: toAscii },
  ISOBRL: { cellHeight: 4 },
  ISOBRL6: { cellHeight: 3 },
  UBRL: { cellHeight: 4, character: toUnicode },
  UBRL6: { cellHeight: 3, character: toUnicode },
};

const cellsAcross = ({ width }: Image): number => Math.ceil(width / CELL_WIDTH);

async function* linesOfCells(image: Image, cellHeight: number): AsyncGenerator<Uint8Array> {
  let cells = new Uint8Array(cellsAcross(image));
  let y = 0;
  for await (const row of rowsOf(image)) {
    const dots = DOTS[y++ % cellHeight];
    for (let x = 0; x < row.length; x++) if (row[x] === 0) cells[Math.floor(x / CELL_WIDTH)] |= dots[x % CELL_WIDTH];
    if (y % cellHeight === 0 || y === image.height) {
      yield cells;
      cells = new Uint8Array(cells.length);
    }
  }
}

function headerOf(image: Image): string {
  const { x = 0, y = 0 } = image.metadata.page ?? {};
  const fields = Object.entries({ X: x, Y: y, Width: cellsAcross(image) * CELL_WIDTH, Height: image.height });
  const lines = fields.filter(([, value]) => value !== 0).map(([name, value]) => `${name}: ${value}\n`);
  return `${lines.join("")}\n`;
}

const coder: Coder = {
  async write([image], sink, context, format) {
    const { cellHeight, character } = VARIANTS[format];
    const utf8 = new TextEncoder();
    if (character) await sink.write(utf8.encode(headerOf(image)));
    for await (const cells of linesOfCells(await toBilevel(image, context), cellHeight)) {
      await sink.write(character ? utf8.encode(`${Array.from(cells, character).join("")}\n`) : cells);
    }
  },
};

export default coder;
