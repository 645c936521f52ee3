// A page may count in a multiple of the point (ISO 32000-1, table 30), as plans and banners over 200 inches
// must. PDFium neither applies that nor tells of it, so the entries are looked for in the file's own text.
import { BoundedInflater } from "@pixelwright/compress";
import { ByteSource, type Context, decodeLatin1, PixelwrightError } from "@pixelwright/core";

/** Enough for a name's value, or for the rest of an object stream's dictionary. */
const LOOK_BYTES = 512;
const END_OF_NAME = /^[\s\0/<>[\]()%]/;
/** A number, and not the start of a reference to one. */
const NUMBER = /^\s+(\+?[\d.]+)\s*[/>]/;
const PAGE = /^\s*\/Page[\s/>]/;
const START_OF_STREAM = />>\s*stream\r?\n/;

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** What follows each use of a name, and where that starts. */
function* usesOf(name: string, bytes: Buffer): Generator<{ start: number; text: string }> {
  for (let at = bytes.indexOf(name); at >= 0; at = bytes.indexOf(name, at + name.length)) {
    const start = at + name.length;
    const text = decodeLatin1(bytes.subarray(start, start + LOOK_BYTES));
    if (END_OF_NAME.test(text)) yield { start, text };
  }
}

/** The file, and then each of its streams of compressed objects. */
async function* textsOf(file: Buffer, context: Context): AsyncGenerator<Buffer> {
  yield file;
  const inflater = new BoundedInflater(context);
  let end = 0;
  for (const { start, text } of usesOf("/ObjStm", file)) {
    const keyword = START_OF_STREAM.exec(text);
    if (!keyword || start < end) continue;
    const first = start + keyword.index + keyword[0].length;
    end = file.indexOf("endstream", first);
    if (end < 0) return;
    try {
      yield asBuffer(await inflater.inflate(ByteSource.of("an object stream", file.subarray(first, end))));
    } catch (error) {
      // An encrypted stream cannot be read here, and a damaged one is for PDFium to judge.
      if (!(error instanceof PixelwrightError && ["corrupt", "truncated"].includes(error.code))) throw error;
    }
  }
}

/** The points in a unit. It is known only if all pages agree, since this search cannot tell which page is which. */
export async function userUnitOf(file: Uint8Array, name: string, context: Context): Promise<number> {
  const units = new Set<number>();
  let unstated = 0;
  for await (const bytes of textsOf(asBuffer(file), context)) {
    for (const { text } of usesOf("/Type", bytes)) if (PAGE.test(text)) unstated++;
    for (const { text } of usesOf("/UserUnit", bytes)) {
      units.add(Number(NUMBER.exec(text)?.[1]));
      unstated--;
    }
  }
  if (unstated !== 0 || units.size === 0) units.add(1);
  const [unit] = units;
  if (units.size === 1 && unit > 0) return unit;
  context.warn(
    `${name}: the pages do not all state one UserUnit, so it is not applied, and some may come out too small`,
  );
  return 1;
}
