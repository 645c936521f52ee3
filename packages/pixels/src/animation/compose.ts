// Animations store each frame as a layer on a canvas. These turn layers into the pictures that a viewer shows.
import type { Context, Image, Rectangle, Size } from "@pixelwright/core";
import { commonLayout } from "../color/color.js";
import { convertLayout } from "../color/convert.js";
import { wholeOf } from "../geometry/region.js";
import { areaOf, type FrameLayer, Stage } from "./stage.js";

/**
 * Each frame as it is shown: the whole of a canvas that starts transparent. The frames share one layout without a
 * palette, and each can be shown, or read, without the others. Reading them in order draws each layer once.
 */
export function composeFrames(layers: readonly FrameLayer[], size: Size, context: Context): Image[] {
  const whole = wholeOf(size);
  const fills = layers.map((layer) => coversExactly(areaOf(layer), size));
  const clears = layers.map(leavesItsAreaEmpty);
  const showsCanvas = !fills[0] || (clears.includes(true) && fills.includes(false));
  const common = commonLayout(layers.map(({ image }) => image));
  const layout = { ...common, alpha: common.alpha || showsCanvas };
  const standsAlone = layers.map(({ image, replaces }, index) => {
    const onEmptyCanvas = index === 0 || (fills[index - 1] && clears[index - 1]);
    return fills[index] && (replaces || !image.layout.alpha || onEmptyCanvas);
  });
  const stage = new Stage(layers, standsAlone, { ...whole, layout }, context);
  const depth = layers.reduce((deepest, { image }) => Math.max(deepest, image.depth), 1);
  const metadata = { page: whole, dispose: layout.alpha ? "Background" : "None" } as const;
  return layers.map(({ image }, index) => {
    const converted = convertLayout(image, layout);
    const bands = standsAlone[index] ? converted.bands : () => stage.bandsOf(index);
    return converted.rearrange({ width: size.width, height: size.height, bands, depth, metadata });
  });
}

function coversExactly({ x, y, width, height }: Rectangle, canvas: Size): boolean {
  return x === 0 && y === 0 && width === canvas.width && height === canvas.height;
}

/** What came before the first layer is the empty canvas. */
function leavesItsAreaEmpty({ image: { metadata } }: FrameLayer, index: number): boolean {
  return metadata.dispose === "Background" || (index === 0 && metadata.dispose === "Previous");
}
