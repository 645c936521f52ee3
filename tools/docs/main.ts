// Regenerates the reference pages from the built plugins.
import { run } from "pixelwright";
import { writeChart } from "./chart.js";
import { formatSections } from "./formats.js";
import { operationSections } from "./operations.js";
import { builtPlugins, writePage } from "./pages.js";

const plugins = builtPlugins();
writePage("cli", [String((await run(["help", "reference"])).stdout)]);
writePage("formats", formatSections(plugins));
writePage("operations", await operationSections(plugins));
writeChart();
