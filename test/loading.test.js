import { readFileSync } from "node:fs";
import path from "node:path";
import test from "ava";
import { assertQuadrants, quadrantsJpeg } from "./support/quadrants.js";
import { COMMAND, filesUnder, readJson, runIn, temporaryFolder } from "./support/workspace.js";

const SHRINK = [COMMAND, "convert", "in.jpg", "-resize", "64x48", "out.jpg"];

test("converting a JPEG loads no other plugin's code", async (t) => {
  const folder = temporaryFolder({ "in.jpg": quadrantsJpeg() });
  // V8's coverage lists every script that ran, however it was loaded.
  await runIn(folder, [process.execPath, ...SHRINK], { NODE_V8_COVERAGE: "coverage" });
  const reports = filesUnder(path.join(folder, "coverage")).flatMap((file) => readJson(file).result);
  const loaded = new Set(reports.flatMap(({ url }) => /\/plugins\/([^/]+)\/dist\//.exec(url)?.[1] ?? []));
  t.deepEqual([...loaded].sort(), ["coder-jpeg", "filter-resize"]);
});

test("the command converts without WebAssembly", async (t) => {
  const folder = temporaryFolder({ "in.jpg": quadrantsJpeg() });
  await runIn(folder, [process.execPath, "--jitless", COMMAND, "convert", "in.jpg", "-resize", "64x48", "small.png"]);
  await runIn(folder, [process.execPath, "--jitless", COMMAND, "convert", "small.png", "-quality", "95", "out.jpg"]);
  assertQuadrants(t, readFileSync(path.join(folder, "out.jpg")), "64x48");
});
