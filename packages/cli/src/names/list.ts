// `@list`. It is read a piece at a time, since it may name millions of files.
import { type ByteSource, type Context, usage } from "@pixelwright/core";
import { exists, STANDARD_STREAM } from "./syntax.js";

const PIECE_BYTES = 65_536;
/** UTF-16 has one of these in its byte-order mark or in any ASCII character, and a list in UTF-8 has none. */
const UTF_16_BYTES = [0x00, 0xff];

async function* utf8Lines(source: ByteSource): AsyncGenerator<string> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let unfinished = "";
  for (let at = 0; at < source.size; at += PIECE_BYTES) {
    const piece = await source.peek(at, PIECE_BYTES);
    const lines = (unfinished + decoder.decode(piece, { stream: at + piece.length < source.size })).split(/[\r\n]/);
    unfinished = lines.pop() ?? "";
    yield* lines;
  }
  yield unfinished;
}

async function* linesOf(source: ByteSource): AsyncGenerator<string> {
  const start = await source.peek(0, PIECE_BYTES);
  if (UTF_16_BYTES.some((byte) => start.includes(byte))) return yield* (await source.text()).split("\n");
  try {
    yield* utf8Lines(source);
  } catch (error) {
    // This fails too, and names the line.
    await source.text();
    throw error;
  }
}

/** The names in a text file, or on standard input for `-`. They can be gone through many times. */
export async function listedNames(file: string, context: Context): Promise<() => AsyncGenerator<string>> {
  const source = await context.openFile(file === STANDARD_STREAM ? { slot: "stdin" } : file);
  return async function* () {
    let isEmpty = true;
    for await (const line of linesOf(source)) {
      const trimmed = line.trim();
      if (trimmed === "") continue;
      isEmpty = false;
      // Windows' "Copy as path" puts quotes round each name.
      const plain = trimmed.replace(/^"(.*)"$/, "$1");
      yield plain === line || exists(line) ? line : plain;
    }
    if (isEmpty) throw usage(`@${file}: expected a name on each line, found none`);
  };
}
