import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import test from "ava";
import { temporaryFolder } from "./support/folders.js";
import { assertQuadrants, quadrantsJpeg } from "./support/quadrants.js";
import { COMMAND, filesUnder, readJson, runIn } from "./support/workspace.js";

const SHRINK = [COMMAND, "convert", "in.jpg", "-resize", "64x48", "out.jpg"];

test("converting a JPEG loads no other plugin's code", async (t) => {
  const folder = temporaryFolder({ "in.jpg": quadrantsJpeg() });
  // V8's coverage lists every script that ran. One from the code cache would have the path of whichever copy was cached.
  await runIn(folder, [process.execPath, ...SHRINK], { NODE_V8_COVERAGE: "coverage", NODE_DISABLE_COMPILE_CACHE: "1" });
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

test("the command gives the same result with a cold, a warm, an outdated and no code cache", async (t) => {
  const folder = temporaryFolder({ "in.jpg": quadrantsJpeg() });
  const cache = path.join(folder, "cache");
  const shrink = async (variables) => {
    await runIn(folder, [process.execPath, ...SHRINK], { XDG_CACHE_HOME: cache, ...variables });
    return readFileSync(path.join(folder, "out.jpg"));
  };
  const expected = await shrink({ NODE_DISABLE_COMPILE_CACHE: "1" });
  t.deepEqual([await shrink(), await shrink()], [expected, expected]);
  t.true(filesUnder(cache).length > 0);
  for (const file of filesUnder(cache)) writeFileSync(file, Buffer.alloc(100));
  t.deepEqual(await shrink(), expected);
  t.deepEqual(await shrink({ XDG_CACHE_HOME: path.join(folder, "in.jpg") }), expected);
});
