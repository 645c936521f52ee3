import { defineOperation, type Image, param } from "@pixelwright/core";
import { convertLayout } from "@pixelwright/pixels";
import { fromRgb, narrowed, SPACE_NAMES, toRgb, transformed } from "./spaces/convert.js";
import { REC_709 } from "./spaces/linear.js";

export const colorspace = defineOperation({
  summary: "Convert the image to another colour space.",
  parameters: {
    space: param
      .choice(["RGB", "Gray", "CMYK", "Rec601Luma", "Rec709Luma", "Transparent", ...SPACE_NAMES], {
        sRGB: "RGB",
        Grey: "Gray",
      })
      .describe("Gray is Rec601Luma, and Transparent is RGB with whatever alpha the image has."),
  },
  primary: "space",
  option: ["-colorspace <space>", { syntax: "+colorspace", fixed: { space: "RGB" } }],
  apply(original, { space }) {
    if (original.metadata.colorspace === space) return original;
    const image = toRgb(original);
    switch (space) {
      case "RGB":
      case "Transparent":
        // Grey and palette images are RGB already, stored more compactly.
        return image.layout.model === "cmyk" ? convertLayout(image, { model: "rgb" }) : image;
      case "Gray":
      case "Rec601Luma":
        return convertLayout(image, { model: "gray" });
      case "Rec709Luma":
        return toRec709Luma(image);
      case "CMYK":
        return convertLayout(image, { model: "cmyk" });
      default:
        return fromRgb(image, space);
    }
  },
});

function toRec709Luma(image: Image): Image {
  const [red, green, blue] = REC_709;
  const gray = transformed(image, (samples, at) => {
    const luma = red * samples[at] + green * samples[at + 1] + blue * samples[at + 2];
    for (let sample = at; sample <= at + 2; sample++) samples[sample] = luma;
  });
  return convertLayout(narrowed(gray), { model: "gray" });
}
