import { decodeTextFile, usage } from "@pixelwright/core";

export type Quoting = "unix" | "windows";

/** The pieces of a word: quoted in each way, escaped, or bare. */
const PIECES: Readonly<Record<Quoting, RegExp>> = {
  unix: /'(?<literal>[^']*)'|"(?<quoted>(?:\\.|[^"\\])*)"|\\(?<escaped>.)|(?<bare>[^\s'"\\]+)/suy,
  windows: /"(?<quoted>(?:""|[^"])*)"|(?<bare>[^\s"]+)/suy,
};
const ESCAPE_IN_QUOTES: Readonly<Record<Quoting, RegExp>> = { unix: /\\(["\\])/g, windows: /"(")/g };
const LINE_FEED = 0x0a;
const UTF_16_START = /^(\xff|\xfe|.?\0)/s;

/** The words of one line of a batch. A `#` at the start of a word begins a comment. */
export function splitWords(line: string, quoting: Quoting): string[] {
  const pattern = PIECES[quoting];
  const words: string[] = [];
  for (let rest = line.trimStart(); rest !== "" && !rest.startsWith("#"); rest = rest.trimStart()) {
    let word = "";
    while (/^\S/.test(rest)) {
      pattern.lastIndex = 0;
      const match = pattern.exec(rest);
      if (!match?.groups) throw usage(`expected a closing quote or an escaped character in ${rest}`);
      const { literal, quoted, escaped, bare } = match.groups;
      word += literal ?? escaped ?? bare ?? quoted.replace(ESCAPE_IN_QUOTES[quoting], "$1");
      rest = rest.slice(match[0].length);
    }
    words.push(word);
  }
  return words;
}

/** Each line as soon as it is whole, since the program that sends it may be waiting for the answer. */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let pending = Buffer.alloc(0);
  for await (const chunk of chunks) {
    pending = Buffer.concat([pending, chunk]);
    // UTF-16 comes from a saved file and not from a conversation, and is decoded whole.
    const end = UTF_16_START.test(pending.toString("latin1", 0, 2)) ? -1 : pending.lastIndexOf(LINE_FEED);
    if (end < 0) continue;
    yield* decodeTextFile(pending.subarray(0, end + 1))
      .split("\n")
      .slice(0, -1);
    pending = pending.subarray(end + 1);
  }
  if (pending.length > 0) yield* decodeTextFile(pending).split("\n");
}
