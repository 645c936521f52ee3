import { createPixelwright } from "@pixelwright/core";
import { framesOf, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import jbig from "../dist/index.js";

const { read } = createPixelwright([jbig]);
const bytesOf = (base64) => Buffer.from(base64, "base64");
const readJbig = (file, settings) => read(file, { format: "jbig", ...settings });
const drawn = (width, height, level) =>
  Array.from({ length: width * height }, (_, at) => level(at % width, Math.floor(at / width)));

// JBIG-KIT 2.1 encoded these pictures.
const DISC = drawn(45, 31, (x, y) => ((x - 20) ** 2 + (y - 14) ** 2 < 130 !== ((x * y) % 29 === 7) ? 0 : 255));
const LAYERED = bytesOf(
  "AAIBAAAAAC0AAAAfAAAAAwgAAxxkjP8Cc0eY8ID/AtHbgP8CT9Pp753YoyD/AlaAAYPixviZyUj/AqouTqSA/wKqyXIQoZzbUxHNnEIj1lMMfHBhtVPvwG6zqQfA/wLLJt4J6RI3R2IHLEuD6gBVuRkYr09fMP8C7GMnEflZWVVA/wI=",
);
const TWO_LINES = bytesOf(
  "AAABAAAAAC0AAAAfAAAACAgAA0hcIPAc8LoUyVREymKa+hbTPQziQc0g/wILkKekIHvFX2ztVfAZSRCN4pRg/wIks7Zg05X28384xg1DUoF+5f8ClrbYflbendIsqP8C",
);
const SAMPLES = {
  "three layers with every kind of prediction": [LAYERED, DISC],
  "the two-line template": [TWO_LINES, DISC],
  "resets, with the highest layer first": [
    bytesOf(
      "AAEBAAAAAC0AAAAfAAAABQgADByqyXIQoZzbUxHNnEIj1lMMfHBhtVPvwHD/A1p2zeY/HJDm3P8Ddr5IKjvHT4BCzdVEwGrG1rEb/nW8fx99sv8DukWHImsBCSRfA0Ig/wOs3daVI3N+hac0y6iybbf48meA/wO6RYGOwjTBuv8DZiD/A77a/wM=",
    ),
    DISC,
  ],
  "a moved adaptive pixel": [
    bytesOf(
      "AAABAAAAAMgAAAA8AAAAHggAAxz/BgAAAAwHANiK6g1gAAAAAAAAAAAAAHU3YgH2WfAbig4zggzb+NiLsQgCpE6Vf+VnjaRtJgAiAzP6QTPytJc2n7xrSYndVO6s1oD4seCtb7VOb9etbGIokKWHxhoBaZIdfU90ahpACtQAALSTRyX9/wIAMUwVar2ozqAQ/lpq3MOS97Jk22Sjgf8C",
    ),
    drawn(200, 60, (x, y) => (((x % 7) * 5 + y * y) % 11 < 5 ? 0 : 255)),
  ],
  "two planes of grey": [
    bytesOf("AAECAAAAAAgAAAAEAAAAAQgAAxzS/wLg/wKg/wIg/wKQ6P8ClKD/AgiI/wIw/wI="),
    drawn(8, 4, (x, y) => ((x + y) % 4) * 85),
  ],
};

testCoder(test, jbig, {
  content: "bilevel",
  layouts: ["gray8", "rgb16", "palette8"],
  keeps: ["gray8"],
  samples: [LAYERED],
});

for (const [name, [file, expected]] of Object.entries(SAMPLES)) {
  test(`reads ${name}`, async (t) => t.deepEqual(await samplesOf(readJbig(file)), expected));
}

test("reads a comment, and a height that comes after the last stripe", async (t) => {
  const file = Buffer.concat([TWO_LINES, Buffer.from("ff0700000001" + "21" + "ff050000001f" + "ff02", "hex")]);
  file.writeUInt32BE(0xffff_ffff, 8);
  file[19] |= 0x20;
  t.deepEqual(await samplesOf(readJbig(file)), DISC);
});

test("the size setting chooses a lower layer", async (t) => {
  t.like(await framesOf(readJbig(LAYERED, { size: "30x30" })), [{ width: 23, height: 16 }]);
});

test("writes the same stripe as JBIG-KIT", async (t) => {
  const written = Buffer.from(await readJbig(LAYERED).toBuffer("jbig"));
  t.deepEqual(
    written.subarray(20),
    bytesOf("XCYJHeeIHNm9G4lA134OoEaVCTh2cEc5STMpjTojhyafG4kXffOqyLU7MM/YhoDYhq9v4NAkGRxXyCm29YI2/wI="),
  );
});
