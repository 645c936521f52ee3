import { symlinkSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describePlugin, Engine } from "@pixelwright/core";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";
import { discoverPlugins, nodeHost } from "../dist/index.js";

const THROWS = 'throw new Error("boom");';
const formats = [{ name: "ONE", description: "One", read: true }];
const moduleOf = (name, more = {}) => `export default ${JSON.stringify({ api: 1, name, formats, ...more })};`;

/** The files of a package whose manifest is known only by running it. */
function plainPackage(folder, code, encode = (text) => text) {
  const json = { name: path.basename(folder), type: "module", pixelwright: { plugin: "./index.js" } };
  return { [`${folder}/package.json`]: encode(JSON.stringify(json)), [`${folder}/index.js`]: code };
}

/** The files of a built package, whose code fails if anything runs it. */
function builtPackage(folder, name, changes = {}) {
  const manifest = { ...describePlugin({ api: 1, name, formats }), entry: "./index.js", ...changes };
  return { ...plainPackage(folder, THROWS), [`${folder}/dist/pixelwright.json`]: JSON.stringify(manifest) };
}

function tree(files) {
  const root = temporaryFolder(files);
  const discover = (from, environment = {}) => {
    const { plugins, problems } = discoverPlugins(pathToFileURL(path.join(root, from)).href, environment);
    const byRank = new Engine(plugins).registry.formats.map(({ plugin }) => plugin.manifest.name);
    return { plugins, problems, byRank };
  };
  return { root, discover };
}

test("finds packages by their names, runs none that has a manifest, and ranks third parties first", (t) => {
  const { discover } = tree({
    ...builtPackage("node_modules/pixelwright/node_modules/@pixelwright/coder-a", "near"),
    ...builtPackage("node_modules/@pixelwright/coder-a", "far"),
    ...builtPackage("node_modules/pixelwright-coder-b", "unscoped"),
    ...builtPackage("node_modules/@acme/pixelwright-coder-c", "scoped"),
    ...plainPackage("node_modules/unrelated", THROWS),
  });
  t.like(discover("node_modules/pixelwright/bin/x.js"), { byRank: ["unscoped", "scoped", "near"], problems: [] });
});

test("finds its own dependencies and the project's in pnpm's layout", (t) => {
  const store = "node_modules/.pnpm";
  const { root, discover } = tree({
    ...builtPackage(`${store}/pixelwright@1/node_modules/@pixelwright/coder-a`, "own"),
    ...builtPackage(`${store}/pixelwright-b@1/node_modules/pixelwright-b`, "project"),
  });
  const link = path.join(root, "node_modules/pixelwright-b");
  symlinkSync(path.join(root, store, "pixelwright-b@1/node_modules/pixelwright-b"), link, "junction");
  t.deepEqual(discover(`${store}/pixelwright@1/node_modules/pixelwright/bin/x.js`).byRank, ["project", "own"]);
});

test("the module paths hold packages and single modules, and come before what is installed", (t) => {
  const { root, discover } = tree({
    ...builtPackage("app/node_modules/pixelwright-a", "installed"),
    ...builtPackage("coders/some-package", "package"),
    ...plainPackage("itself", moduleOf("itself")),
    "filters/single.mjs": moduleOf("single"),
    "filters/notes.txt": "not code",
  });
  const along = (...folders) => folders.map((folder) => path.join(root, folder)).join(path.delimiter);
  const environment = {
    MAGICK_CODER_MODULE_PATH: along("coders", "missing", "itself"),
    MAGICK_FILTER_MODULE_PATH: along("filters", "coders"),
  };
  t.like(discover("app/x.js", environment), { byRank: ["package", "itself", "single", "installed"], problems: [] });
});

test.serial("the working folder is never searched, even for an empty entry of a path", (t) => {
  const { root, discover } = tree({
    "cwd/a.mjs": THROWS,
    ...plainPackage("cwd/node_modules/pixelwright-a", THROWS),
  });
  const before = process.cwd();
  process.chdir(path.join(root, "cwd"));
  const found = discover("app/x.js", { MAGICK_CODER_MODULE_PATH: path.delimiter, MAGICK_FILTER_MODULE_PATH: "" });
  process.chdir(before);
  t.deepEqual([found.plugins, found.problems], [[], []]);
});

test("each bad plugin is reported by name and harms no other", (t) => {
  const at = (name) => `node_modules/pixelwright-${name}`;
  const { discover } = tree({
    ...builtPackage(at("good"), "good"),
    ...builtPackage(at("api"), "api", { api: 2 }),
    ...builtPackage(at("magic"), "magic", { formats: [{ ...formats[0], magic: [{ bytes: 7 }] }] }),
    ...builtPackage(at("list"), "list", { operations: undefined }),
    ...plainPackage(at("throws"), THROWS),
    ...plainPackage(at("empty"), "export {};"),
    [`${at("json")}/dist/pixelwright.json`]: "{",
  });
  const { byRank, problems } = discover("x.js");
  t.deepEqual(byRank, ["good"]);
  t.deepEqual(problems.map((problem) => problem.replace(/(\.json): .*/, "$1")).sort(), [
    "the plugin pixelwright-api is left out: expected version 1 of the plugin API, found 2",
    "the plugin pixelwright-empty is left out: its default export is not a plugin; make one with definePlugin",
    "the plugin pixelwright-json is left out: dist/pixelwright.json",
    "the plugin pixelwright-list is left out: manifest.operations: expected a list, found nothing",
    "the plugin pixelwright-magic is left out: manifest.formats[0].magic[0].bytes: expected text, found 7",
    "the plugin pixelwright-throws is left out: boom",
  ]);
});

test("a package.json may start with a byte-order mark", (t) => {
  const { discover } = tree(plainPackage("node_modules/pixelwright-a", "", (text) => `\ufeff${text}`));
  t.regex(discover("x.js").problems[0], /default export is not a plugin/);
});

test("MAGICK_CODER_STABILITY denies lesser coders before their code is loaded", async (t) => {
  const { plugins } = tree(builtPackage("node_modules/pixelwright-a", "a")).discover("x.js");
  const readAt = (MAGICK_CODER_STABILITY) =>
    new Engine([nodeHost({ MAGICK_CODER_STABILITY }), ...plugins]).job(
      (context) => context.run([{ step: "read", from: { slot: "in" }, format: "one" }]),
      { inputs: { in: Uint8Array.of(1) } },
    );
  await t.throwsAsync(readAt("PRIMARY"), { code: "denied", message: /ONE coder is stable/ });
  await t.throwsAsync(readAt("STABLE"), { message: "input: the plugin pixelwright-a failed to load: boom" });
  await t.throwsAsync(readAt("best"), { code: "usage", message: /MAGICK_CODER_STABILITY: expected one of/ });
});
