import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import test from "ava";
import {
  EXAMPLES,
  exampleIn,
  examplesIn,
  isCommandLine,
  isProgram,
  isSynopsis,
  PAGES,
  textOf,
} from "./support/examples.js";
import { temporaryFolder } from "./support/folders.js";
import { quadrantsJpeg } from "./support/quadrants.js";
import { COMMAND, ROOT, runIn } from "./support/workspace.js";

const compilerOptions = { strict: true, module: "nodenext", target: "es2023", types: ["node"], skipLibCheck: true };
const PROMISE = /(?<=console\.log\(.*; \/\/ ).*/;

/**
 * The examples that are neither programs nor plain command lines: for each page, the test that reads and runs them, and
 * their number. A new one needs a test, and then a place here.
 */
const RUN_ELSEWHERE = {
  // `npm test` is the other.
  "README.md": [["test/install.test.js", 2]],
  "docs/architecture.md": [["test/command-examples.test.js", 1]],
  "docs/compatibility.md": [["packages/gm/test/gm.test.js", 1]],
  "docs/drawing.md": [["test/command-examples.test.js", 1]],
  "docs/install.md": [["test/install.test.js", 6]],
  "docs/performance.md": [["test/command-examples.test.js", 5]],
  "docs/pixels.md": [["packages/pixels/test/api.test.js", 8]],
  "docs/plugins.md": [
    ["test/install.test.js", 4],
    ["test/docs.test.js", 1],
  ],
  "docs/scale.md": [["plugins/command-queue/test/queue.test.js", 4]],
  "docs/scripts.md": [["test/command-examples.test.js", 1]],
  "docs/viewer.md": [
    ["plugins/command-display/test/server.test.js", 4],
    ["plugins/command-import/test/import.test.js", 2],
  ],
  "packages/compress/README.md": [["packages/compress/test/codecs.test.js", 1]],
};

/** Its examples stand for the reader's own plugin. Every plugin's tests make the same calls. */
const SKETCHES = "packages/testkit/README.md";

/** The generated reference also shows what `-list format` prints. */
const isOutput = ({ page, language }) => page === "docs/cli.md" && language === "";
const needsOwnTest = (example) => ![isProgram, isCommandLine, isSynopsis, isOutput].some((kind) => kind(example));

test("every example is run by a test", (t) => {
  for (const page of PAGES.filter((name) => name !== SKETCHES)) {
    const tests = RUN_ELSEWHERE[page] ?? [];
    const examples = examplesIn(page).filter(needsOwnTest);
    const covered = tests.reduce((sum, [, count]) => sum + count, 0);
    t.is(examples.length, covered, `${page} has:\n${examples.map(({ code }) => code.split("\n")[0]).join("\n")}`);
    for (const [file] of tests) t.true(textOf(file).includes(path.basename(page)), `${file} must read ${page}`);
  }
});

test("an example is noticed in any form", (t) => {
  const text =
    "Text\n\n    make a\n    make b\n\n```py\nc\n```\n\n- Item\n\n  ```js\n  d\n  ```\n\nRun `pixelwright display e`.\n";
  t.is(examplesIn("new.md", text).filter(needsOwnTest).length, 5);
});

function anchorsIn(page) {
  const headings = textOf(page)
    .toLowerCase()
    .match(/^#+ .*/gm);
  return headings.map((heading) =>
    heading
      .replace(/[^\w -]/g, "")
      .trim()
      .replaceAll(" ", "-"),
  );
}

test("every link leads to a file, and to a heading in it", (t) => {
  for (const page of PAGES) {
    for (const [link, file, anchor] of textOf(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = file ? path.join(path.dirname(page), file) : page;
      t.true(existsSync(path.join(ROOT, target)), `${page}: ${link}`);
      if (anchor) t.true(anchorsIn(target).includes(anchor), `${page}: ${link}`);
    }
  }
});

/** A folder in which every package of the workspace can be imported. */
function projectWith(files) {
  const folder = temporaryFolder({ "photo.jpg": quadrantsJpeg(), "other.jpg": quadrantsJpeg(), ...files });
  symlinkSync(path.join(ROOT, "node_modules"), path.join(folder, "node_modules"), "junction");
  return folder;
}

test("the examples in the docs compile, and print what their comments say", async (t) => {
  const examples = EXAMPLES.filter(isProgram).map(({ page, code }, index) => ({
    name: `${path.parse(page).name}-${index}`,
    code,
  }));
  for (const { name, code } of examples) t.regex(code, PROMISE, `${name} must print something that can be checked`);
  const folder = projectWith({
    ...Object.fromEntries(examples.map(({ name, code }) => [`${name}.mts`, code])),
    "all.mjs": examples.map(({ name }) => `await import("./${name}.mjs");`).join("\n"),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  await runIn(folder, ["tsc"]);
  const { stdout, stderr } = await runIn(folder, [process.execPath, "all.mjs"]);
  const promised = examples.flatMap(({ code }) => code.match(new RegExp(PROMISE, "g")));
  t.deepEqual(stdout.trimEnd().split("\n"), promised);
  t.is(stderr, "");
});

test("the QOI example builds, passes its tests, and serves from a module path", async (t) => {
  const folder = projectWith({});
  cpSync(path.join(ROOT, "docs/examples/pixelwright-coder-qoi"), folder, { recursive: true });
  await runIn(folder, ["tsc"]);
  await runIn(folder, [process.execPath, path.join(ROOT, "packages/testkit/bin/pixelwright-manifest.js")]);
  await runIn(folder, ["ava"]);
  const line = exampleIn("docs/plugins.md", /^MAGICK_CODER_MODULE_PATH/).replace("npx pixelwright", '"$0" "$1"');
  await runIn(folder, ["sh", "-c", line, process.execPath, COMMAND]);
  t.is(readFileSync(path.join(folder, "photo.qoi"), "latin1").slice(0, 4), "qoif");
});

test("the testkit's example passes", async (t) => {
  const [, code] = /^```js\n(.*?)^```/ms.exec(readFileSync(path.join(ROOT, "packages/testkit/README.md"), "utf8"));
  const folder = projectWith({ "package.json": '{ "type": "module" }', "example.test.js": code });
  t.regex((await runIn(folder, ["ava"])).stdout, /SUN.*crop.*\d+ tests passed/s);
});
