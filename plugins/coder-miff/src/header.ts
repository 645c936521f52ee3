// The syntax of a header.
import {
  type ByteSource,
  corrupt,
  decodeLatin1,
  decodeLooseText,
  encodeLatin1,
  encodeUtf8,
  truncated,
} from "@pixelwright/core";

export type Field = readonly [key: string, value: string];

const USUAL_HEADER_BYTES = 1024;
const LONGEST_HEADER_BYTES = 2 ** 28;
const OCTAL_RADIX = 8;
const END_OF_HEADER = "\f\n:\x1a";

export class Header {
  readonly fields: readonly Field[];
  /** Where the binary data starts. */
  readonly end: number;

  constructor(fields: readonly Field[], end: number) {
    this.fields = fields;
    this.end = end;
  }

  text(key: string): string | undefined {
    return this.fields.find(([name]) => name.toLowerCase() === key)?.[1];
  }

  /** A keyword's value, in lower case, or "". */
  word(key: string): string {
    return this.text(key)?.toLowerCase() ?? "";
  }

  count(key: string, fallback?: number): number {
    return toCount(key, this.text(key) ?? fallback?.toString());
  }
}

export function toCount(key: string, text: string | undefined): number {
  if (text !== undefined && /^\d{1,15}$/.test(text)) return Number(text);
  throw corrupt(`expected a whole number for ${key}, found ${text === undefined ? "none" : JSON.stringify(text)}`);
}

export async function readHeader(source: ByteSource, offset: number): Promise<Header> {
  for (let length = USUAL_HEADER_BYTES; length <= LONGEST_HEADER_BYTES; length *= 2) {
    const text = decodeLatin1(await source.peek(offset, length));
    if (!/^\s*(id=|\{)/i.test(text)) throw corrupt(`expected id=ImageMagick at byte ${offset}`);
    const header = parse(text, offset);
    if (header) return header;
    if (text.length < length) throw truncated("the file ends within a header");
  }
  throw corrupt(`expected a header of at most ${LONGEST_HEADER_BYTES} bytes`);
}

/** Returns nothing if the text stops before the header does. */
function parse(text: string, offset: number): Header | undefined {
  const fields: Field[] = [];
  const start = /\s*(?:(:)[\s\S]|(?=\{)|([^=:\s][^=]*)=)/y;
  const bare = /\S*/y;
  for (let at = 0; ; ) {
    start.lastIndex = at;
    const match = start.exec(text);
    if (!match) return undefined;
    at = start.lastIndex;
    const [, colon, key = "comment"] = match;
    if (colon) return new Header(fields, offset + at);
    let value: string;
    if (text[at] === "{") {
      const end = closingBrace(text, at);
      if (end < 0) return undefined;
      value = unescapeValue(text.slice(at + 1, end));
      at = end + 1;
    } else {
      bare.lastIndex = at;
      [value] = bare.exec(text) ?? [""];
      at += value.length;
    }
    fields.push([decodeLooseText(encodeLatin1(key)), decodeLooseText(encodeLatin1(value))]);
  }
}

/** GraphicsMagick leaves braces in a value as they are, so only one before a new line or another key closes it. */
function closingBrace(text: string, open: number): number {
  const closing = /(?<!\\)\}(?=[\r\n\f]| +[\w:-]{1,64}=)|\\\}(?=\n(?:\f\n:|[\w:-]{1,64}=))/g;
  closing.lastIndex = open;
  return closing.test(text) ? closing.lastIndex - 1 : -1;
}

function unescapeValue(value: string): string {
  return value.replace(/\\(\}|175|134)/g, (_, code) =>
    code === "}" ? code : String.fromCharCode(Number.parseInt(code, OCTAL_RADIX)),
  );
}

/** GraphicsMagick ends a value at any closing brace, even an escaped one, so that character is written in octal. */
function escapeValue(value: string): string {
  if (/^[\w.,:+-]+$/.test(value)) return value;
  return `{${value.replace(/\}|\\(?=175|134|$)/g, (character) => `\\${character.charCodeAt(0).toString(OCTAL_RADIX)}`)}}`;
}

export const isWritableKey = (key: string): boolean => /^[a-z\d][^=\p{Cc}]{0,255}$/iu.test(key);

/** Each inner list is a line. */
export function encodeHeader(lines: readonly (readonly Field[])[]): Uint8Array {
  const texts = lines.map((fields) => fields.map(([key, value]) => `${key}=${escapeValue(value)}`).join("  "));
  return encodeUtf8(`${texts.join("\n")}\n${END_OF_HEADER}`);
}
