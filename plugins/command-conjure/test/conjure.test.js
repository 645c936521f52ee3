import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { runWith } from "@pixelwright/cli";
import miff from "@pixelwright/coder-miff";
import png from "@pixelwright/coder-png";
import pnm from "@pixelwright/coder-pnm";
import xc from "@pixelwright/coder-xc";
import color from "@pixelwright/filter-color";
import composite from "@pixelwright/filter-composite";
import mask from "@pixelwright/filter-mask";
import metadata from "@pixelwright/filter-metadata";
import resize from "@pixelwright/filter-resize";
import sequence from "@pixelwright/filter-sequence";
import transform from "@pixelwright/filter-transform";
import { testCoder } from "@pixelwright/testkit";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";
import plugin from "../dist/index.js";

const OTHERS = [miff, png, pnm, xc, color, composite, mask, metadata, resize, sequence, transform];
const policy = { documentFiles: true };
const folder = temporaryFolder();

function fileWith(name, content) {
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

const RAMP = fileWith("ramp.pgm", "P2 3 2 255 10 20 30 40 50 60\n");
const DOT = fileWith("dot.pgm", "P2 1 1 255 200\n");
const run = (words, stdin) => runWith([plugin, ...OTHERS], words, { stdin, policy });
const conjure = (script, ...words) => run(["conjure", "-ramp", RAMP, "-dot", DOT, ...words, "-"], script);
const onRamp = (body) => `<image><read filename="%[ramp]"/>${body}<write filename="pgm:-" depth="8"/></image>`;

function pictureOf({ stdout, stderr }) {
  const [header, width, height] = /^P5\s+(\d+) (\d+)\s+255\s/.exec(stdout.toString("latin1")) ?? [];
  return header ? [Number(width), Number(height), [...stdout.subarray(header.length)]] : stderr;
}

testCoder(test, plugin, {
  with: OTHERS,
  policy,
  mutations: 60,
  samples: [
    '<image size="4x3" background="red"><flip/><border width="1" height="2"/></image>',
    `<?xml version="1.0"?><group><image id="a" size="2x2" color="blue"/><!-- b --><image size="4x3"><flop/>
      <get width="w"/><resize geometry="%[w]x5!"/><comment>a &amp; b</comment><crop geometry="3x3+1+0"/></image></group>`,
  ],
});

for (const [body, expected] of [
  ["<flop/>", [3, 2, [30, 20, 10, 60, 50, 40]]],
  ['<crop geometry="2x1"/>', [2, 1, [10, 20]]],
  ['<crop x="1" width="1"/>', [1, 2, [20, 50]]],
  ['<chop x="1" width="1"/>', [2, 2, [10, 30, 40, 60]]],
  ['<shave width="1"/>', [1, 2, [20, 50]]],
  ['<roll x="1"/>', [3, 2, [30, 10, 20, 60, 40, 50]]],
  ['<sample width="6"/><crop height="1"/>', [6, 1, [10, 10, 20, 20, 30, 30]]],
  ['<sample geometry="200%x50%"/><crop width="2" height="1"/><threshold threshold="1%"/>', [2, 1, [255, 255]]],
  ['<crop height="1"/><border width="1" height="0" fill="black"/>', [5, 1, [0, 10, 20, 30, 0]]],
  ['<Auto-Orient/><rotate degrees="180"/><negate/>', [3, 2, [195, 205, 215, 225, 235, 245]]],
  ["<rotate>90</rotate>", [2, 3, [40, 10, 50, 20, 60, 30]]],
  [
    '<image id="d"><read filename="%[dot]"/></image><composite image="d" x="1" y="1"/>',
    [3, 2, [10, 20, 30, 40, 200, 60]],
  ],
  [
    '<image id="d"><read filename="%[dot]"/></image><composite image="d" gravity="NorthEast" compose="Plus"/>',
    [3, 2, [10, 20, 230, 40, 50, 60]],
  ],
  ['<image id="d"><read filename="%[dot]"/></image><texture image="d"/>', [3, 2, Array(6).fill(200)]],
  [
    '<image id="m" size="3x2" color="white"><chop height="1"/><set background="black"/><extent geometry="3x2"/></image>' +
      '<set clip-mask="m"/><negate/>',
    [3, 2, [10, 20, 30, 215, 205, 195]],
  ],
  ['<set background="black" opacity="50%"/>', [3, 2, [5, 10, 15, 20, 25, 30]]],
]) {
  test(body, async (t) => t.deepEqual(pictureOf(await conjure(onRamp(body))), expected));
}

test("variables come from the command line and from <get>, and are not expanded twice", async (t) => {
  const script = `<image><read filename="%[ramp]"/><get width="w" height="H"/><resize geometry="%[size]"/>
    <print output="%[w]x%[H] to %wx%h, %[Text] &lt;%m&gt;\\n"/></image>`;
  const { stdout } = await conjure(script, "-size", "6x6", "-Text", "%w\\n");
  t.is(String(stdout), "3x2 to 6x4, %w\\n <PGM>\n");
});

test("a group writes its pages, and to a format of one frame its last image", async (t) => {
  const images = '<image id="part" size="9x9"/><image size="2x1"/><image size="1x3"/>';
  const { stdout } = await conjure(`<group>${images}<write filename="info:-" format="%%wx%%h "/></group>`);
  t.deepEqual(String(stdout).trim().split(/\s+/), ["2x1", "1x3"]);
  const last = await conjure(`<group>${images}<write filename="png:-"/></group>`);
  t.deepEqual([last.stdout.readUInt32BE(16), last.stdout.readUInt32BE(20), last.stderr], [1, 3, ""]);
});

test("a long chain of operations does not overflow the stack", async (t) => {
  t.deepEqual(pictureOf(await conjure(onRamp("<flop/>".repeat(3001)))), [3, 2, [30, 20, 10, 60, 50, 40]]);
});

test("profiles are attached and removed", async (t) => {
  const profile = fileWith("generic.dat", "PROFILE BYTES");
  const written = async (body) =>
    String((await conjure(`<image size="1x1">${body}<write filename="miff:-"/></image>`, "-p", profile)).stdout);
  t.regex(await written('<profile generic="%[p]"/>'), /PROFILE BYTES/);
  t.regex(await written('<profile generic="%[p]"/><profile generic="!"/>'), /^(?!.*PROFILE BYTES)id=/s);
});

test("a script reads the same however it was saved", async (t) => {
  const script = `\n<?xml version="1.0" encoding="UTF-8"?>  \n\n${onRamp("\n<flip/>\n")}\n`;
  const utf16 = Buffer.from(`\ufeff${script}`, "utf16le");
  for (const saved of [`\ufeff${script}`, script.replaceAll("\n", "\r\n"), utf16, Buffer.from(utf16).swap16()]) {
    t.deepEqual(pictureOf(await conjure(saved)), [3, 2, [40, 50, 60, 10, 20, 30]]);
  }
});

for (const [script, message] of [
  ['<image size="1x1">\n\n<flipp\n/></image>', /-: line 3: there is no element <flipp>.*flip/],
  ['<image size="1x1">\n<rotate degres="9"/></image>', /line 2: <rotate> has no attribute degres.*degrees/],
  ['<image size="1x1">\n<rotate degrees="many"/></image>', /line 2: .*expected a number/],
  ["<image>\n<flip/></image>", /line 2: there is no image yet/],
  ['<image>\n<read filename="%[ramp].missing"/></image>', /line 2: .*ramp\.pgm\.missing/],
  ['<image size="%[dimensions]"/>', /line 1: the variable dimensions has no value/],
  ['<image size="1x1"><composite image="other"/></image>', /no image has the id "other"/],
  ["<image>\n<flip>\n</image>", /line 3: not well-formed XML/],
  ["", /not well-formed XML/],
  [`<!DOCTYPE i [<!ENTITY e SYSTEM "${DOT}">]><image><print output="&e;"/></image>`, /cannot declare entities/],
  ["<group>".repeat(65), /at most 64 levels/],
  ['<image size="900000x900000"><flip/></image>', /line 1: .*limit/i],
]) {
  test(`refuses: ${message.source}`, async (t) => {
    const { status, stderr } = await conjure(script);
    t.is(status, 1);
    t.regex(stderr, message);
  });
}

test("a script is an image only by its prefix, and then writes nothing and cannot include itself", async (t) => {
  const script = fileWith("a.msl", `<image><read filename="${DOT}"/><negate/></image>`);
  t.deepEqual(pictureOf(await run(["convert", `msl:${script}`, "pgm:-"])), [1, 1, [55]]);
  t.regex((await run(["convert", script, "pgm:-"])).stderr, /not an image/);
  const output = path.join(folder, "never.pgm");
  const writer = fileWith("b.msl", `<image size="1x1"><write filename="${output}"/></image>`);
  t.regex((await run(["convert", `msl:${writer}`, "null:"])).stderr, /writes no files/);
  t.false(existsSync(output));
  const loop = fileWith("c.msl", `<image><read filename="msl:${path.join(folder, "c.msl")}"/></image>`);
  t.regex((await run(["convert", `msl:${loop}`, "null:"])).stderr, /cannot read another/);
});

test("no script runs unless the policy allows it", async (t) => {
  const { stderr } = await runWith([plugin], ["conjure", "-"], { stdin: "<image/>" });
  t.regex(stderr, /documentFiles/);
});

test("a numbered name gets a file for each frame", async (t) => {
  const script =
    '<image><read filename="%[ramp]"/><read filename="%[dot]"/><write filename="%[to]" adjoin="no"/></image>';
  await conjure(script, "-to", path.join(folder, "page%d.pgm"));
  t.is(readFileSync(path.join(folder, "page1.pgm")).at(-1), 200);
});
