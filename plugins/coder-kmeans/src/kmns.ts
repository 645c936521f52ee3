// docs/compression.md describes the format.
import {
  type ByteOrder,
  ByteReader,
  type ByteSource,
  ByteWriter,
  type Coder,
  corrupt,
  hasSignature,
  Image,
  truncated,
  unsupported,
} from "@pixelwright/core";
import { bandsFromRows, checkIndexes, conform, packPalette, Quantizer, unpackPalette } from "@pixelwright/pixels";
import { clusters, maxIterations } from "./settings.js";

const IDENTIFIER = "KMNS";
const LENGTH_BYTES = 4;
/** Width, height and k. */
const FIELD_BYTES = 9;
const COLOR_BYTES = 3;
const LONGEST_BODY = 2 ** 32 - 1;

interface Header {
  readonly width: number;
  readonly height: number;
  readonly colorsAt: number;
  readonly indexesAt: number;
}

/** Only the file's size tells these apart: as the original tool writes it, and as its manual describes it. */
const LAYOUTS: readonly { readonly fieldsAt: number; readonly order: ByteOrder }[] = [
  { fieldsAt: IDENTIFIER.length + LENGTH_BYTES, order: "big" },
  { fieldsAt: IDENTIFIER.length, order: "big" },
  { fieldsAt: IDENTIFIER.length, order: "little" },
];

async function readHeader(source: ByteSource): Promise<Header> {
  const head = await source.read(0, IDENTIFIER.length + LENGTH_BYTES + FIELD_BYTES);
  if (!hasSignature(head, IDENTIFIER)) throw corrupt(`expected the identifier ${IDENTIFIER}`);
  const headers = LAYOUTS.map(({ fieldsAt, order }) => {
    const fields = new ByteReader(head, order).seek(fieldsAt);
    const [width, height, count] = [fields.u32(), fields.u32(), fields.u8()];
    return { width, height, colorsAt: fields.position, indexesAt: fields.position + count * COLOR_BYTES };
  });
  const sizes = headers.map(({ width, height, indexesAt }) => indexesAt + width * height);
  const header = headers[sizes.indexOf(source.size)];
  if (header) return header;
  throw (source.size < sizes[0] ? truncated : corrupt)(
    `expected ${sizes[0]} bytes from the header, found ${source.size}`,
  );
}

const coder: Coder = {
  async *read(source) {
    const { width, height, colorsAt, indexesAt } = await readHeader(source);
    const palette = unpackPalette(await source.read(colorsAt, indexesAt - colorsAt), "rgb");
    const shape = { width, height, palette, layout: { model: "palette", sample: "u8", alpha: false } } as const;
    const bands = bandsFromRows(shape, () => async (row, y) => {
      row.set(await source.read(indexesAt + y * width, width));
      checkIndexes(row, palette);
    });
    yield new Image({ ...shape, bands });
  },

  async write([original], sink, context) {
    const count = context.setting(clusters);
    const { width, height } = original;
    const length = FIELD_BYTES + count * COLOR_BYTES + width * height;
    if (length > LONGEST_BODY) throw unsupported(`${width}x${height} is too large for ${IDENTIFIER}`);
    const rgb = await conform(original, { models: ["rgb"], samples: ["u8"], alpha: false }, context);
    const options = { colors: count, dither: false, kMeansRounds: context.setting(maxIterations) };
    const [{ palette, bands }] = await (await context.use(Quantizer)).quantize([rgb], options, context);
    if (!palette) throw unsupported("the installed quantizer gave no palette");
    await sink.write(new ByteWriter("little").latin1(IDENTIFIER).u32(length).toBytes());
    await sink.write(
      new ByteWriter("big")
        .u32(width)
        .u32(height)
        .u8(count)
        .bytes(packPalette(palette, "rgb", { count }))
        .toBytes(),
    );
    for await (const band of bands()) await sink.write(band as Uint8Array);
  },
};

export default coder;
