import { once } from "node:events";
import { copyFileSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { findProgram, testWith } from "@pixelwright/testkit";
import test from "ava";
import { temporaryFolder } from "./support/folders.js";
import { assertQuadrants, quadrantsJpeg } from "./support/quadrants.js";
import { filesUnder } from "./support/workspace.js";

const PAGE = path.join(import.meta.dirname, "page");

const BUNDLERS = {
  async esbuild(outdir) {
    const { build } = await import("esbuild");
    await build({ entryPoints: [path.join(PAGE, "main.js")], bundle: true, outdir });
    copyFileSync(path.join(PAGE, "index.html"), path.join(outdir, "index.html"));
  },
  async Vite(outDir) {
    const { build } = await import("vite");
    await build({ root: PAGE, configFile: false, logLevel: "error", build: { outDir } });
  },
};

async function serve(t, folder) {
  const files = new Map(filesUnder(folder).map((file) => [`/${path.relative(folder, file)}`, readFileSync(file)]));
  const server = createServer(({ url }, response) => {
    response.writeHead(files.has(url) ? 200 : 404, {
      "content-type": url.endsWith(".js") ? "text/javascript" : "text/html",
    });
    response.end(files.get(url));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.teardown(() => server.close());
  return `http://127.0.0.1:${server.address().port}/index.html`;
}

let launching;

async function newPage() {
  const { chromium } = await import("playwright-core");
  launching ??= chromium.launch({ executablePath: findProgram("chromium") });
  return (await launching).newPage();
}

test.after.always(async () => (await launching)?.close());

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  testWith(test, "chromium")(`a page bundled by ${name} resizes a JPEG without SharedArrayBuffer`, async (t) => {
    const folder = temporaryFolder();
    await bundle(folder);
    const page = await newPage();
    page.on("pageerror", (error) => t.fail(error.message));
    await page.goto(await serve(t, folder));
    t.is(await page.evaluate(() => typeof SharedArrayBuffer), "undefined");
    const small = await page.evaluate((bytes) => globalThis.shrink(bytes), [...quadrantsJpeg()]);
    assertQuadrants(t, Buffer.from(small), "64x48");
  });
}
