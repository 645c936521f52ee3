import { makeBox } from "@pixelwright/compress";
import { ByteWriter, createPixelwright, Log, provide } from "@pixelwright/core";
import { framesOf, largestDifference, testCoder } from "@pixelwright/testkit";
import test from "ava";
import heic from "../dist/index.js";

const { read } = createPixelwright([heic]);

// A picture of 64x32 as x265 coded it, with its left half RED and its right half BLUE.
const [RED, BLUE] = [
  [200, 40, 40],
  [40, 40, 200],
];
const CONFIGURATION = Buffer.from(
  "AQFgAAAAkAAAAAAAHvAA/P34+AAADwOgAAEAGEABDAH//wFgAAADAJAAAAMAAAMAHpWYCaEAAQAoQgEBAWAAAAMAkAAAAwAAAwAeoCCCFllZrkyubAgAAAMACAAAAwDIQKIAAQAGRAHBc9CJ",
  "base64",
);
const CODED = Buffer.from("AAAAICgBrwvgQpJ7//mgv//lH9l94hkuv/22fI/bOUv+QD+A", "base64");

/** The picture in a HEIF file, with an EXIF block and any more properties. */
function fileOf(...more) {
  const version = (number = 0) => new ByteWriter().u8(number).fill(3);
  const exif = Buffer.from(
    "\0\0\0\x06Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0",
    "latin1",
  );
  const properties = [makeBox("hvcC", CONFIGURATION), makeBox("ispe", version().u32(64).u32(32)), ...more];
  const indexes = properties.map((_, index) => 0x81 + index);
  const item = (id, type) => makeBox("infe", version(2).u16(id).u16(0).latin1(`${type}\0`));
  const locations = version(1).u16(0x4400).u16(2);
  locations.u16(1).u16(1).u16(0).u16(1).u32(0).u32(CODED.length);
  locations.u16(2).u16(1).u16(0).u16(1).u32(CODED.length).u32(exif.length);
  const meta = [
    makeBox("hdlr", version().u32(0).latin1("pict").fill(13)),
    makeBox("pitm", version().u16(1)),
    makeBox("iloc", locations),
    makeBox("iinf", version().u16(2), item(1, "hvc1"), item(2, "Exif")),
    makeBox("iref", version(), makeBox("cdsc", new ByteWriter().u16(2).u16(1).u16(1))),
    makeBox(
      "iprp",
      makeBox("ipco", ...properties),
      makeBox("ipma", version().u32(1).u16(1).u8(indexes.length).bytes(indexes)),
    ),
    makeBox("idat", CODED, exif),
  ];
  return Buffer.concat([makeBox("ftyp", Buffer.from("heic\0\0\0\0mif1heic")), makeBox("meta", version(), ...meta)]);
}

/** The picture twice, one above the other, as phones store theirs: in tiles, whose data ends the file. */
function gridOf(lastTile = CODED) {
  const version = (number = 0) => new ByteWriter().u8(number).fill(3);
  const data = [new ByteWriter().bytes([0, 0, 1, 0]).u16(64).u16(64).toBytes(), CODED, lastTile];
  const items = ["grid", "hvc1", "hvc1"].map((type, at) =>
    makeBox("infe", new ByteWriter().bytes([2, 0, 0, Number(at > 0), 0, at + 1, 0, 0]).latin1(`${type}\0`)),
  );
  const sizes = [64, 32].map((height) => makeBox("ispe", version().u32(64).u32(height)));
  const uses = version().u32(3).bytes([0, 1, 1, 1, 0, 2, 2, 2, 0x83, 0, 3, 2, 2, 0x83]);
  const header = (start) => {
    const locations = version().u16(0x4400).u16(3);
    for (const [at, { length }] of data.entries()) {
      locations
        .u16(at + 1)
        .u16(0)
        .u16(1);
      locations.u32(start + Buffer.concat(data.slice(0, at)).length).u32(length);
    }
    const meta = [
      makeBox("hdlr", version().u32(0).latin1("pict").fill(13)),
      makeBox("pitm", version().u16(1)),
      makeBox("iloc", locations),
      makeBox("iinf", version().u16(3), ...items),
      makeBox("iref", version(), makeBox("dimg", new ByteWriter().u16(1).u16(2).u16(2).u16(3))),
      makeBox("iprp", makeBox("ipco", ...sizes, makeBox("hvcC", CONFIGURATION)), makeBox("ipma", uses)),
    ];
    return Buffer.concat([makeBox("ftyp", Buffer.from("heic\0\0\0\0mif1heic")), makeBox("meta", version(), ...meta)]);
  };
  return Buffer.concat([header(header(0).length + 8), makeBox("mdat", ...data)]);
}

testCoder(test, heic, { samples: [fileOf(), gridOf()], mutations: 20, formats: { HEIF: false } });

test("decodes the colours that were coded", async (t) => {
  const [{ samples }] = await framesOf(read(fileOf()));
  t.true(largestDifference([...samples.slice(0, 3), ...samples.slice(-3)], [...RED, ...BLUE]) <= 4);
});

test("turns the picture once, though EXIF repeats the turn", async (t) => {
  const [{ width, height, samples, metadata }] = await framesOf(read(fileOf(makeBox("irot", Uint8Array.of(1)))));
  t.deepEqual([width, height, metadata.orientation], [32, 64, 1]);
  t.true(largestDifference(samples.slice(0, 3), BLUE) <= 4);
  t.deepEqual([...metadata.profiles.get("exif").slice(0, 2)], [...Buffer.from("MM")]);
});

test("colour codes for Display P3 become a profile, and leave the samples as they are", async (t) => {
  const frameIn = async (primaries) => {
    const codes = new ByteWriter().latin1("nclx").u16(primaries).u16(13).u16(6).u8(0x80);
    return (await framesOf(read(fileOf(makeBox("colr", codes)))))[0];
  };
  const [srgb, p3] = [await frameIn(1), await frameIn(12)];
  t.deepEqual([srgb.metadata.profiles.has("icc"), p3.metadata.profiles.has("icc")], [false, true]);
  t.deepEqual(p3.samples, srgb.samples);
  t.true(largestDifference(p3.samples.slice(0, 3), RED) <= 4);
});

test("tiles are put together, and one that is cut short or cannot be decoded is an error, not black", async (t) => {
  const [[tile], [grid]] = [await framesOf(read(fileOf())), await framesOf(read(gridOf()))];
  t.deepEqual([...grid.samples], [...tile.samples, ...tile.samples]);
  await t.throwsAsync(framesOf(read(gridOf().subarray(0, -4))), { code: "truncated" });
  await t.throwsAsync(framesOf(read(gridOf(Buffer.from("\0\0\0\x02\x28\x01")))), { name: "PixelwrightError" });
});

test("zeros in place of the end of a tile give a warning", async (t) => {
  const warnings = [];
  const log = provide(Log, () => ({ warn: (message) => warnings.push(message), debug() {} }));
  const logged = createPixelwright([heic], { services: [log] });
  await framesOf(logged.read(gridOf()));
  t.deepEqual(warnings, []);
  await framesOf(logged.read(gridOf(Buffer.from(CODED).fill(0, CODED.length - 16))));
  t.regex(warnings.join(), /coded data is zeros/);
});
