import type { Coder } from "@pixelwright/core";
import { repeatImage } from "@pixelwright/pixels";
import { openNamed } from "./named-image.js";

const coder: Coder = {
  async *read(source, context, format) {
    const { image, size } = await openNamed(source, format, context);
    yield repeatImage(image, size, context).withMetadata({ page: undefined, scene: undefined });
  },
};

export default coder;
