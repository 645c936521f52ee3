// JPL's VICAR file format: a label of keywords, records of binary header, and records of pixels that may have a prefix.
import {
  type ByteSource,
  type Coder,
  corrupt,
  decodeLatin1,
  encodeLatin1,
  Image,
  SAMPLE_BITS,
  unsupported,
} from "@pixelwright/core";
import {
  conform,
  type NumberGrid,
  type NumberType,
  numberSize,
  rangeOfType,
  readGrid,
  sampleTypeFor,
  writeRows,
} from "@pixelwright/pixels";

type Label = ReadonlyMap<string, string>;

const FORMATS: Readonly<Record<string, Omit<NumberType, "order">>> = {
  BYTE: { kind: "unsigned", bits: 8 },
  HALF: { kind: "signed", bits: 16 },
  WORD: { kind: "signed", bits: 16 },
  FULL: { kind: "signed", bits: 32 },
  LONG: { kind: "signed", bits: 32 },
  REAL: { kind: "float", bits: 32 },
  DOUB: { kind: "float", bits: 64 },
};
const SIZE_ITEM_BYTES = 40;
/** Room for all the items that are written, however large their numbers. */
const LABEL_BYTES = 320;
const RGB_BANDS = 3;

/** The system items come first, and a keyword that a later task repeats does not replace them. */
async function readLabel(source: ByteSource): Promise<Label> {
  const size = /^LBLSIZE *= *(\d+)/.exec(decodeLatin1(await source.peek(0, SIZE_ITEM_BYTES)));
  if (!size) throw corrupt("expected a label that starts with LBLSIZE");
  const [text] = decodeLatin1(await source.read(0, Number(size[1]))).split("\0", 1);
  const label = new Map<string, string>();
  for (const [, keyword, quoted, bare] of text.matchAll(/\b(\w+) *= *(?:'([^']*)'|(\S+))/g)) {
    if (!label.has(keyword)) label.set(keyword, (quoted ?? bare).trim());
  }
  return label;
}

function countOf(label: Label, keyword: string, usual?: number): number {
  const text = label.get(keyword) ?? String(usual ?? "none");
  if (!/^\d+$/.test(text)) throw corrupt(`expected a count for ${keyword}, found ${text}`);
  return Number(text);
}

/** A file that does not name its machine's formats comes from a VAX. */
function typeOf(label: Label): NumberType {
  const [name, floats] = [label.get("FORMAT") ?? "BYTE", label.get("REALFMT") ?? "VAX"];
  if (!Object.hasOwn(FORMATS, name)) throw unsupported(`VICAR's ${name} format is not supported`);
  const format = FORMATS[name];
  if (format.kind !== "float") return { ...format, order: label.get("INTFMT") === "HIGH" ? "big" : "little" };
  if (floats === "VAX") throw unsupported("VICAR's VAX floating point is not supported");
  return { ...format, order: floats === "IEEE" ? "big" : "little" };
}

function arrangementOf(label: Label, size: number): { record: number; records: number; steps: NumberGrid["steps"] } {
  const [width, height, bands] = [countOf(label, "NS"), countOf(label, "NL"), countOf(label, "NB", 1)];
  const organisation = label.get("ORG") ?? "BSQ";
  const least = countOf(label, "NBB", 0) + (organisation === "BIP" ? bands : width) * size;
  const record = Math.max(least, countOf(label, "RECSIZE", 0));
  if (organisation === "BSQ") {
    return { record, records: height * bands, steps: { pixel: size, row: record, channel: height * record } };
  }
  if (organisation === "BIL") {
    return { record, records: height * bands, steps: { pixel: size, row: bands * record, channel: record } };
  }
  if (organisation !== "BIP") throw corrupt(`expected an ORG of BSQ, BIL or BIP, found ${organisation}`);
  // Writers differ on whether a record is one pixel or a line of them.
  if (record >= width * bands * size) {
    return { record, records: height, steps: { pixel: bands * size, row: record, channel: size } };
  }
  return { record, records: height * width, steps: { pixel: record, row: width * record, channel: size } };
}

const coder: Coder = {
  async *read(source) {
    const label = await readLabel(source);
    const compression = label.get("COMPRESS") ?? "NONE";
    if (compression !== "NONE") throw unsupported(`VICAR's ${compression} compression is not supported`);
    const type = typeOf(label);
    const { record, records, steps } = arrangementOf(label, numberSize(type));
    const start = countOf(label, "LBLSIZE") + countOf(label, "NLB", 0) * record;
    source.expect(start, records * record);
    const bands = countOf(label, "NB", 1);
    if (bands !== 1 && bands !== RGB_BANDS) throw unsupported(`expected 1 or 3 bands, found ${bands}`);
    const layout = { model: bands === 1 ? "gray" : "rgb", sample: sampleTypeFor(type), alpha: false } as const;
    const shape = { width: countOf(label, "NS"), height: countOf(label, "NL"), layout };
    // Instruments use little of the wider types, so those are stretched.
    const range = type.bits === SAMPLE_BITS.u8 ? rangeOfType(type) : undefined;
    yield new Image({
      ...shape,
      bands: readGrid(source, shape, { type, steps, range, offset: start + countOf(label, "NBB", 0) }),
    });
  },

  async write([original], sink, context) {
    const image = await conform(original, { models: ["gray"], samples: ["u8"], alpha: false }, context);
    const { width, height } = image;
    const size = Math.ceil(LABEL_BYTES / width) * width;
    const items = [
      `LBLSIZE=${size} FORMAT='BYTE' TYPE='IMAGE' BUFSIZ=${width} DIM=3 EOL=0 RECSIZE=${width} ORG='BSQ'`,
      `NL=${height} NS=${width} NB=1 N1=${width} N2=${height} N3=1 N4=0 NBB=0 NLB=0 TASK='Pixelwright'`,
    ];
    await sink.write(encodeLatin1(items.join(" ").padEnd(size)));
    await writeRows(image, sink, { bits: SAMPLE_BITS.u8 }, context);
  },
};

export default coder;
