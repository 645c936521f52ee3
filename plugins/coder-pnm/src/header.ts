// The headers of pbm(5), pgm(5), ppm(5) and pam(5), and of XV's thumbnails.
import {
  type ByteSource,
  corrupt,
  decodeLatin1,
  decodeLooseText,
  encodeLatin1,
  truncated,
  unsupported,
} from "@pixelwright/core";

export interface Header {
  readonly width: number;
  readonly height: number;
  readonly model: "gray" | "rgb" | "cmyk";
  readonly alpha: boolean;
  readonly maxValue: number;
  /** `plain` is text, `bits` has a bit for each pixel, and `332` a byte that holds red, green and blue. */
  readonly encoding: "plain" | "plain bits" | "binary" | "bits" | "332";
  readonly comment: string;
  /** Where the samples start. */
  readonly end: number;
}

type Kind = Pick<Header, "model" | "encoding">;

const KINDS: Readonly<Record<string, Kind | undefined>> = {
  P1: { model: "gray", encoding: "plain bits" },
  P2: { model: "gray", encoding: "plain" },
  P3: { model: "rgb", encoding: "plain" },
  P4: { model: "gray", encoding: "bits" },
  P5: { model: "gray", encoding: "binary" },
  P6: { model: "rgb", encoding: "binary" },
  "P7 332": { model: "rgb", encoding: "332" },
};
const COLOR_CHANNELS = { gray: 1, rgb: 3, cmyk: 4 } as const;
const LARGEST_MAX_VALUE = 2 ** 32 - 1;
const USUAL_HEADER_BYTES = 512;
const LONGEST_HEADER_BYTES = 2 ** 24;
const XV_BOOKKEEPING = /^(END_OF_COMMENTS|XVVERSION|IMGINFO|BUILTIN)/;

/** The words of a header. Running out of text is not an error here, since there may be more to fetch. */
class Words {
  readonly comments: string[] = [];
  position: number;
  exhausted = false;
  readonly #text: string;
  readonly #token = /\s*(?:#([^\r\n]*)|([^\s#]+)|$)/y;

  constructor(text: string, position: number) {
    this.#text = text;
    this.position = position;
  }

  next(): string {
    for (;;) {
      const [, comment, word = ""] = this.#match(this.#token);
      if (comment === undefined) return word;
      this.comments.push(comment);
    }
  }

  restOfLine(): string {
    return this.#match(/[^\n]*/y)[0].trim();
  }

  /** Steps over the one white-space character that ends a header, which a comment may precede. */
  finish(): void {
    this.#match(/(#[^\r\n]*)?/y);
    this.position++;
  }

  #match(pattern: RegExp): string[] {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.#text) ?? [""];
    this.position += match[0].length;
    this.exhausted ||= this.position >= this.#text.length;
    return match;
  }
}

export async function readHeader(source: ByteSource, offset: number): Promise<Header> {
  for (let length = USUAL_HEADER_BYTES; length <= LONGEST_HEADER_BYTES; length *= 2) {
    const text = decodeLatin1(await source.peek(offset, length));
    const [signature] = /^P(7 332|[1-7])/.exec(text) ?? [];
    if (!signature) throw corrupt(`expected a signature from P1 to P7, found ${JSON.stringify(text.slice(0, 2))}`);
    const words = new Words(text, signature.length);
    const kind = KINDS[signature];
    const fields = kind ? classicFields(words, kind) : pamFields(words);
    words.finish();
    if (words.exhausted && text.length < length) throw truncated("the file ends within its header");
    if (words.exhausted) continue;
    const comment = words.comments.filter((line) => !XV_BOOKKEEPING.test(line)).join("\n");
    return {
      ...interpret(fields, kind),
      comment: decodeLooseText(encodeLatin1(comment)),
      end: offset + words.position,
    };
  }
  throw corrupt(`expected a header of at most ${LONGEST_HEADER_BYTES} bytes`);
}

function classicFields(words: Words, { encoding }: Kind): Map<string, string> {
  const fields = new Map([
    ["WIDTH", words.next()],
    ["HEIGHT", words.next()],
  ]);
  return fields.set("MAXVAL", encoding.endsWith("bits") ? "1" : words.next());
}

function pamFields(words: Words): Map<string, string> {
  const fields = new Map<string, string>();
  for (let key = words.next(); key !== "ENDHDR" && !words.exhausted; key = words.next()) {
    fields.set(key.toUpperCase(), key === "TUPLTYPE" ? words.restOfLine() : words.next());
  }
  return fields;
}

function interpret(fields: Map<string, string>, kind: Kind | undefined): Omit<Header, "comment" | "end"> {
  const positive = (key: string): number => {
    const text = fields.get(key) ?? "";
    const value = /^\d+$/.test(text) ? Number(text) : 0;
    if (value >= 1 && value <= LARGEST_MAX_VALUE) return value;
    throw corrupt(
      `expected a ${key} from 1 to ${LARGEST_MAX_VALUE}, found ${JSON.stringify(text.slice(0, USUAL_HEADER_BYTES))}`,
    );
  };
  const numbers = { width: positive("WIDTH"), height: positive("HEIGHT"), maxValue: positive("MAXVAL") };
  if (kind) return { ...numbers, ...kind, alpha: false };
  return { ...numbers, ...tupleLayout(fields.get("TUPLTYPE") ?? "", positive("DEPTH")), encoding: "binary" };
}

/** The tuple type is optional and free text, so the depth decides, except between CMYK and RGB with alpha. */
function tupleLayout(type: string, depth: number): Pick<Header, "model" | "alpha"> {
  let model: Header["model"] = depth < COLOR_CHANNELS.rgb ? "gray" : "rgb";
  if (/^CMYK/i.test(type)) model = "cmyk";
  const extra = depth - COLOR_CHANNELS[model];
  if (extra !== 0 && extra !== 1) throw unsupported(`cannot read tuples of type "${type}" with ${depth} samples`);
  return { model, alpha: extra === 1 };
}
