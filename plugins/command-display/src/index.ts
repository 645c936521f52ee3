import { Commands, type Context, definePlugin, type Image, provide } from "@pixelwright/core";
import type { DisplayOptions } from "./viewer.js";

export type { DisplayOptions };

/** Shows images in the browser, and resolves when the page is closed: `read("a.png").withImages(displayImages)`. */
export async function displayImages(
  images: readonly Image[],
  context: Context,
  options: DisplayOptions = {},
): Promise<void> {
  await (await import("./viewer.js")).showImages(images, context, options);
}

export default definePlugin({
  name: "display",
  summary: "A viewer and editor that runs in the browser.",
  provides: [
    provide(Commands, async () => (await import("./commands.js")).display, {
      name: "display",
      summary: "View and edit images in the browser.",
    }),
    provide(Commands, async () => (await import("./commands.js")).animate, {
      name: "animate",
      summary: "Play a sequence of images in the browser.",
    }),
  ],
});
