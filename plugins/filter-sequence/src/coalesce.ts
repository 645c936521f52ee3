import { type Context, defineOperation, Image, type Rectangle } from "@pixelwright/core";
import { cacheImage, canvasFor, convertLayout, type Layer, solid, withLayers } from "@pixelwright/pixels";
import { asLayer, BLACK } from "./layer.js";

const CLEAR = { ...BLACK, alpha: 0 };

export const coalesce = defineOperation({
  summary: "Replace each frame of an animation with the whole picture that is on show at that moment.",
  parameters: {},
  option: "-coalesce",
  async applyToAll(images, _, context) {
    const screen = screenOf(images[0]);
    const layers = images.map(asLayer).map(({ image, x, y }) => ({ image, x: x - screen.x, y: y - screen.y }));
    const isSeeThrough = canShowThrough(images, screen);
    // One layout for all the frames also means one default filter for them all, so resizing adds no flicker.
    const blank = canvasFor(images, screen, isSeeThrough ? CLEAR : BLACK);
    let canvas = convertLayout(blank, { alpha: isSeeThrough });
    const frames: Image[] = [];
    for (const layer of layers) {
      const drawn = withLayers(canvas, [layer], "Over", context);
      const shown = drawn.rearrange({ bands: (await cacheImage(drawn, context)).bands });
      const { metadata } = convertLayout(layer.image, shown.layout);
      const page = { ...screen, x: 0, y: 0 };
      // A whole frame with holes in it must not show the one before through them.
      const dispose = isSeeThrough ? "Background" : metadata.dispose;
      frames.push(new Image({ ...shown, metadata: { ...metadata, page, dispose, changed: true } }));
      canvas = afterDisposal(layer, canvas, shown, context);
    }
    return frames;
  },
});

/** The first frame's page or, when the frame does not lie within it, as after a crop, the frame itself. */
function screenOf({ width, height, metadata: { page } }: Image): Rectangle {
  if (!page) return { x: 0, y: 0, width, height };
  const fits = page.x >= 0 && page.y >= 0 && page.x + width <= page.width && page.y + height <= page.height;
  return fits ? { ...page, x: 0, y: 0 } : { ...page, width, height };
}

function canShowThrough(images: readonly Image[], screen: Rectangle): boolean {
  const hidesAll = (image: Image): boolean => {
    const { x, y } = asLayer(image);
    const reaches = x + image.width >= screen.x + screen.width && y + image.height >= screen.y + screen.height;
    return !image.layout.alpha && x <= screen.x && y <= screen.y && reaches;
  };
  let hasHoles = true;
  for (const image of images) {
    if (hasHoles && !hidesAll(image)) return true;
    if (image.metadata.dispose !== "Previous") hasHoles = image.metadata.dispose === "Background";
  }
  return false;
}

/** What the next frame is drawn on. As in browsers, `Background` clears the frame's rectangle to transparent. */
function afterDisposal(layer: Layer, before: Image, shown: Image, context: Context): Image {
  const { dispose } = layer.image.metadata;
  if (dispose === "Previous") return before;
  if (dispose !== "Background") return shown;
  return withLayers(shown, [{ ...layer, image: solid(layer.image, CLEAR, shown.layout) }], "Copy", context);
}
