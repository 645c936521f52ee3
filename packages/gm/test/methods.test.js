// Every method of the npm package `gm`, many to a process. What each option does to pixels is its plugin's to test.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import test from "ava";
import wrapper from "gm";
import { ask, folder, gm } from "./helpers.js";

/** For `display`, `animate` and `import`. GraphicsMagick's other commands refuse them too. */
const NEED_A_DISPLAY = `backdrop colorMap foreground iconGeometry name pause remote screen sharedMemory silent snaps
  textFont update visual window windowGroup`;
/** `alpha` is ImageMagick's, `redPrimary` parts its two numbers into two words, and `shadow` adds a word too many. */
const FAIL_WITH_GRAPHICSMAGICK = "alpha redPrimary shadow";
const START_NO_PROCESS = "options args src addSrcFormatter addDisposer inputIs preprocessor";
const IN_THE_OTHER_FILE = "autoOrient identify stream";

const used = new Set();
for (const [name, method] of Object.entries(wrapper.prototype)) {
  if (typeof method !== "function" || name.startsWith("_")) continue;
  wrapper.prototype[name] = function (...values) {
    used.add(name);
    return method.apply(this, values);
  };
}

const inFolder = (name) => path.join(folder, name);

function picture(name, width, height, pixelAt) {
  const pixels = Array.from({ length: width * height }, (_, at) => pixelAt(at % width, Math.floor(at / width)));
  writeFileSync(inFolder(name), `P3 ${width} ${height} 255 ${pixels.flat().join(" ")}\n`);
  return inFolder(name);
}

const RAMP = picture("ramp.ppm", 32, 16, (x, y) => [8 * x, 16 * y, 128]);
const RED = picture("red.ppm", 32, 16, () => [255, 0, 0]);
const WHITE = picture("white.ppm", 32, 16, () => [255, 255, 255]);
const BLACK = picture("black.ppm", 32, 16, () => [0, 0, 0]);

function parsePpm(bytes) {
  const [header, width, height] = /^P6\s+(?:#.*\n)*(\d+) (\d+)\s+255\s/.exec(bytes.toString("latin1"));
  const at = (x, y) => [...bytes.subarray(header.length + 3 * (y * width + x)).subarray(0, 3)];
  return { size: `${width}x${height}`, at };
}

const rendered = async (chain) => parsePpm(await ask(chain.bitdepth(8), "toBuffer", "PPM"));
const printed = async (chain, format) => String(await ask(chain.out("-format", format), "toBuffer", "INFO")).trim();

test("sizes", async (t) => {
  const chain = gm(RAMP).magnify().minify().chop(2, 2, 0, 0).density(72, 72).units("PixelsPerInch").filter("Box");
  chain.resample(144, 144).resize(40).resizeExact(30, 20).scale(60, 40).sample("50%").geometry(24, 16).thumbnail(12, 8);
  chain.borderColor("blue").border(2, 2).trim().shave(1, 1).repage("+").crop(8, 4, 1, 1).page(8, 4, "+0+0");
  chain.gravity("Center").background("lime").extent(10, 6).matteColor("gray").frame(3, 3, 1, 1).rotate("red", 90);
  const { size, at } = await rendered(chain.flip().flop().roll(12, 16));
  t.deepEqual([size, at(3, 3)], ["12x16", [0, 255, 0]]);
});

test("warps and effects", async (t) => {
  const chain = gm(RAMP).virtualPixel("Mirror").affine("2,0,0,2,0,0").transform().shear(5, 5).wave(2, 9).swirl(30);
  chain.implode(0.2).resizeExact(24, 12).blur(1, 1).gaussian(1, 1).motionBlur(2, 1, 30).sharpen(1, 1);
  chain.unsharp(1, 1, 1, 0.1).convolve("0,0,0,0,1,0,0,0,0").median(1).noise(1).noise("gaussian").despeckle();
  chain.enhance().spread(1).paint(1).segment(1, 1.5).edge(1).emboss(1).charcoal(1).shade(30, 30).solarize(50);
  const { size, at } = await rendered(chain.raise(2, 2).lower(1, 1).lat(3, 3, "-5", true));
  t.is(size, "24x12");
  t.true([0, 255].includes(at(9, 5)[0]));
});

test("colours", async (t) => {
  const chain = gm(RAMP).modulate(110, 90, 100).sepia().gamma(1.2).level(5, 1, 95, true).contrast(1).normalize();
  chain.equalize().recolor("0 1 0 1 0 0 0 0 1").blackThreshold(9, 9, 9).whiteThreshold(60000).colorspace("RGB");
  chain.dither(false).treeDepth(4).colors(16).cycle(2).map(RAMP).channel("Red").orderedDither("All", "2x2");
  chain.randomThreshold("All", "20x80%").threshold(50, true).monochrome().operator("All", "Assign", 25, true);
  chain.negative().fuzz(2, true).fill("red").opaque("#bfbfbf").matte().transparent("blue");
  const { at } = await rendered(chain.region(4, 4, 0, 0).negative().out("+region"));
  t.deepEqual([at(0, 0), at(9, 9)].flat(), [0, 255, 255, 255, 0, 0]);
});

test("drawing", async (t) => {
  const corners = [20, 23].flatMap((x) => [8, 11].map((y) => [x, y]));
  const chain = gm(WHITE).render().antialias(false).encoding("Unicode").box("none").font("DejaVu-Sans", 6).pointSize(6);
  chain.pen("black").drawText(0, 15, "i").stroke("black", 1).drawLine(0, 1, 5, 1).drawArc(8, 0, 14, 6, 0, 90);
  chain
    .drawEllipse(18, 3, 2, 1)
    .drawCircle(26, 3, 26, 5)
    .drawPolyline(...corners)
    .drawPolygon(...corners);
  chain
    .drawBezier(...corners)
    .stroke()
    .fill("blue")
    .drawPoint(31, 0)
    .setDraw("color", 31, 15, "point");
  const { at } = await rendered(chain.tile(RED).drawRectangle(8, 10, 12, 14));
  t.deepEqual([at(2, 1), at(31, 0), at(31, 15), at(10, 12)].flat(), [0, 0, 0, 0, 0, 255, 0, 0, 255, 255, 0, 0]);
});

test("settings and metadata, and the getters", async (t) => {
  const [profile, output] = [inFolder("note.xmp"), inFolder("described.miff")];
  writeFileSync(profile, '<?xpacket begin=""?><x:xmpmeta xmlns:x="adobe:ns:meta/"/>');
  const chain = gm(RAMP).selectFrame(0).strip().type("TrueColor").quality(80).density(300, 300).limit("memory", "64MB");
  chain.adjoin().authenticate("secret").define("png:bit-depth=8").endian("MSB").interlace("None").compress("Zip");
  chain.samplingFactor(1, 1).rawSize(32, 16).log("%e").monitor().progress().ping().noop().preview("Gamma");
  chain.texture(RED).view("any").usePixmap().display(":0").comment("note").label("name").set("author", "Ann");
  chain.bluePrimary(0.1, 0.05).greenPrimary(0.2, 0.7).whitePoint(0.31, 0.33).intent("Absolute").profile(profile);
  await ask(chain.delay(7).dispose("Background").loop(3).scene(5), "write", output);
  const header = readFileSync(output, "latin1");
  for (const part of ["author=Ann", "delay=7", "iterations=3", "scene=5", "absolute", "0.2,0.7", "xmp", "Zip"]) {
    t.true(header.replace(/[{}]/g, "").toLowerCase().includes(part.toLowerCase()), part);
  }
  const getters = ["format", "depth", "color", "res", "filesize", "orientation"];
  const [format, depth, colors, resolution, size, orientation] = await Promise.all(
    getters.map((getter) => ask(gm(output), getter)),
  );
  t.deepEqual([format, depth, colors, orientation], ["MIFF", "8", 512, "Unknown"]);
  t.regex(`${resolution} ${size}`, /^300x300\b.* [\d.]+(Ki)?$/);
});

test("sequences", async (t) => {
  picture("frame.1", 2, 2, () => [0, 0, 0]);
  picture("frame.2", 2, 2, () => [200, 200, 200]);
  const frames = gm(inFolder("frame")).in("-scenes", "1-2").scenes(1, 2).coalesce().deconstruct().average();
  t.deepEqual((await rendered(frames.flatten().mosaic())).at(1, 1), [100, 100, 100]);
  t.is(await printed(gm(RAMP).append(RED, true), "%wx%h"), "64x16");
  await ask(gm(BLACK), "morph", WHITE, inFolder("morph.ppm"));
  t.is(readFileSync(inFolder("morph.ppm"), "latin1").split("P6\n").length - 1, 3);
});

test("masks, paths and modules", async (t) => {
  const half = picture("half.ppm", 32, 16, (x) => Array(3).fill(x < 16 ? 255 : 0));
  const { at } = await rendered(gm(BLACK).mask(half).negative().out("+mask").process("analyze="));
  t.deepEqual([at(0, 0)[0], at(31, 0)[0]], [0, 255]);
  t.deepEqual((await rendered(gm(RED).clip().negative())).at(0, 0), [0, 255, 255], "with no path, nothing is clipped");
});

test("thumb and thumbExact", async (t) => {
  for (const method of ["thumb", "thumbExact"]) {
    await ask(gm(RAMP), method, 8, 8, inFolder(`${method}.ppm`), 80);
    t.is(parsePpm(readFileSync(inFolder(`${method}.ppm`))).size, "8x8");
  }
});

test("composite", async (t) => {
  const middle = async (chain) => (await rendered(chain)).at(9, 9);
  t.deepEqual(await middle(gm(WHITE).composite(RED).compose("Difference")), [0, 255, 255]);
  t.deepEqual(await middle(gm(BLACK).composite(WHITE).dissolve(20)), [51, 51, 51]);
  t.deepEqual(await middle(gm(BLACK).composite(WHITE).stereo()), [0, 255, 255]);
  t.deepEqual(await middle(gm(RED).composite(RAMP).displace(2, 2)), [255, 0, 0]);
  t.deepEqual(
    await middle(
      gm(RED)
        .composite(picture("dot.ppm", 1, 1, () => [9, 9, 9]))
        .stegano(1),
    ),
    [255, 0, 0],
  );
  t.true((await middle(gm(BLACK).composite(WHITE).watermark(50, 100)))[0] > 0);
});

test("montage", async (t) => {
  const { size, at } = await rendered(gm(RED).montage(BLACK).mode("Concatenate").tile("2x1").title("T"));
  t.deepEqual([size, at(0, 40), at(63, 40)], ["64x46", [0, 0, 0], [255, 0, 0]]);
});

test("compare", async (t) => {
  const outcome = await new Promise((resolve) => gm().compare(BLACK, WHITE, (...values) => resolve(values)));
  t.deepEqual(outcome.slice(0, 3), [null, false, 1]);
  const chain = gm(RED).command("compare").in("-metric", "MAE", BLACK).maximumError(0.01).highlightStyle("Assign");
  chain.highlightColor("blue").file(inFolder("difference.ppm"));
  // The package always adds an output, which compare does not have.
  const { status } = spawnSync(path.join(folder, "gm"), chain.args().slice(0, -1));
  t.deepEqual([status, parsePpm(readFileSync(inFolder("difference.ppm"))).at(0, 0)], [1, [0, 0, 255]]);
});

test("mogrify and list", async (t) => {
  const chain = gm().subCommand("mogrify").outputDirectory(inFolder("made")).createDirectories().negative();
  await ask(chain, "write", BLACK);
  const [written] = readdirSync(inFolder("made"), { recursive: true }).filter((name) => name.endsWith(".ppm"));
  t.deepEqual(parsePpm(readFileSync(path.join(inFolder("made"), written))).at(0, 0), [255, 255, 255]);
  t.regex(String(await ask(gm().list("format").setFormat("TXT"), "toBuffer")), /JPEG/);
});

test.after("no method is left out", (t) => {
  const excused = [NEED_A_DISPLAY, FAIL_WITH_GRAPHICSMAGICK, START_NO_PROCESS, IN_THE_OTHER_FILE]
    .join(" ")
    .split(/\s+/);
  const methods = Object.keys(wrapper.prototype).filter((name) => !name.startsWith("_"));
  t.deepEqual(
    methods.filter((name) => !used.has(name) && !excused.includes(name)),
    [],
  );
});
