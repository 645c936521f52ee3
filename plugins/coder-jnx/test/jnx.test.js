import jpeg from "@pixelwright/coder-jpeg";
import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { framesOf, makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import jnx from "../dist/index.js";

const { read } = createPixelwright([jnx, jpeg]);
const TILE = await read(makePicture({ width: 16, height: 8, layout: "rgb8" })).toBuffer("jpeg");
const QUARTER_TURN = 0x40000000;

/** Two levels, which share a table of one tile and one gap. */
function map(version) {
  const file = new ByteWriter("little").u32(version).fill(20).u32(2);
  file.fill(version === 4 ? 24 : 20);
  for (let level = 0; level < 2; level++) {
    file.u32(2).u32(100).u32(1000);
    if (version === 4) file.u32(2).latin1("Us\0");
  }
  file.fill(100 - file.length);
  for (const offset of [156, 0xffffffff]) {
    file.u32(QUARTER_TURN).fill(12).u16(16).u16(8);
    file.u32(TILE.length - 2).u32(offset);
  }
  return file.bytes(TILE.subarray(2)).toBytes();
}

testCoder(test, jnx, { with: [jpeg], samples: [map(3), map(4)] });

for (const version of [3, 4]) {
  test(`each tile of version ${version} is a frame that knows its place`, async (t) => {
    const frames = await framesOf(read(map(version), { format: "jnx" }));
    t.is(frames.length, 2);
    t.deepEqual([...frames[1].samples], await samplesOf(read(TILE)));
    t.regex(frames[1].metadata.attributes.get("jnx:northeast"), /^90\.0000000\d+;0$/);
  });
}
