// Runs the command lines, scripts and recipes that the docs show.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import test from "ava";
import { execute, read, run } from "pixelwright";
import { assertQuadrants, quadrantsJpeg } from "./support/quadrants.js";
import { ROOT, temporaryFolder } from "./support/workspace.js";

const PAGES = ["README.md", ...readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
/** A line of its own, up to any comment, or a span of code within a sentence. */
const COMMAND_LINE = /^ *(?:npx pixelwright|pixelwright|npm start --) (.+?)(?: +# .*)?$|`pixelwright ([^`]+)`/gm;
/** What needs a screen, a server or a shell, and a synopsis. */
const NOT_RUNNABLE = /^(display|animate|import) |-queue |x:root| \| |[<[]\w/;

const textOf = (page) => readFileSync(path.join(ROOT, page), "utf8");
const blockOf = (page, language) => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "ms").exec(textOf(page))[1];
const wordsOf = (line) => Array.from(line.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);

const jpeg = quadrantsJpeg();
const png = await read(jpeg).toBuffer("png");
const FILES = {
  ...Object.fromEntries(["photo.jpg", "in.jpg", "large.jpg"].map((name) => [name, jpeg])),
  ...Object.fromEntries(["in.png", "logo.png", "mark.png", "a b.png"].map((name) => [name, png])),
  "thumbnail.msl": blockOf("docs/scripts.md", "xml"),
};

for (const page of PAGES) {
  const found = Array.from(textOf(page).matchAll(COMMAND_LINE), ([, line, span]) => line ?? span);
  const lines = found.filter((line) => !NOT_RUNNABLE.test(line));
  if (lines.length === 0) continue;
  test.serial(`the command lines of ${page} succeed without a warning`, async (t) => {
    process.chdir(temporaryFolder(FILES));
    for (const line of lines) {
      const { status, stderr } = await run(wordsOf(line), { policy: { documentFiles: true } });
      t.deepEqual({ status, stderr: String(stderr) }, { status: 0, stderr: "" }, line);
    }
  });
}

test.serial("the drawing in docs/drawing.md goes from navy to sky blue", async (t) => {
  const [drawing] = /^ {4}viewbox .*?\n\n/ms.exec(textOf("docs/drawing.md"));
  const { stdout } = await run(["convert", "mvg:-", "-crop", "1x100+100+0", "-depth", "8", "rgb:-"], {
    stdin: Buffer.from(drawing),
  });
  t.deepEqual([...stdout.subarray(0, 3)], [0, 0, 128]);
  const skyBlue = [135, 206, 235];
  t.true(skyBlue.every((sample, channel) => Math.abs(stdout.at(channel - 3) - sample) <= 3));
});

test.serial("the recipe in docs/architecture.md makes a JPEG", async (t) => {
  process.chdir(temporaryFolder(FILES));
  await execute(JSON.parse(blockOf("docs/architecture.md", "json")));
  assertQuadrants(t, readFileSync("small.jpg"), "720x540");
});
