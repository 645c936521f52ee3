// The name is a colour, and the `size` setting says how much of it.
import { type Coder, param, settings } from "@pixelwright/core";
import { solid } from "@pixelwright/pixels";

const coder: Coder = {
  async *read(source, context) {
    const color = param.color().parse((await source.text()) || "white", "the canvas");
    const size = context.setting(settings.size);
    const width = Math.round(size?.width || 1);
    const height = Math.round(size?.height ?? width) || 1;
    yield solid({ width, height }, color);
  },
};

export default coder;
