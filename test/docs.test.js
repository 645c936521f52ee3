import { cpSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import test from "ava";
import { quadrantsJpeg } from "./support/quadrants.js";
import { COMMAND, ROOT, runIn, temporaryFolder } from "./support/workspace.js";

const PAGES = [
  "README.md",
  ...["drawing", "library", "montage", "plugins", "security"].map((name) => `docs/${name}.md`),
];
const compilerOptions = { strict: true, module: "nodenext", target: "es2023", types: ["node"], skipLibCheck: true };

/** A folder in which every package of the workspace can be imported. */
function projectWith(files) {
  const folder = temporaryFolder({ "photo.jpg": quadrantsJpeg(), "other.jpg": quadrantsJpeg(), ...files });
  symlinkSync(path.join(ROOT, "node_modules"), path.join(folder, "node_modules"), "junction");
  return folder;
}

test("the examples in the docs compile, and print what their comments say", async (t) => {
  const examples = PAGES.flatMap((page) => {
    const blocks = readFileSync(path.join(ROOT, page), "utf8").matchAll(/^```ts\n(.*?)^```/gms);
    return Array.from(blocks, ([, code], index) => ({ name: `${path.parse(page).name}-${index}`, code }));
  });
  const folder = projectWith({
    ...Object.fromEntries(examples.map(({ name, code }) => [`${name}.mts`, code])),
    "all.mjs": examples.map(({ name }) => `await import("./${name}.mjs");`).join("\n"),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  await runIn(folder, ["tsc"]);
  const { stdout, stderr } = await runIn(folder, [process.execPath, "all.mjs"]);
  const promised = examples.flatMap(({ code }) => code.match(/(?<=console\.log\(.*; \/\/ ).*/g) ?? []);
  t.deepEqual(stdout.trimEnd().split("\n"), promised);
  t.is(stderr, "");
});

test("the QOI example builds, passes its tests, and serves from a module path", async (t) => {
  const folder = projectWith({});
  cpSync(path.join(ROOT, "docs/examples/pixelwright-coder-qoi"), folder, { recursive: true });
  await runIn(folder, ["tsc"]);
  await runIn(folder, [process.execPath, path.join(ROOT, "packages/testkit/bin/pixelwright-manifest.js")]);
  await runIn(folder, ["ava"]);
  const words = [process.execPath, COMMAND, "convert", "photo.jpg", "photo.qoi"];
  await runIn(folder, words, { MAGICK_CODER_MODULE_PATH: folder });
  t.is(readFileSync(path.join(folder, "photo.qoi"), "latin1").slice(0, 4), "qoif");
});

test("the testkit's example passes", async (t) => {
  const [, code] = /^```js\n(.*?)^```/ms.exec(readFileSync(path.join(ROOT, "packages/testkit/README.md"), "utf8"));
  const folder = projectWith({ "package.json": '{ "type": "module" }', "example.test.js": code });
  t.regex((await runIn(folder, ["ava"])).stdout, /SUN.*crop.*\d+ tests passed/s);
});
