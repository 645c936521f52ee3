// Runs the command lines, scripts and recipes that the docs show.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import test from "ava";
import { execute, read, run } from "pixelwright";
import { EXAMPLES, exampleIn, isCommandLine, textOf } from "./support/examples.js";
import { temporaryFolder } from "./support/folders.js";
import { assertQuadrants, quadrantsJpeg } from "./support/quadrants.js";
import { COMMAND, filesUnder, ROOT, runIn } from "./support/workspace.js";

const jpeg = quadrantsJpeg();
const png = await read(jpeg).toBuffer("png");
const FILES = {
  ...Object.fromEntries(["photo.jpg", "in.jpg", "large.jpg"].map((name) => [name, jpeg])),
  ...Object.fromEntries(["in.png", "logo.png", "mark.png", "a b.png"].map((name) => [name, png])),
  "thumbnail.msl": exampleIn("docs/scripts.md", "xml"),
};

const server = createServer((_, response) => response.end(jpeg)).listen(0, "127.0.0.1");
await once(server, "listening");
test.after.always(() => server.close());

/** The line for bash, with this checkout's command and a local server. Completion is made to show what it has set up. */
function scriptFor(line) {
  const local = line
    .replace(/^(npx pixelwright|npm start --)/, "pixelwright")
    .replace(/https?:\/\/[^/\s]+/g, `http://127.0.0.1:${server.address().port}`)
    .replace(/^source .*/, "$&; complete -p pixelwright")
    .replace(/ fish \| source$/, " fish");
  return `set -eo pipefail; pixelwright() { "$NODE" "$COMMAND" "$@"; }; ${local}`;
}

const contentsOf = (folder) => new Map(filesUnder(folder).map((file) => [file, readFileSync(file, "latin1")]));

const commandLines = EXAMPLES.filter(isCommandLine);
for (const page of new Set(commandLines.map((example) => example.page))) {
  test.serial(`each command line of ${page} prints or makes a whole picture, without a warning`, async (t) => {
    const folder = temporaryFolder(FILES);
    for (const code of new Set(commandLines.filter((line) => line.page === page).map((line) => line.code))) {
      const before = contentsOf(folder);
      const { stdout, stderr } = await runIn(folder, ["bash", "-c", scriptFor(code)], {
        NODE: process.execPath,
        COMMAND,
      });
      const written = [...contentsOf(folder)].filter(([file, content]) => before.get(file) !== content);
      t.is(stderr, "", code);
      t.true(stdout.trim() !== "" || written.length > 0, code);
      for (const [file] of written) await t.notThrowsAsync(read(file).toBuffer("miff"), code);
    }
  });
}

test.serial("the script in docs/scripts.md makes a thumbnail of the given size", async (t) => {
  process.chdir(temporaryFolder({ ...FILES, "mark.png": await read(png).resize("8x8").toBuffer() }));
  const words = exampleIn("docs/scripts.md", /^pixelwright conjure/).split(" ");
  await run(words.slice(1), { policy: { documentFiles: true } });
  assertQuadrants(t, readFileSync("photo-small.jpg"), "400x300");
});

test.serial("each geometry in docs/cli.md gives the size that its table says", async (t) => {
  const page = textOf("docs/cli.md");
  const rows = [...page.matchAll(/^\| `(\S+)` +\|[^|]+\| (\d+x\d+) +\|$/gm)];
  t.true(rows.length > 5);
  for (const [, geometry, size] of rows) {
    const { stdout } = await run(["convert", "xc:[400x600]", "-resize", geometry, "-format", "%wx%h", "info:-"]);
    t.is(stdout.toString().trim(), size, geometry);
  }
});

test.serial("the drawing in docs/drawing.md goes from navy to sky blue", async (t) => {
  const { stdout } = await run(["convert", "mvg:-", "-crop", "1x100+100+0", "-depth", "8", "rgb:-"], {
    stdin: exampleIn("docs/drawing.md", "mvg"),
  });
  t.deepEqual([...stdout.subarray(0, 3)], [0, 0, 128]);
  const skyBlue = [135, 206, 235];
  t.true(skyBlue.every((sample, channel) => Math.abs(stdout.at(channel - 3) - sample) <= 3));
});

test.serial("the recipe in docs/architecture.md makes a JPEG", async (t) => {
  process.chdir(temporaryFolder(FILES));
  await execute(JSON.parse(exampleIn("docs/architecture.md", "json")));
  assertQuadrants(t, readFileSync("small.jpg"), "720x540");
});

// The benchmark itself takes minutes, so its lines only list what they would run.
test.serial("each line of docs/performance.md chooses some scenarios", async (t) => {
  for (const { code } of EXAMPLES.filter((example) => example.code.startsWith("npm run bench"))) {
    const words = code.replace(/^npm run bench( --)?/, "").match(/\S+/g) ?? [];
    const { stdout } = await runIn(ROOT, ["tsx", path.join("tools", "bench", "main.ts"), ...words, "--list"]);
    t.regex(stdout, /^\w+\/\w+/m, code);
  }
});
