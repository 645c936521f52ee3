import {
  type ByteSink,
  type ColorModel,
  type Context,
  type Image,
  type Layout,
  SAMPLE_BITS,
  settings,
} from "@pixelwright/core";
import { conform, mapBands, packedRows, packPalette, paletteSize, toRequestedType } from "@pixelwright/pixels";
import { encodeBlocks } from "./blocks.js";
import { type Compression, compressionFor, writePixels } from "./compression.js";
import { encodeHeader, type Field } from "./header.js";
import { metadataLines } from "./metadata.js";

const COLOR_SPACES: Partial<Record<ColorModel, string>> = { gray: "Gray", cmyk: "CMYK" };

export async function writeFrame(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const compression = compressionFor(original.metadata.compression, context);
  const models: ColorModel[] = ["rgb", "cmyk"];
  // GraphicsMagick cannot read runs of grey.
  if (compression !== "RLE") models.push("gray");
  if ((context.setting(settings.depth) ?? 0) <= SAMPLE_BITS.u8) models.push("palette");
  const typed = await toRequestedType(original, context);
  const image = await conform(typed, { models, samples: ["u8", "u16", "f32"], alpha: true }, context);
  const blocks = encodeBlocks(image.metadata);
  await sink.write(
    encodeHeader([...storageLines(image, compression), ...blocks.lines, ...metadataLines(image.metadata, context)]),
  );
  await sink.write(blocks.bytes);
  if (image.palette) await sink.write(packPalette(image.palette, "rgb") as Uint8Array);
  const stored = withAlphaBesideIndexes(image);
  const bits = SAMPLE_BITS[stored.layout.sample];
  const storage = {
    width: image.width,
    height: image.height,
    compression,
    pixelBytes: (stored.channels * bits) / SAMPLE_BITS.u8,
  };
  await writePixels(packedRows(stored, { bits }, context), sink, storage, context);
}

function storageLines({ width, height, layout, palette }: Image, compression: Compression): Field[][] {
  const kind: Field[] = [["class", palette ? "PseudoClass" : "DirectClass"]];
  if (palette) kind.push(["colors", String(paletteSize(palette))]);
  const colorspace = COLOR_SPACES[layout.model];
  if (colorspace) kind.push(["colorspace", colorspace]);
  kind.push(["matte", layout.alpha ? "True" : "False"]);
  const compressed: Field[][] = compression === "None" ? [] : [[["compression", compression]]];
  return [
    Object.entries({ id: "ImageMagick", version: "1.0" }),
    kind,
    ...compressed,
    Object.entries({ columns: String(width), rows: String(height), depth: String(SAMPLE_BITS[layout.sample]) }),
  ];
}

/** A colour map has no alpha, so each pixel carries its own. */
function withAlphaBesideIndexes(image: Image): Image {
  if (!image.palette || !image.layout.alpha) return image;
  const alphas = packPalette(image.palette, "a");
  const layout: Layout = { ...image.layout, model: "gray" };
  const bands = mapBands(image, { ...image, layout }, (indexes, target) => {
    for (let at = 0, out = 0; at < indexes.length; at++) {
      target[out++] = indexes[at];
      target[out++] = alphas[indexes[at]];
    }
  });
  return image.rearrange({ layout, bands });
}
