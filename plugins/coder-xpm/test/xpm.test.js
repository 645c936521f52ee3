import { createPixelwright } from "@pixelwright/core";
import quantize from "@pixelwright/filter-quantize";
import resize from "@pixelwright/filter-resize";
import { colorsOf, framesOf, hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const pixmap = (...strings) =>
  `/* XPM */\nstatic char *image[] = {\n${strings.map((string) => `"${string}"`).join(",\n")}\n};\n`;
const PLAIN = pixmap("2 1 2 1", "  c #FF0000", ". c None", " .");

testCoder(test, plugin, {
  with: [quantize, resize],
  layouts: ["palette8", "rgb8", "gray16"],
  keeps: ["palette8"],
  lossy: 35,
  mutations: 100,
  formats: { PICON: { roundTrip: false, keeps: [], samples: [PLAIN], sizes: [[5, 3]], mutations: 1 } },
});

for (const [title, text, colors] of [
  [
    "names of several words, and the best key",
    pixmap("2 1 2 1 0 0", "a m white s sky c light blue", "b g #333", "ab"),
    "add8e6 333333",
  ],
  ["symbols that look like comments", pixmap("2 1 2 2", "/* c red", "*/ c blue", "*//*"), "0000ff ff0000"],
  ["quotes in comments", pixmap("1 1 1 1", "c c #010203", "c").replace("{", '{ /* "9 9 9 9" */'), "010203"],
  ["a byte-order mark and CRLF", `\ufeff${pixmap("1 1 1 1", "a c red", "a").replaceAll("\n", "\r\n")}`, "ff0000"],
  ["XPM 2", "! XPM2\n2 1 2 1\na c #010203\nb c white\nba\n", "ffffff 010203"],
]) {
  test(`reads ${title}`, async (t) => t.deepEqual(await colorsOf(read(Buffer.from(text))), [...hex(colors)]));
}

test("keeps colours of sixteen bits", async (t) => {
  const [{ palette }] = await framesOf(read(Buffer.from(pixmap("1 1 1 1", "a c #000100020003", "a"))));
  t.deepEqual([...palette], [1, 2, 3, 0xffff]);
});

test("refuses a symbol that has no colour", async (t) => {
  await t.throwsAsync(samplesOf(read(Buffer.from(pixmap("1 1 1 1", "a c red", "b")))), {
    code: "corrupt",
    message: /"b"/,
  });
});

test("writes a transparent colour as None", async (t) => {
  const written = Buffer.from(await read(Buffer.from(PLAIN)).toBuffer("xpm")).toString();
  t.is(written.replace(/\*\w+/, "*image"), PLAIN);
});

test("a personal icon is small, in the standard colours, and keeps transparency", async (t) => {
  const wide = Buffer.from(
    pixmap("96 2 2 1", "a c #FE0101", "b c None", ...Array(2).fill("a".repeat(48) + "b".repeat(48))),
  );
  const icon = await createPixelwright([plugin, quantize, resize]).read(wide).toBuffer("picon");
  const [{ width, palette, samples }] = await framesOf(read(icon));
  const colorAt = (x) => [...palette.subarray(4 * samples[x], 4 * samples[x] + 4)];
  t.deepEqual([width, colorAt(0), colorAt(47)], [48, [255, 0, 0, 255], [0, 0, 0, 0]]);
});
