import { Commands, definePlugin, provide } from "@pixelwright/core";
import { command } from "./command.js";
import { compare } from "./compare.js";
import { highlightDifferences } from "./highlight.js";

export default definePlugin({
  name: "compare",
  summary: "Measure and show the difference between two images.",
  stability: "primary",
  operations: { compare, highlightDifferences },
  provides: [provide(Commands, () => command, { name: "compare", summary: "Measure how two images differ." })],
});
