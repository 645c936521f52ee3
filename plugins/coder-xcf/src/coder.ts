// An XCF file has no merged picture, so reading it flattens its visible layers.
import { type Coder, Image, type Layout, type Size } from "@pixelwright/core";
import { bandsFromRows, Expansion, pixelConverter, sampleTypeFor } from "@pixelwright/pixels";
import { PIXEL_LENGTH } from "./composite.js";
import { parseDocument } from "./document.js";
import { stackPainter } from "./flatten.js";
import { type Layer, visibleLayers } from "./layers.js";

const CANVAS: Layout = { model: "rgb", sample: "f32", alpha: true };

/** The canvas and each group are drawn whole, each layer is visited on every row, and layers may share their tiles. */
function countWork(layers: readonly Layer[], canvas: Size, expansion: Expansion): void {
  expansion.add(canvas);
  for (const { width, height, children } of layers) {
    if (children) countWork(children, canvas, expansion);
    else expansion.addWork(width * height, canvas.height);
  }
}

function isOpaque(layers: readonly Layer[], { width, height }: Size): boolean {
  const [bottom] = layers;
  if (!bottom || bottom.alpha || bottom.children || bottom.mask !== undefined || bottom.opacity < 1) return false;
  const fills =
    bottom.x <= 0 && bottom.y <= 0 && bottom.x + bottom.width >= width && bottom.y + bottom.height >= height;
  return fills && !layers.some(({ mode }) => mode.coverage === "layer" || mode.coverage === "intersection");
}

const coder: Coder = {
  async *read(source, context) {
    context.limits.check("memory", source.size);
    const document = parseDocument(await source.all());
    const { width, height, isGray, packing, linear, metadata } = document;
    const layers = visibleLayers(document, context);
    context.limits.checkSize(width, height);
    countWork(layers, document, new Expansion(source, context));
    const layout: Layout = {
      model: isGray ? "gray" : "rgb",
      sample: sampleTypeFor(packing),
      alpha: !isOpaque(layers, document),
    };
    const shape = { width, height, layout };
    const bands = bandsFromRows(shape, () => {
      const paint = stackPainter(layers, document, context);
      const canvas = new Float32Array(width * PIXEL_LENGTH);
      const convert = pixelConverter(CANVAS, layout);
      return async (row, y) => {
        await paint(canvas.fill(0), y);
        convert(canvas, row);
      };
    });
    // Linear samples are put on sRGB's curve, which their profile no longer describes.
    yield new Image({ ...shape, bands, metadata: linear ? { ...metadata, profiles: new Map() } : metadata });
  },
};

export default coder;
