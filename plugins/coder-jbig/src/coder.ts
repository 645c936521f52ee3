// ITU-T T.82. A file is a bi-level image entity, or several one after another.
import { ByteReader, type Coder, type Context, Image, type Layout, SAMPLE_MAX, settings } from "@pixelwright/core";
import { bandsFromRows, Expansion, type RowFiller, toBilevel } from "@pixelwright/pixels";
import { layerRows } from "./decoder.js";
import { encodeEntity } from "./encoder.js";
import { type Entity, layerSize, readEntity } from "./entity.js";
import { MARGIN } from "./rows.js";

const BYTE_BITS = 8;
/** This many coded bits count as one pixel, which lets a blank A4 page at 600 dpi through under the default limits. */
const BITS_FOR_PIXEL = 2.5;

/** The `size` setting asks for the largest resolution layer that fits in it. */
function chooseLayer(entity: Entity, context: Context): number {
  const { width = Number.POSITIVE_INFINITY, height = Number.POSITIVE_INFINITY } = context.setting(settings.size) ?? {};
  let layer = entity.lastLayer;
  while (layer > 0 && (layerSize(entity, layer).width > width || layerSize(entity, layer).height > height)) layer--;
  return layer;
}

/** A single plane has 1 for black. */
function bilevelFiller(entity: Entity, layer: number, max: number): RowFiller {
  const plane = layerRows(entity, 0, layer);
  return (row) => {
    const bits = plane.next().value as Uint8Array;
    for (let x = 0; x < row.length; x++) row[x] = (1 - bits[MARGIN + x]) * max;
  };
}

/** Several planes hold a grey level, highest bit first, in the Gray code that T.82 recommends. */
function greyFiller(entity: Entity, layer: number, max: number): RowFiller {
  const planes = Array.from({ length: entity.planes }, (_, plane) => layerRows(entity, plane, layer));
  const scale = max / (2 ** planes.length - 1);
  return (row) => {
    row.fill(0);
    for (const plane of planes) {
      const bits = plane.next().value as Uint8Array;
      for (let x = 0; x < row.length; x++) row[x] = (row[x] << 1) | ((row[x] & 1) ^ bits[MARGIN + x]);
    }
    for (let x = 0; x < row.length; x++) row[x] = Math.round(row[x] * scale);
  };
}

const coder: Coder = {
  async *read(source, context) {
    const reader = new ByteReader(await source.all());
    const expansion = new Expansion(source, context);
    do {
      const entity = readEntity(reader, context.limits);
      const layer = chooseLayer(entity, context);
      const layout: Layout = { model: "gray", sample: entity.planes > BYTE_BITS ? "u16" : "u8", alpha: false };
      const shape = { ...layerSize(entity, layer), layout };
      // An arithmetic decoder goes on when its data ends, so a stripe of two bytes may be of any size.
      expansion.addWork((shape.width * shape.height * entity.planes) / BITS_FOR_PIXEL, shape.height * entity.planes);
      const filler = entity.planes === 1 ? bilevelFiller : greyFiller;
      const bands = bandsFromRows(shape, () => filler(entity, layer, SAMPLE_MAX[layout.sample]));
      yield new Image({ ...shape, depth: entity.planes, bands });
      // Blocks of a fixed size are often padded with zeros, which no header consists of.
    } while (reader.data.subarray(reader.position).some((byte) => byte !== 0));
  },

  async write(images, sink, context) {
    for (const image of images) {
      for await (const bytes of encodeEntity(await toBilevel(image, context))) await sink.write(bytes);
    }
  },
};

export default coder;
