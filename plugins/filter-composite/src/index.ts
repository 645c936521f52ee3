import { Commands, definePlugin, provide } from "@pixelwright/core";
import { Compositor } from "@pixelwright/pixels";
import { command } from "./command.js";
import { compose, composeLayer, layerOperator } from "./compose.js";
import { composite } from "./composite.js";
import { displace } from "./displace.js";
import { stegano } from "./stegano.js";
import { stereo } from "./stereo.js";
import { watermark } from "./watermark.js";

const compositor: Compositor = (canvas, layer, context) =>
  composeLayer(canvas, layer, context.setting(compose), context);

export default definePlugin({
  name: "composite",
  summary: "Combine one image with another.",
  stability: "primary",
  operations: { composite, displace, layerOperator, stegano, stereo, watermark },
  settings: [compose],
  provides: [
    provide(Compositor, () => compositor),
    provide(Commands, () => command, { name: "composite", summary: "Lay one image over another." }),
  ],
});
