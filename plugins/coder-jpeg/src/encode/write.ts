import { type ByteSink, type Context, type Image, MemorySink, settings } from "@pixelwright/core";
import { cacheImage, conform, convertLayout, fitExtent } from "@pixelwright/pixels";
import { extent } from "../settings.js";
import { BEST_QUALITY } from "../syntax/quantization.js";
import { encode } from "./encode.js";
import { descriptiveSegments, planFor, requestedQuality } from "./plan.js";

/** The colours that `-type` asks for. JPEG has no palette, and keeps grey as grey whatever the type. */
function inRequestedModel(image: Image, context: Context): Image {
  const type = context.setting(settings.type) ?? "";
  if (type === "Bilevel" || type.startsWith("Grayscale")) return convertLayout(image, { model: "gray" });
  return type.startsWith("ColorSeparation") ? convertLayout(image, { model: "cmyk" }) : image;
}

export async function writeJpeg(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const storable = await conform(original, { models: ["gray", "rgb", "cmyk"], samples: ["u8"], alpha: false }, context);
  const image = inRequestedModel(storable, context);
  const segments = descriptiveSegments(image, context, (message) => context.warn(`${sink.name}: ${message}`));
  const quality = requestedQuality(image, context);
  const mostBytes = context.setting(extent);
  if (mostBytes === undefined) {
    await encode({ image, segments, plan: planFor(image, context, quality) }, sink, context);
    return;
  }
  const cached = (await cacheImage(image, context)).toImage();
  const attempt = async (tried: number): Promise<Uint8Array> => {
    const memory = new MemorySink(sink.name);
    await encode({ image: cached, segments, plan: planFor(image, context, tried) }, memory, context);
    return memory.toBytes();
  };
  await sink.write(await fitExtent(mostBytes, { lowest: 1, highest: quality ?? BEST_QUALITY }, attempt));
}
