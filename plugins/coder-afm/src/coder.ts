// A metrics file has no outlines, so it stands for the font of the same name.
import { type Coder, corrupt, hasSignature, unsupported } from "@pixelwright/core";
import { openCompanion } from "@pixelwright/pixels";

const SIGNATURE = "StartFontMetrics";
const FONT_FORMATS = ["PFB", "PFA"];

const coder: Coder = {
  async *read(source, context) {
    if (!hasSignature(await source.peek(0, SIGNATURE.length), SIGNATURE)) {
      throw corrupt(`expected "${SIGNATURE}", found other data`);
    }
    for (const fontFormat of FONT_FORMATS) {
      const font = await openCompanion(source, fontFormat.toLowerCase(), context);
      if (!font) continue;
      yield* await context.decode(font, { format: fontFormat });
      return;
    }
    throw unsupported("font metrics hold no outlines, and no .pfb or .pfa file of the same name could be opened");
  },
};

export default coder;
