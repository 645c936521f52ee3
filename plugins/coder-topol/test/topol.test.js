import { join } from "node:path";
import { createPixelwright } from "@pixelwright/core";
import { nodeHost } from "@pixelwright/node";
import { colorsOf, hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
/** For three columns and two rows. Tiles are 2x2, and their list follows at once. */
const header = (kind, tiled) => {
  const bytes = Buffer.alloc(512).fill(" ", 0, 20);
  bytes.set([2, 0, 3, 0, kind], 20);
  bytes[30] = tiled ? 2 : 1;
  bytes.set(hex("0200 0200 00020000"), 76);
  return bytes.toString("hex");
};
const FILES = [
  ["one bit", `${header(0)} a0 40`, "ff00ff 00ff00"],
  ["four bits", `${header(3)} 0120 def0`, "001122 ddeeff"],
  ["colour", `${header(5)} ${"010203".repeat(6)}`, "010203010203010203010203010203010203"],
  ["tiles", `${header(1, true)} 0c020000 08020000  03ee06ee 01020405`, "010203 040506"],
];

testCoder(test, plugin, { keeps: ["gray8", "gray16", "rgb8"], samples: FILES.map(([, bytes]) => hex(bytes)) });

for (const [title, bytes, expected] of FILES) {
  test(`reads ${title}`, async (t) =>
    t.deepEqual(await samplesOf(read(hex(bytes), { format: "topol" })), [...hex(expected)]));
}

const installed = createPixelwright([nodeHost(), plugin]);

test("finds its levels of grey", async (t) => {
  const folder = temporaryFolder({ "a.ras": hex(`${header(3)} 0110 0000`), "a.mez": hex("3246") });
  const image = installed.read(join(folder, "a.ras"));
  t.deepEqual((await colorsOf(image)).slice(0, 6), [...hex("323232 464646")]);
});

test("finds its palette", async (t) => {
  const folder = temporaryFolder({ "a.ras": hex(`${header(4)} 0110 0000`), "a.PAL": hex("01 00010203 01040506") });
  const image = installed.read(join(folder, "a.ras"));
  t.deepEqual((await colorsOf(image)).slice(0, 6), [1, 2, 3, 4, 5, 6]);
});
