import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import pnm from "@pixelwright/coder-pnm";
import { createPixelwright, Executor, executeHere, Lists, provide } from "@pixelwright/core";
import { nodeHost } from "@pixelwright/node";
import { framesOf, fuzzParser, makePicture, psnr, samplesOf, testCoder, testWith } from "@pixelwright/testkit";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";
import delegate from "../dist/index.js";

const folder = temporaryFolder();

const policy = { delegates: true };
const { read } = createPixelwright([delegate], { policy });
const eps = (program) => Buffer.from(`%!PS-Adobe-3.0 EPSF-3.0\r%%BoundingBox: 10 20 12 21\r${program}\r`);
const RED_THEN_WHITE = "1 0 0 setrgbcolor 0 0 11 40 rectfill";
const withGhostscript = testWith(test, "gs");

/** An instance whose delegates.mgk has these entries. */
function configured(...entries) {
  const text = `\ufeff<delegatemap>\r\n${entries.join("\r\n")}\r\n</delegatemap>`;
  const home = temporaryFolder({ "delegates.mgk": Buffer.from(text, "utf16le") });
  const services = [provide(Executor, () => ({ execute: executeHere }))];
  return createPixelwright([nodeHost({ MAGICK_CONFIGURE_PATH: home }), delegate, pnm], { policy, services });
}

// Every check starts programs, so one format stands for all. A program that is cut short is another program.
const formats = Object.fromEntries(delegate.formats.map(({ name }) => [name, false]));
testCoder(withGhostscript, delegate, {
  formats: { ...formats, EPS: { policy, samples: [eps(RED_THEN_WHITE)], mutations: 4, noticesCuts: false } },
});

test("nothing runs unless the policy allows it", async (t) => {
  const reading = createPixelwright([delegate]).read(eps("")).info();
  await t.throwsAsync(reading, { code: "denied", message: /Ghostscript.*policy\.delegates/ });
});

test("a missing program is named", async (t) => {
  const { read } = configured(`<delegate decode="gs-color" command='"${path.join(folder, "no-gs")}" -q' />`);
  await t.throwsAsync(read(eps("")).info(), { code: "unsupported", message: /Ghostscript.*no-gs" is not installed/ });
});

withGhostscript("the bounding box is rendered at -density, from behind a preview too", async (t) => {
  const program = eps(RED_THEN_WHITE);
  const header = Buffer.alloc(30);
  header.write("\xc5\xd0\xd3\xc6\x1e", "latin1");
  header.writeUInt32LE(program.length, 8);
  t.deepEqual(
    await samplesOf(read(Buffer.concat([header, program]), { antialias: false })),
    [255, 0, 0, 255, 255, 255],
  );
  t.like(await read(program, { density: 288 }).info(), { format: "EPS", width: 8, height: 4 });
});

withGhostscript("an endless document stops after the pages that are wanted, or at a limit", async (t) => {
  const endless = Buffer.from("%!\n%%BoundingBox: 0 0 4 4\n{ showpage } loop");
  t.is((await framesOf(read(endless, { frames: [0, 2] }))).length, 2);
  await t.throwsAsync(
    createPixelwright([delegate], { policy, limits: { frames: 3 } })
      .read(endless)
      .info(),
    { code: "limit" },
  );
  const stuck = read(eps("{} loop"), { "delegate:time-limit": 0.2 });
  await t.throwsAsync(stuck.info(), { code: "limit", message: /did not finish in 0.2 s/ });
});

withGhostscript("a document cannot write files", async (t) => {
  const target = path.join(folder, "written");
  await t.throwsAsync(read(eps(`(${target}) (w) file closefile`)).info(), {
    code: "corrupt",
    message: /invalidfileaccess/,
  });
  t.false(existsSync(target));
});

for (const format of ["mpeg", "m2v", "avi"]) {
  testWith(test, "ffmpeg")(`${format} keeps the frames and their timing`, async (t) => {
    const pictures = [0, 1].map((seed) => makePicture({ width: 48, height: 32, layout: "rgb8", seed }));
    const file = await read([pictures[0].withMetadata({ delay: 8 }), pictures[1]]).toBuffer(format, { quality: 100 });
    const frames = await framesOf(read(file));
    t.deepEqual(
      frames.map(({ metadata }) => metadata.delay),
      [4, 4, 4],
    );
    t.true(psnr(frames[2].samples, await samplesOf(pictures[1])) > 25);
  });
}

test("a playlist is not taken for a video", async (t) => {
  await t.throwsAsync(read(Buffer.from("#EXTM3U\nother.ts\n"), { format: "avi" }).info(), { code: "corrupt" });
});

// Only the first word of Ghostscript's entry is ever run, and this one names no program.
test.serial("mutated commands of delegates.mgk end in a result or a typed error", async (t) => {
  const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  async function parse(input) {
    const words = input.toString("latin1").replace(/[&<>"]/g, (character) => ENTITIES[character]);
    const { read } = configured(`<delegate decode="gs-color" command="${folder}/absent ${words}"/>`);
    const error = await read(Buffer.from(eps(RED_THEN_WHITE)))
      .toBuffer("ppm")
      .catch((error) => error);
    if (!error.message.includes("Ghostscript")) throw error;
  }
  const samples = [`-q "%i" 'a b'c < in > "%o" 2>/dev/null`];
  await t.notThrowsAsync(fuzzParser("delegate commands", { samples, parse, mutations: 30 }));
});

test("delegates.mgk adds formats, whatever the files are called", async (t) => {
  const script = path.join(folder, "reverse.cjs");
  writeFileSync(script, 'process.stdout.write(require("fs").readFileSync(process.argv[2] ?? 0).reverse())');
  const { read, engine } = configured(
    `<delegate decode="rev" command='"${process.execPath}" "${script}" "%i" > "%o" 2>/dev/null' />`,
    `<delegate decode="ppm" encode="rev" mode="encode" command='"${process.execPath}" "${script}" < "%i" > "%o"' />`,
  );
  const file = path.join(folder, "a; b $(c).rev");
  await read(Buffer.from("P6\n1 1\n255\nabc")).toFile(file);
  t.is(readFileSync(file, "latin1"), "cba\n552\n1 1\n6P");
  t.deepEqual(await samplesOf(read(file)), [97, 98, 99]);
  const list = await engine.job(async (context) => (await context.use(Lists, "delegate"))(context));
  t.regex(list, /rev => .*reverse\.cjs.*ppm<= rev .*Built In.* ps =>pnm/s);
});

test("a command that needs a shell is refused", async (t) => {
  const file = path.join(folder, "input.two");
  writeFileSync(file, "unknown");
  const { read } = configured(`<delegate decode="two" command='first "%i" | second > "%o"' />`);
  await t.throwsAsync(read(file).info(), { code: "unsupported", message: /needs a shell for \|/ });
});

withGhostscript("a document that shows no page gives what it drew, and one that does gets no more", async (t) => {
  const figure = `%!PS\n%%BoundingBox: 10 20 12 21\n${RED_THEN_WHITE}`;
  for (const file of [Buffer.from(figure), Buffer.from(`${figure} showpage`), eps(RED_THEN_WHITE)]) {
    const frames = await framesOf(read(file, { antialias: false }));
    t.deepEqual(
      frames.map(({ samples }) => [...samples]),
      [[255, 0, 0, 255, 255, 255]],
    );
  }
});

testWith(test, "ffmpeg")("damage that FFmpeg patches over gives a warning", async (t) => {
  const noise = makePicture({ width: 96, height: 64, layout: "rgb8", content: "noise" });
  const file = await read(noise).toBuffer("m2v");
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  await read(file, { onWarning }).info();
  t.deepEqual(warnings, []);
  await read(file.subarray(0, -500), { onWarning }).info();
  t.regex(warnings.join(), /the video is damaged/);
});

test("a size that the video's coding cannot hold is refused by name", async (t) => {
  const wide = read(makePicture({ width: 4096, height: 2, layout: "gray8" }));
  await t.throwsAsync(wide.toBuffer("mpeg"), { code: "unsupported", message: /at most 4095/ });
  await t.throwsAsync(wide.toBuffer("m2v"), { code: "unsupported", message: /multiple of 4096/ });
});

withGhostscript("the work folder goes even when its job never gets to end", (t) => {
  const temporary = path.join(folder, "temporary");
  mkdirSync(temporary);
  const program = `
    import { readdirSync } from "node:fs";
    import { createPixelwright } from "@pixelwright/core";
    import { nodeHost } from "@pixelwright/node";
    import delegate from "../dist/index.js";
    const { read } = createPixelwright([nodeHost(), delegate], { policy: { delegates: true } });
    await read(Buffer.from("%!")).withImages(() => process.exit(readdirSync(process.env.MAGICK_TMPDIR).length));`;
  const options = { cwd: import.meta.dirname, env: { ...process.env, MAGICK_TMPDIR: temporary } };
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module", "--eval", program], options);
  t.deepEqual([status, String(stderr), readdirSync(temporary)], [1, "", []]);
});

withGhostscript("the box that GraphicsMagick defers to the trailer is the paper", async (t) => {
  const pages = "%%Page: 1 1\nshowpage\n%%Trailer\n%%BoundingBox: 0 0 3 2\n";
  t.like(await read(Buffer.from(`%!PS-Adobe-3.0\n%%%%BoundingBox: (atend)\n${pages}`)).info(), { width: 3, height: 2 });
});
