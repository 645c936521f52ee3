// Follows docs/install.md and docs/plugins.md, line by line.
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import ava from "ava";
import { exampleIn } from "./support/examples.js";
import { temporaryFolder, writeFiles } from "./support/folders.js";
import { assertQuadrants, quadrantsJpeg } from "./support/quadrants.js";
import { filesUnder, ROOT, readJson, runIn } from "./support/workspace.js";

const test = ava.serial;
const MEGABYTE = 1e6;
const SLIM = "cli coder-jpeg coder-png filter-resize";
const QUICK = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };
const COMPILE = ["tsc", "--strict", "--target", "es2023", "--typeRoots", path.join(ROOT, "node_modules/@types")];

const installing = (pattern) => exampleIn("docs/install.md", pattern);
const scaffolding = (pattern) => exampleIn("docs/plugins.md", pattern);
const sizeOf = (folder) => filesUnder(folder).reduce((sum, file) => sum + statSync(file).size, 0);
const newProject = () => temporaryFolder({ "package.json": "{}", "photo.jpg": quadrantsJpeg() });

/** Gives lines to a shell in `folder`, stopping at the first that fails. */
const shell = (folder, lines, variables) =>
  runIn(folder, ["sh", "-ec", [lines].flat().join("\n")], { ...QUICK, ...variables });

/** Packs the docs' packages or these, and gives a function that points a line at them. */
async function pack(names = "$&") {
  const folder = temporaryFolder();
  const pointed = (line) => line.replace("~/packs", folder);
  // The checkout is built already, and other tests are using it.
  await shell(ROOT, pointed(installing(/^npm run tarballs/).replace(/\S+$/, names)), {
    npm_config_ignore_scripts: "true",
  });
  return pointed;
}

/** The root as its `prepare` script leaves it, in place of the git URL. A real clone would build everything again. */
async function stage() {
  const { scripts: _scripts, ...json } = readJson(ROOT, "package.json");
  const clone = temporaryFolder({ "package.json": JSON.stringify(json) });
  await runIn(ROOT, ["tsx", "tools/build/stage.ts", path.join(clone, "lib")]);
  const tarball = path.join(clone, (await shell(clone, "npm pack --silent")).stdout.trim());
  return (line) => line.replace(/git\+<.*>/, `file:${tarball}`);
}
const fromGit = await stage();

test("the slim set does the main job in 2 MB, and names what is missing", async (t) => {
  const app = newProject();
  const pixelwright = (words) => shell(app, `node_modules/.bin/pixelwright ${words}`);
  await shell(app, (await pack(SLIM))(installing(/^npm install ~/)));
  const size = sizeOf(path.join(app, "node_modules"));
  t.true(size <= 2 * MEGABYTE, `the slim set takes ${size} bytes`);
  await pixelwright("convert photo.jpg -resize 64x48 small.png");
  await pixelwright("convert small.png -quality 95 out.jpg");
  assertQuadrants(t, readFileSync(path.join(app, "out.jpg")), "64x48");
  await t.throwsAsync(pixelwright("convert photo.jpg out.mtv"), { message: /install @pixelwright\/coder-mtv/ });
  await t.throwsAsync(pixelwright("convert photo.jpg -flop out.png"), {
    message: /install @pixelwright\/filter-transform/,
  });
});

test("under pnpm the plugins are found, and so is a packed filter, with its types", async (t) => {
  const app = newProject();
  const pointed = await pack(`${SLIM} create-plugin testkit`);
  await shell(app, [
    'pnpm() { npx -y pnpm@10 "$@"; }',
    pointed(installing(/overrides/)),
    pointed(installing(/^pnpm add/)),
    'PATH="$PWD/node_modules/.bin:$PATH"',
    "create-pixelwright-plugin filter dim-down",
    "(cd pixelwright-filter-dim-down && npm pack)",
    "pnpm add ./pixelwright-filter-dim-down/*.tgz",
    "pixelwright convert photo.jpg -resize 64x48 -dim-down 1 -quality 95 out.jpg",
  ]);
  assertQuadrants(t, readFileSync(path.join(app, "out.jpg")), "64x48");
  writeFiles(app, {
    "typed.mts": `import type { Chain, InstalledOperations } from "@pixelwright/core";
      import type {} from "pixelwright-filter-dim-down";
      declare const chain: Chain<InstalledOperations>;
      chain.dimDown(0.5).dimDown({ factor: 1 });
      // @ts-expect-error
      chain.dimDown("half");`,
  });
  await runIn(app, [...COMPILE, "--module", "nodenext", "typed.mts"]);
});

test("a global install from git is under 10 MB, and finds global plugins", async (t) => {
  const plugin = temporaryFolder({
    "package.json": JSON.stringify({ name: "pixelwright-hello", version: "1.0.0", pixelwright: { plugin: "a.mjs" } }),
    "a.mjs": 'export default { api: 1, name: "hello", formats: [{ name: "HELLO", description: "Hi", read: true }] };',
  });
  const prefix = newProject();
  await shell(prefix, `${fromGit(installing(/--global/))} --prefix ${prefix} ${plugin}`);
  const size = sizeOf(path.join(prefix, "lib/node_modules/pixelwright"));
  t.true(size < 10 * MEGABYTE, `pixelwright takes ${size} bytes with its dependencies`);
  t.regex((await shell(prefix, "bin/pixelwright convert -list format")).stdout, /^ +HELLO /m);
});

const USES_AVIF = `const { read, PixelwrightError } = require("pixelwright");
  const describe = (error) => [error instanceof PixelwrightError, error.code, error.reason].join(" ");
  read("photo.jpg").resize("32x24").toFile("a.avif").then(async () => {
    const bytes = require("node:fs").readFileSync("a.avif");
    await read(bytes).resize("200%").toFile("out.jpg", { quality: 95 });
    const cut = read(bytes.subarray(0, -20));
    console.log(await cut.toBuffer("png").catch(describe));
    console.log(await cut.withImages(([image]) => read(image).toBuffer("png")).catch(describe));
    console.log(await cut.toBuffer("png").catch((error) => error instanceof require("@pixelwright/core").PixelwrightError));
  }, (error) => console.log(describe(error)));`;

const TYPED = `import { configure, read } from "pixelwright";
  export const photo = read("photo.jpg").resize("32x24");
  export const instance = configure({ limits: { pixels: 1e6 } });
  const bytes: Buffer = await photo.toBuffer("jpeg", { quality: 95 });
  console.log((await read(bytes).info()).width);
  // @ts-expect-error
  photo.noSuchMethod;`;

// These three go on with one project.
const project = newProject();
const node = async (file) => (await runIn(project, [process.execPath, file])).stdout;

test("an install from git gives a library with strict types", async (t) => {
  const line = installing(/^npm install pixelwright/);
  t.is(exampleIn("README.md", /^npm install/), line);
  await shell(project, fromGit(line));
  writeFiles(project, { "typed.mts": TYPED, "avif.cjs": USES_AVIF });
  await runIn(project, [...COMPILE, "--module", "preserve", "--moduleResolution", "bundler", "--noEmit", "typed.mts"]);
  await runIn(project, [...COMPILE, "--module", "nodenext", "--lib", "es2023", "--declaration", "typed.mts"]);
  t.is(await node("typed.mjs"), "32\n");
});

test("it scaffolds a plugin that builds, passes its tests and is found", async (t) => {
  const steps = [/^npx create-/, /^cd pixelwright-/, /^cd \.\./, /photo\.foo$/].map(scaffolding);
  await shell(project, steps);
  t.is(readFileSync(path.join(project, "photo.foo"), "latin1").slice(0, 4), "FOO\n");
});

test("it names a separate plugin, and takes it with a second copy of core", async (t) => {
  t.regex(await node("avif.cjs"), /^true unsupported .*install @pixelwright\/coder-avif/);
  await shell(project, (await pack())(installing(/^npm install ~/)));
  t.regex(await node("avif.cjs"), /^(true truncated .*\n){2}true\n$/);
  t.is(
    (await shell(project, "npx pixelwright convert photo.foo avif:- | npx pixelwright identify -format %m -")).stdout,
    "AVIF\n",
  );
});
