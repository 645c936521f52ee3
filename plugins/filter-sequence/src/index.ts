import { definePlugin } from "@pixelwright/core";
import { append } from "./append.js";
import { average } from "./average.js";
import { coalesce } from "./coalesce.js";
import { deconstruct } from "./deconstruct.js";
import { flatten } from "./flatten.js";
import { morph } from "./morph.js";
import { mosaic } from "./mosaic.js";

export default definePlugin({
  name: "sequence",
  summary: "Join, layer and animate lists of images.",
  stability: "primary",
  operations: { append, average, coalesce, deconstruct, flatten, morph, mosaic },
});
