import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import test from "ava";
import { assertQuadrants, quadrantsJpeg } from "./support/quadrants.js";
import { filesUnder, ROOT, readJson, runIn, temporaryFolder, writeFiles } from "./support/workspace.js";

const MEGABYTE = 1e6;
const SLIM = ["cli", "node", "core", "pixels", "compress", "coder-jpeg", "coder-png", "filter-resize"];
const TOOLS = ["create-plugin", "testkit"];
const INSTALL = ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"];
const COMPILE = ["tsc", "--strict", "--module", "nodenext", "--target", "es2023", "--types", "node"];
const NODE_TYPES = ["--typeRoots", path.join(ROOT, "node_modules/@types")];

const sizeOf = (folder) => filesUnder(folder).reduce((sum, file) => sum + statSync(file).size, 0);
const commandIn =
  (folder, bin) =>
  (...words) =>
    runIn(folder, [path.join(folder, bin, "pixelwright"), ...words]);

async function pack(names) {
  const folder = temporaryFolder();
  const filters = names.flatMap((name) => ["--filter", `@pixelwright/${name}`]);
  await runIn(ROOT, ["npx", "-y", "pnpm@10", ...filters, "pack", "--pack-destination", folder]);
  const { version } = readJson(ROOT, "package.json");
  return (name) => path.join(folder, `pixelwright-${name}-${version}.tgz`);
}

async function scaffoldAndPack(app, kind, name) {
  await runIn(app, [path.join(app, "node_modules/.bin/create-pixelwright-plugin"), kind, name]);
  const folder = path.join(app, `pixelwright-${kind}-${name}`);
  await runIn(folder, ["npm", "pack"]);
  return path.join(folder, `pixelwright-${kind}-${name}-0.1.0.tgz`);
}

test("the slim set does the main job in 2 MB, and takes plugins that are scaffolded beside it", async (t) => {
  const tarball = await pack([...SLIM, ...TOOLS]);
  const app = temporaryFolder({ "package.json": "{}", "in.jpg": quadrantsJpeg() });
  const pixelwright = commandIn(app, "node_modules/.bin");
  await runIn(app, [...INSTALL, ...SLIM.map(tarball)]);
  const size = sizeOf(path.join(app, "node_modules"));
  t.true(size <= 2 * MEGABYTE, `the slim set takes ${size} bytes`);
  await pixelwright("convert", "in.jpg", "-resize", "64x48", "small.png");
  await t.throwsAsync(pixelwright("convert", "in.jpg", "out.mtv"), { message: /install @pixelwright\/coder-mtv/ });
  await t.throwsAsync(pixelwright("convert", "in.jpg", "-flop", "out.png"), {
    message: /install @pixelwright\/filter-transform/,
  });

  await runIn(app, [...INSTALL, ...TOOLS.map(tarball)]);
  const plugins = await Promise.all([scaffoldAndPack(app, "coder", "foo"), scaffoldAndPack(app, "filter", "dim-down")]);
  await runIn(app, [...INSTALL, ...plugins]);
  const { stdout: formats } = await pixelwright("convert", "-list", "format");
  t.regex(formats, /^ +FOO .*FOO image/m);
  t.notRegex(formats, /MTV/);
  await pixelwright("convert", "small.png", "-dim-down", "1", "small.foo");
  t.is(readFileSync(path.join(app, "small.foo"), "latin1").slice(0, 4), "FOO\n");
  await pixelwright("convert", "small.foo", "-quality", "95", "out.jpg");
  assertQuadrants(t, readFileSync(path.join(app, "out.jpg")), "64x48");

  writeFiles(app, {
    "typed.mts": `import type { Chain, InstalledOperations } from "@pixelwright/core";
      import type {} from "pixelwright-filter-dim-down";
      declare const chain: Chain<InstalledOperations>;
      chain.dimDown(0.5).dimDown({ factor: 1 });
      // @ts-expect-error
      chain.dimDown("half");`,
  });
  await runIn(app, [...COMPILE, ...NODE_TYPES, "typed.mts"]);
});

test("what an install from git packs is under 10 MB, and gives a command and a typed library", async (t) => {
  // This is the root as its `prepare` script leaves it. A real clone would build everything again.
  const { scripts: _scripts, ...json } = readJson(ROOT, "package.json");
  const clone = temporaryFolder({ "package.json": JSON.stringify({ ...json, name: "pixelwright" }) });
  await runIn(ROOT, ["tsx", "tools/build/stage.ts", path.join(clone, "lib")]);
  const plugin = temporaryFolder({
    "package.json": JSON.stringify({ name: "pixelwright-hello", version: "1.0.0", pixelwright: { plugin: "a.mjs" } }),
    "a.mjs": 'export default { api: 1, name: "hello", formats: [{ name: "HELLO", description: "Hi", read: true }] };',
  });
  const prefix = temporaryFolder({
    "in.jpg": quadrantsJpeg(),
    "lib/typed.mts": `import { read } from "pixelwright";
      const bytes: Buffer = await read("in.jpg").resize("32x24").toBuffer("jpeg", { quality: 95 });
      console.log((await read(bytes).info()).width);
      // @ts-expect-error
      read(bytes).noSuchMethod;`,
  });
  await runIn(prefix, [...INSTALL, "--global", "--install-links", "--prefix", prefix, clone, plugin]);
  const size = sizeOf(path.join(prefix, "lib/node_modules/pixelwright"));
  t.true(size < 10 * MEGABYTE, `pixelwright takes ${size} bytes with its dependencies`);

  const pixelwright = commandIn(prefix, "bin");
  await pixelwright("convert", "in.jpg", "-resize", "64x48", "-quality", "95", "out.jpg");
  assertQuadrants(t, readFileSync(path.join(prefix, "out.jpg")), "64x48");
  t.regex((await pixelwright("convert", "-list", "format")).stdout, /^ +HELLO /m);
  await runIn(prefix, [...COMPILE, ...NODE_TYPES, "lib/typed.mts"]);
  t.is((await runIn(prefix, [process.execPath, "lib/typed.mjs"])).stdout, "32\n");
});
