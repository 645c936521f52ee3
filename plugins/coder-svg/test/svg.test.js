import { writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import png from "@pixelwright/coder-png";
import webp from "@pixelwright/coder-webp";
import { createPixelwright, Executor, executeHere, provide } from "@pixelwright/core";
import { nodeHost } from "@pixelwright/node";
import { framesOf, makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";
import svg from "../dist/index.js";

const { read } = createPixelwright([svg]);
const drawing = (body, size = 'width="2" height="1"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${body}</svg>`;
const open = (text, options) => read(Buffer.from(text), options);
const RED = '<rect width="1" height="1" fill="red"/>';
const RED_THEN_WHITE = [255, 0, 0, 255, 255, 255];

testCoder(test, svg, { samples: [Buffer.from(drawing(RED))], mutations: 10, formats: { SVGZ: false } });

test("reads the same however the text was saved", async (t) => {
  const text = `<?xml version="1.0"?>\r\n<!-- <it's> -->\r\n${drawing(`\r\n${RED}`)}  \r\n`;
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const latin1 = Buffer.from(
    `<?xml version="1.0" encoding="ISO-8859-1"?>${drawing(`<title>é</title>${RED}`)}`,
    "latin1",
  );
  const bare = `<svg width="2" height="1">${RED}</svg>`;
  for (const file of [text, `\ufeff${text}`, utf16, Buffer.from(utf16).swap16(), latin1, bare]) {
    t.deepEqual(await samplesOf(open(file)), RED_THEN_WHITE);
  }
  t.deepEqual(await samplesOf(open(gzipSync(text), { format: "svgz" })), RED_THEN_WHITE);
});

test("-density and -size choose the pixels", async (t) => {
  const sizeWith = async (size, options) => {
    const [{ width, height }] = await framesOf(open(drawing(RED, size), options));
    return `${width}x${height}`;
  };
  t.is(await sizeWith('width="210mm" height="297mm"'), "595x842");
  t.is(await sizeWith('viewBox="0 0 30 10"', { density: 144 }), "60x20");
  t.is(await sizeWith('width="30" height="10"', { size: "100x100" }), "100x33");
  t.deepEqual(await samplesOf(open(drawing(RED), { size: "2x2!" })), [...RED_THEN_WHITE, ...RED_THEN_WHITE]);
});

test("a clear background gives straight alpha", async (t) => {
  const half = drawing('<rect width="1" height="1" fill="red" opacity="0.5"/>');
  t.deepEqual(await samplesOf(open(half, { background: "none" })), [255, 0, 0, 128, 0, 0, 0, 0]);
});

test("text is set in a face of the kind that it names", async (t) => {
  const inkWidth = async (attributes, sheet = "") => {
    const text = drawing(
      `<style>${sheet}</style><text y="15" font-size="16" ${attributes}>illi</text>`,
      'width="60" height="20"',
    );
    const samples = await samplesOf(open(text));
    return Math.max(...samples.map((sample, at) => (sample < 128 ? (at / 3) % 60 : 0)));
  };
  const [plain, fixed] = [await inkWidth('font-family="Arial"'), await inkWidth(`style="font-family:'Courier New'"`)];
  t.true(plain > 10 && fixed > plain * 1.5);
  t.is(await inkWidth("", "text { font-family: monospace }"), fixed);
});

test("entities are expanded only if the drawing holds them", async (t) => {
  const body = drawing('<rect width="1" height="1" fill="&paint;"/>');
  t.deepEqual(await samplesOf(open(`<!DOCTYPE svg [<!ENTITY paint "red">]>${body}`)), RED_THEN_WHITE);
  await t.throwsAsync(open(`<!DOCTYPE svg [<!ENTITY paint SYSTEM "paint.txt">]>${body}`).info(), { code: "denied" });
});

test("a picture is read from a file only by leave of the policy, and never from a URL", async (t) => {
  const folder = temporaryFolder();
  const services = [provide(Executor, () => ({ execute: executeHere }))];
  const instance = (policy) => createPixelwright([nodeHost({}), svg, png], { policy, services });
  const trusting = instance({ documentFiles: true, urls: true });
  const picture = makePicture({ width: 2, height: 1, layout: "rgb8" });
  await trusting.read(picture).toFile(path.join(folder, "a b.png"));
  const file = path.join(folder, "drawing.svg");
  writeFileSync(file, drawing('<image width="2" height="1" image-rendering="optimizeSpeed" xlink:href="a%20b.png"/>'));
  t.deepEqual(await samplesOf(trusting.read(file)), await samplesOf(picture));
  await t.throwsAsync(instance({}).read(file).info(), { code: "denied", message: /policy\.documentFiles/ });
  const remote = Buffer.from(drawing('<image href="unknown-scheme://picture"/>'));
  await t.throwsAsync(trusting.read(remote).info(), { code: "denied", message: /URL/ });
});

test("deep nesting and a vast canvas are refused at once", async (t) => {
  await t.throwsAsync(open(drawing("<g>".repeat(300) + "</g>".repeat(300))).info(), { code: "limit" });
  await t.throwsAsync(open(drawing("", 'width="99999" height="99999"')).info(), { code: "limit" });
  t.deepEqual(await samplesOf(open(drawing("<g>".repeat(250) + RED + "</g>".repeat(250)))), RED_THEN_WHITE);
});

test("XML is another name for SVG", async (t) => {
  t.deepEqual(await samplesOf(read(Buffer.from(drawing(RED)), { format: "xml" })), RED_THEN_WHITE);
});

test("a drawing fills its pixels, whatever fractions, percentages or missing sides its size has", async (t) => {
  for (const [size, options, expected] of [
    ['width="10.4" height="10.6"', { density: 720 }, [104, 106]],
    ['width="1mm" height="1mm" viewBox="0 0 1 1"', { density: 2540 }, [100, 100]],
    ['width="50%" height="50%" viewBox="0 0 40 20"', { density: 144 }, [40, 20]],
    ['width="60" viewBox="0 0 30 10"', {}, [60, 20]],
    ['viewBox="0 0 1.4 0.7"', { size: "100x100" }, [100, 50]],
  ]) {
    const [{ width, height, samples }] = await framesOf(
      open(drawing('<rect width="100%" height="100%"/>', size), options),
    );
    t.deepEqual([width, height, samples.every((sample) => sample < 8)], [...expected, true], size);
  }
});

test("an embedded picture goes by its content, and one that is left out gives a warning", async (t) => {
  const { read } = createPixelwright([svg, png, webp]);
  const picture = makePicture({ width: 2, height: 1, layout: "rgb8" });
  const holding = (type, bytes) => {
    const link = `data:image/${type};base64,${Buffer.from(bytes).toString("base64")}`;
    return Buffer.from(drawing(`<image width="2" height="1" image-rendering="optimizeSpeed" href="${link}"/>`));
  };
  for (const [label, format] of Object.entries({ webp: "webp", jpeg: "png" })) {
    const bytes = await read(picture).toBuffer(format, format === "webp" ? { "webp:lossless": true } : {});
    t.deepEqual(await samplesOf(read(holding(label, bytes))), await samplesOf(picture));
  }
  const warnings = [];
  await read(holding("bmp", "BM"), { onWarning: (message) => warnings.push(message) }).info();
  t.regex(warnings.join(), /embedded picture is left out/);
});

test("a small drawing that holds a vast picture stops at the Memory limit", async (t) => {
  const { read } = createPixelwright([svg, png], { limits: { memory: 4e6 } });
  const vast = await read(makePicture({ width: 1500, height: 1000, layout: "gray8" })).toBuffer("png", { quality: 10 });
  const link = `data:image/png;base64,${Buffer.from(vast).toString("base64")}`;
  const file = Buffer.from(drawing(`<image width="2" height="1" href="${link}"/>`));
  await t.throwsAsync(samplesOf(read(file)), { code: "limit", message: /resvg.*Memory limit/ });
});
