import { defineOperation, type ImageReference, param, settings, unsupported } from "@pixelwright/core";
import { oncePerStep, Quantizer } from "@pixelwright/pixels";

/** A picture with more colours than this is reduced before it serves as a palette. */
const MOST_MAP_COLORS = 256;

export const map = defineOperation({
  summary: "Redraw the images in the colours of another.",
  parameters: {
    palette: param.image().describe("The image whose colours to use."),
    dither: settings.dither.parameter,
  },
  primary: "palette",
  option: ["-map <palette>", "-remap <palette>"],
  async apply(image, values, context) {
    return (await mapperFor(values, context))(image, values.dither, context);
  },
});

const mapperFor = oncePerStep(async (values: { readonly palette: ImageReference }, context) => {
  const quantizer = await context.use(Quantizer);
  const [{ palette }] = await quantizer.quantize(
    await context.open(values.palette),
    { colors: MOST_MAP_COLORS },
    context,
  );
  if (!palette) throw unsupported("-map: the installed quantizer gave no palette");
  return (await import("../engine/quantizer.js")).mapperTo(palette);
});
