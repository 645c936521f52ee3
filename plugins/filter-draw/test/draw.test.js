import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import pnm from "@pixelwright/coder-pnm";
import { createPixelwright } from "@pixelwright/core";
import composite from "@pixelwright/filter-composite";
import resize from "@pixelwright/filter-resize";
import transform from "@pixelwright/filter-transform";
import { nodeHost } from "@pixelwright/node";
import { testOperations } from "@pixelwright/testkit";
import test from "ava";
import draw from "../dist/index.js";
import { inkOf, sheet } from "./ink.js";

const { read } = createPixelwright([draw, pnm, resize, transform, composite]);
const blank = (settings) => read(sheet(100, 100), settings);
const drawn = (mvg, settings) => inkOf(blank(settings).draw(mvg));
const near = (t, actual, expected, within = 0.01) =>
  t.true(Math.abs(actual - expected) <= expected * within, `${actual} should be about ${expected}`);

const STAR = "polygon 50,5 20,95 95,35 5,35 80,95";
const PEN = "fill none stroke black stroke-width 10";
const inline = (text) => `"data:image/x-portable-anymap;base64,${btoa(text)}"`;

testOperations(test, draw, {
  cases: {
    draw: ["fill red stroke blue circle 9,5 9,1", "color 0,0 floodfill matte 0,0 point"],
    annotate: [{ text: "a", y: 8 }],
    drawBezier: ["0,0 9,20 18,0"],
    drawEllipse: [{ x: 5, y: 5, radius: 4 }],
    drawLine: ["0,0 18,10"],
    drawPath: ["M0,0 h9 v9 z"],
    drawPolygon: ["0,0 9,0 9,9"],
    drawRectangle: [{ x: 0, y: 0, width: 9, height: 5, radius: 2 }],
    floodFill: [{ x: 0, y: 0, fill: "none", fuzz: 0.2 }],
  },
  layouts: ["gray8", "rgba16", "cmyk32", "palettea8"],
});

test("a filled shape includes the pixels on its outline", async (t) => {
  t.like(await drawn("rectangle 10,20 19,24"), { area: 50, box: "10x5+10+20" });
  t.like(await drawn("line 3,7 12,7"), { area: 10, box: "10x1+3+7" });
  t.like(await drawn("stroke black line 3,7 12,7"), { area: 10, box: "10x1+3+7" });
  t.like(await drawn("point 5,6"), { area: 1, box: "1x1+5+6" });
  t.like(await drawn("rectangle -50,-50 500,500"), { area: 10_000 });
});

test("areas agree with geometry", async (t) => {
  const areas = {
    "circle 50,50 50,20": Math.PI * 30.33 ** 2,
    "ellipse 50,50 40,20 0,360": Math.PI * 40.33 * 20.33,
    "roundRectangle 10,10 89,89 20,20": 80 ** 2 - (4 - Math.PI) * 20.5 ** 2,
    "path 'M20,50 a30,30 0 1060,0 30,30 0 10-60,0z'": Math.PI * 30.33 ** 2,
    [`${PEN} circle 50,50 50,20`]: Math.PI * (35 ** 2 - 25 ** 2),
    [`${PEN} arc 20,20 80,80 270,90`]: (Math.PI * 30 + 1) * 10,
    [`${PEN} rectangle 20,20 80,80`]: 70 ** 2 - 50 ** 2,
    [`${PEN} stroke-linejoin bevel rectangle 20,20 80,80`]: 70 ** 2 - 50 ** 2 - 50,
    [`${PEN} stroke-linejoin round rectangle 20,20 80,80`]: 70 ** 2 - 50 ** 2 - (4 - Math.PI) * 25,
    [`${PEN} stroke-linecap square line 20,20 50,60`]: 600,
    [`${PEN} stroke-linecap round line 20,20 50,60`]: 500 + Math.PI * 25,
    [`${PEN} stroke-dasharray 15,5 stroke-dashoffset 10 line 10,50 80,50`]: 500,
    [`${PEN} scale 1,3 line 10,10 90,10`]: 80.33 * 30,
  };
  for (const [mvg, area] of Object.entries(areas)) near(t, (await drawn(mvg)).area, area, 0.005);
});

test("the shorthands of path data mean what the long forms do", async (t) => {
  const long = await drawn(
    "path 'M10,50 C10,10 40,10 40,50 C40,90 70,90 70,50 Q80,30 85,50 Q90,70 95,50 L95,95 L10,95 Z'",
  );
  const short = await drawn("path 'm10 50c0-40 30-40 30 0s30 40 30 0q10-20 15 0t10 0V95H10z'");
  t.deepEqual(short.samples, long.samples);
});

test("the fill rule decides the middle of a star", async (t) => {
  t.deepEqual((await drawn(STAR)).at(50, 50), [255, 255, 255]);
  t.deepEqual((await drawn(`fill-rule nonzero ${STAR}`)).at(50, 50), [0, 0, 0]);
});

test("a translucent stroke is no darker where it crosses itself", async (t) => {
  const { at } = await drawn(`${PEN} stroke-opacity 60% polyline 10,10 90,90 90,10 10,90`);
  t.deepEqual([at(50, 50)[0], at(20, 20)[0]], [102, 102]);
});

test("without anti-aliasing there are only two colours", async (t) => {
  const { samples } = await drawn("circle 50,50 50,20 line 0,0 99,31 text 5,95 ag", { antialias: false });
  t.deepEqual(new Set(samples), new Set([0, 255]));
});

test("transforms add up from -affine, and end with their context", async (t) => {
  const square = "rectangle 0,0 10,20";
  t.is((await drawn(`translate 30,0 rotate 90 ${square}`, { affine: "1,0,0,1,5,7" })).box, "21x11+15+7");
  t.is((await drawn(`push graphic-context scale 3,3 pop graphic-context ${square}`)).box, "11x21+0+0");
});

test("gradients and patterns paint", async (t) => {
  const stops = "stop-color black 0 stop-color white 1 pop gradient fill url(#g) rectangle 0,0 99,99";
  t.is((await drawn(`push gradient g linear 0,0 85,0 ${stops}`)).at(20, 9)[0], 60);
  t.is((await drawn(`push gradient g radial 50,50 50,50 25 ${stops}`)).at(53, 54)[0], 51);
  const pattern = "push pattern p 1,0 4,4 rectangle 0,0 1,1 pop pattern fill url(#p) rectangle 1,0 40,39";
  t.like(await drawn(pattern), { area: 400, box: "38x38+1+0" });
});

test("clip paths and masks hold back paint", async (t) => {
  const all = "rectangle -99,-99 99,99";
  const clip = "push defs push clip-path c fill none rectangle 0,0 9,9 pop clip-path pop defs";
  t.is((await drawn(`${clip} translate 20,30 clip-path url(#c) translate 5,5 ${all}`)).box, "10x10+20+30");
  near(t, (await drawn(`push mask m fill #333 rectangle 0,0 9,9 pop mask mask url(#m) ${all}`)).area, 20);
});

test("color and matte reach as far as their method says", async (t) => {
  const wall = "fill #f00 rectangle 40,0 49,99 fill #ff8 point 0,5 fill black";
  const areas = { point: 1, floodfill: 3999, replace: 8999, filltoborder: 4000, reset: 10_000 };
  for (const [method, area] of Object.entries(areas)) {
    t.is((await drawn(`${wall} border-color red color 0,0 ${method}`)).area, area, method);
  }
  t.is((await drawn(`${wall} color 0,0 floodfill`, { fuzz: "50%" })).area, 4000);
  const { at } = await drawn(`${wall} matte 0,0 floodfill`);
  t.deepEqual([...at(39, 99), at(50, 0)[3]], [255, 255, 255, 0, 255]);
});

test("an image is placed, sized and composed", async (t) => {
  const black = inline("P2 2 1 255 0 0 ");
  t.like(await drawn(`image Over 10,20 0,0 ${black}`), { area: 2, box: "2x1+10+20" });
  t.like(await drawn(`scale 2,2 image Over 10,20 5,4 ${black}`), { area: 80, box: "10x8+20+40" });
  const inverted = await drawn(`image Difference 95,10 10,10 ${inline("P2 1 1 255 255 ")}`);
  t.like(inverted, { area: 50, box: "5x10+95+10" });
});

test("typed calls draw what MVG does", async (t) => {
  const look = { fill: "gold", stroke: "navy", strokeWidth: 3 };
  const typed = blank()
    .drawRectangle({ x: 5, y: 5, width: 30, height: 20, radius: 4, ...look })
    .drawEllipse({ x: 70, y: 20, radius: { x: 20, y: 10 }, ...look })
    .drawLine([5, 50, 50, 90, 95, 50], { stroke: "red", dashes: [4, 2] });
  const mvg = `fill gold stroke navy stroke-width 3 roundrectangle 5,5 34,24 4,4 ellipse 70,20 20,10 0,360
    fill none stroke red stroke-width 1 stroke-dasharray 4,2 polyline 5,50 50,90 95,50`;
  t.deepEqual((await inkOf(typed)).samples, (await drawn(mvg)).samples);
});

test("a fault names its line and cause", async (t) => {
  const faults = {
    "# note\ncirle 1,1 2,2": /line 2, cirle: .*circle/,
    "rectangle 1,1 2": /line 1, rectangle: expected a number, found the end/,
    "\n\nfill blurple": /line 3, fill: expected a colour, found "blurple"/,
    "path 'M 1,1 L x'": /expected a number in the path, found "x"/,
    "text 1,1 'open": /expected a closing '/,
    "fill url(#g)": /no gradient or pattern is called "g"/,
    "pop graphic-context": /expected a push graphic-context/,
    "color 100,0 floodfill": /within the 100x100 image/,
  };
  for (const [mvg, message] of Object.entries(faults)) await t.throwsAsync(drawn(mvg), { code: "usage", message });
});

test("what is past a limit is refused", async (t) => {
  const excesses = {
    ["push graphic-context ".repeat(200)]: /levels of nesting/,
    "push pattern p 0,0 1,1 fill url(#p) pop pattern fill url(#p)": /levels of nesting/,
    "push id a use a pop id": /levels of nesting/,
    "stroke red stroke-dasharray 1e-9 line 0,0 9,9": /1000000 points/,
    [`bezier ${"1,1 ".repeat(300)}`]: /control points/,
    "push pattern p 0,0 99999,99999 pop pattern fill url(#p)": /Pixels limit/,
    "scale 1e300,1e300 scale 1e300,1e300 line 1,1 2,2": /expected a point within/,
  };
  for (const [mvg, message] of Object.entries(excesses)) await t.throwsAsync(drawn(mvg), { code: "limit", message });
});

test("a drawing opens files only where the policy allows", async (t) => {
  const folder = mkdtempSync(path.join(tmpdir(), "draw-"));
  t.teardown(() => rmSync(folder, { recursive: true }));
  const [dot, loop] = ["dot.pgm", "loop.mvg"].map((name) => path.join(folder, name).replaceAll("\\", "/"));
  writeFileSync(dot, "P2 1 1 255 0 ");
  writeFileSync(loop, `viewbox 0 0 1 1 image over 0,0 0,0 '${loop}'`);
  const drawWith = (policy, mvg) =>
    inkOf(createPixelwright([draw, pnm, nodeHost()], { policy }).read(sheet(9, 9)).draw(mvg));

  await t.throwsAsync(drawWith({}, `image over 0,0 0,0 '${dot}'`), { code: "denied", message: /documentFiles/ });
  await t.throwsAsync(drawWith({}, `font '${dot}' text 0,0 a`), { code: "denied" });
  t.is((await drawWith({ documentFiles: true }, `image over 2,3 0,0 '${dot}'`)).box, "1x1+2+3");
  await t.throwsAsync(drawWith({ documentFiles: true }, `image over 0,0 0,0 '${loop}'`), { code: "limit" });
});

test("an MVG file reads the same however it was saved", async (t) => {
  const text = "viewbox 0 0 30 20\n# é\n\nrectangle 1,2 3,4  \n";
  const forms = [
    Buffer.from(text),
    Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    Buffer.from(`\ufeff${text}`, "utf16le"),
  ];
  for (const bytes of forms) {
    t.like(await inkOf(read(bytes, { format: "mvg" })), { width: 30, height: 20, box: "3x3+1+2" });
  }
});
