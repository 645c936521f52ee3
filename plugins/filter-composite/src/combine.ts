import {
  type Context,
  channelCount,
  colorChannelCount,
  type Image,
  type Layout,
  type Rectangle,
  SAMPLE_MAX,
  type Samples,
} from "@pixelwright/core";
import {
  commonLayout,
  convertLayout,
  inRgbSpace,
  intersect,
  type Layer,
  mapRows,
  pixelConverter,
  RowCursor,
  withLayers,
} from "@pixelwright/pixels";
import type { Operator } from "./operators/operator.js";
import { PORTER_DUFF } from "./operators/porter-duff.js";

/** Changes the canvas's pixels in one row of the overlap, given the overlay's. */
type RowBlender = (above: Samples, below: Samples) => void;

/** The canvas with the layer combined into it where they overlap. Both stream. */
export async function combine(original: Image, layer: Layer, operator: Operator, context: Context): Promise<Image> {
  const sharesSpace = original.metadata.colorspace === layer.image.metadata.colorspace;
  const base = sharesSpace ? original : await inRgbSpace(original, context);
  const given = sharesSpace ? layer.image : await inRgbSpace(layer.image, context);
  const prepared = operator.prepare?.(given) ?? given;
  const layout = {
    model: operator.model?.(base) ?? (base.layout.model === "cmyk" ? "cmyk" : commonLayout([base, prepared]).model),
    sample: commonLayout([base, given]).sample,
    alpha: base.layout.alpha || Boolean(operator.addsAlpha),
  };
  const canvas = convertLayout(base, layout);
  const depth = Math.max(canvas.derive({ bands: canvas.bands }).depth, given.depth);
  if (operator === PORTER_DUFF.Over) {
    return canvas.derive({ depth, bands: withLayers(canvas, [{ ...layer, image: given }], "Over", context).bands });
  }
  const overlay = { ...layer, image: convertLayout(prepared, { ...layout, sample: "f32", alpha: true }) };
  const area = overlapOf(canvas, overlay);
  if (!area) return canvas;
  const bands = (): AsyncGenerator<Samples> =>
    blendBands(canvas, overlay, area, rowBlender(operator, layout, area.width), context);
  return canvas.derive({ depth, bands });
}

export function overlapOf({ width, height }: Image, { image, x, y }: Layer): Rectangle | undefined {
  return intersect({ x, y, width: image.width, height: image.height }, { x: 0, y: 0, width, height });
}

async function* blendBands(
  canvas: Image,
  { image, x, y }: Layer,
  area: Rectangle,
  blendRow: RowBlender,
  context: Context,
): AsyncGenerator<Samples> {
  const overlay = new RowCursor(image, context);
  const copies = mapRows(canvas, canvas, (source, target) => target.set(source));
  const partOf = (samples: Samples, start: number, { channels }: Image): Samples =>
    samples.subarray(start * channels, (start + area.width) * channels);
  let top = 0;
  for await (const band of copies()) {
    for (let start = 0; start < band.length / canvas.channels; start += canvas.width, top++) {
      if (top < area.y || top >= area.y + area.height) continue;
      blendRow(partOf(await overlay.row(top - y), area.x - x, image), partOf(band, start + area.x, canvas));
    }
    yield band;
  }
  await overlay.close();
}

function rowBlender({ blend }: Operator, layout: Layout, width: number): RowBlender {
  const floats: Layout = { ...layout, sample: "f32", alpha: true };
  const [widen, narrow] = [pixelConverter(layout, floats), pixelConverter(floats, layout)];
  const colors = colorChannelCount(layout);
  const level = 1 / SAMPLE_MAX[layout.sample === "u8" ? "u8" : "u16"];
  const below = new Float32Array(width * channelCount(floats));
  return (above, pixels) => {
    const span = { above: above as Float32Array, below, colors, level };
    widen(pixels, below);
    for (let at = 0; at < below.length; at += colors + 1) blend(span, at);
    narrow(below, pixels);
  };
}
