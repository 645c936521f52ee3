// Where text comes from: files in some encoding, and the command line's `@file` and `%` escapes.
import {
  type ByteSource,
  type Context,
  corrupt,
  decodeLatin1,
  Escapes,
  type Image,
  PixelwrightError,
} from "@pixelwright/core";
import type { Encoding } from "../settings.js";

/** Turns text as it was written into the text to set. */
export type Expander = (text: string, encoding: Encoding) => Promise<string>;

const DECODER_LABELS: Partial<Record<Encoding, string>> = {
  AppleRoman: "macintosh",
  BIG5: "big5",
  GB2312: "gbk",
  Latin1: "latin1",
  Latin2: "iso-8859-2",
  SJIScode: "shift_jis",
  Wansung: "euc-kr",
};

/** Whether each character stands for the glyph that has its code in the font's own table. */
export const usesFontCodes = (encoding: Encoding): boolean => encoding !== "Unicode" && !DECODER_LABELS[encoding];

export async function readText(source: ByteSource, encoding: Encoding): Promise<string> {
  if (encoding === "Unicode") return source.text();
  const bytes = await source.all();
  const label = DECODER_LABELS[encoding];
  try {
    return (label ? new TextDecoder(label, { fatal: true }).decode(bytes) : decodeLatin1(bytes)).replace(
      /\r\n?/g,
      "\n",
    );
  } catch {
    throw corrupt(`expected ${source.name} to be text in the encoding ${encoding}, found other bytes`);
  }
}

export const withLineBreaks: Expander = async (text) => text.replaceAll("\\n", "\n");

/** Does as the command line does, with facts about `image`. */
export function expanderFor(image: Image, context: Context): Expander {
  return async (given, encoding) => {
    const file = context.policy.documentFiles ? await fileNamedBy(given, context) : undefined;
    const text = file ? (await readText(file, encoding)).replace(/\n$/, "") : given;
    if (!/[%\\]/.test(text)) return text;
    const escapes = await context.find(Escapes);
    return escapes ? escapes(text, [image], 0, context) : withLineBreaks(text, encoding);
  };
}

/** A text such as "@alice", which names no file, is only text. */
async function fileNamedBy(text: string, context: Context): Promise<ByteSource | undefined> {
  if (!/^@./.test(text)) return undefined;
  return context.openFile(text.slice(1)).catch((error: unknown) => {
    if (!isMissingFile(error)) throw error;
    return undefined;
  });
}

export function isMissingFile(error: unknown): boolean {
  const reason = error instanceof PixelwrightError ? (error.cause as { code?: string } | undefined)?.code : undefined;
  return reason === "ENOENT" || reason === "ENOTDIR" || reason === "ENAMETOOLONG";
}
