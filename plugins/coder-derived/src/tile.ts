import type { Coder } from "@pixelwright/core";
import { bandHeight, cacheImage } from "@pixelwright/pixels";
import { openNamed } from "./named-image.js";

const coder: Coder = {
  async *read(source, context, format) {
    const { image, size } = await openNamed(source, format, context);
    const step = bandHeight({ ...size, layout: image.layout });
    yield image.rearrange({
      ...size,
      metadata: { page: undefined, scene: undefined },
      async *bands() {
        const cache = await cacheImage(image, context);
        try {
          for (let y = 0; y < size.height; y += step) {
            yield cache.read({ x: 0, y, width: size.width, height: Math.min(step, size.height - y) }, "Tile");
          }
        } finally {
          cache.release();
        }
      },
    });
  },
};

export default coder;
