import { createPixelwright, Image } from "@pixelwright/core";
import { fromSamples } from "@pixelwright/pixels";
import { framesOf, largestDifference, makePicture, samplesOf, testOperations } from "@pixelwright/testkit";
import test from "ava";
import transform from "../dist/index.js";

const { read } = createPixelwright([transform]);
const plain = createPixelwright([transform], { simd: false });
const GRAY = { model: "gray", sample: "u8", alpha: false };
const gray = (...rows) =>
  fromSamples({ width: rows[0].length, height: rows.length, layout: GRAY }, Uint8Array.from(rows.flat()));
const painted = (width, height, paint) =>
  gray(...Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => paint(x, y))));
const image = gray([1, 2, 3], [4, 5, 6]);
const pageOf = async (chain) => (await framesOf(chain))[0].metadata.page;

/** The first frame's samples, as "1 2 / 3 4". */
async function textOf(chain) {
  const [{ samples, height }] = await framesOf(chain);
  const length = samples.length / height;
  return Array.from({ length: height }, (_, y) => samples.slice(y * length, (y + 1) * length).join(" ")).join(" / ");
}

testOperations(test, transform, {
  cases: {
    border: ["2x1"],
    chop: ["0x0+1+1"],
    crop: ["5x4+0+0", "12x8"],
    extent: ["9x14-1-1"],
    frame: ["3x3+1+1"],
    implode: [0.5],
    raise: ["0x0"],
    roll: ["+3-2"],
    rotate: [90, 30],
    shave: ["10%"],
    shear: [20],
    splice: ["2x1"],
    swirl: [90],
    transform: ["1.2,0.1,0,0.8"],
    wave: [2],
  },
});

const WORKED_OUT = {
  flop: [(chain) => chain.flop(), "3 2 1 / 6 5 4"],
  flip: [(chain) => chain.flip(), "4 5 6 / 1 2 3"],
  transpose: [(chain) => chain.transpose(), "1 4 / 2 5 / 3 6"],
  transverse: [(chain) => chain.transverse(), "6 3 / 5 2 / 4 1"],
  "rotate 90": [(chain) => chain.rotate(90), "4 1 / 5 2 / 6 3"],
  "rotate -90": [(chain) => chain.rotate(-90), "3 6 / 2 5 / 1 4"],
  "rotate 540": [(chain) => chain.rotate(540), "6 5 4 / 3 2 1"],
  "rotate only portraits": [(chain) => chain.rotate(90, { only: "Portrait" }), "1 2 3 / 4 5 6"],
  "rotate by nearly a right angle": [(chain) => chain.rotate(89.999), "4 1 / 5 2 / 6 3"],
  roll: [(chain) => chain.roll("-4+1"), "5 6 4 / 2 3 1"],
  "crop from a corner": [(chain) => chain.crop("2x1+0+0", { gravity: "SouthEast" }), "5 6"],
  "crop over an edge": [(chain) => chain.crop("2x5-1+0"), "1 / 4"],
  shave: [(chain) => chain.shave("1x0"), "2 / 5"],
  chop: [(chain) => chain.chop("1x1+1+0"), "4 6"],
  splice: [(chain) => chain.splice("1x1+2+1", { background: "black" }), "1 2 0 3 / 0 0 0 0 / 4 5 0 6"],
  extent: [(chain) => chain.extent("3x2+1-1"), "255 255 255 / 2 3 255"],
  border: [(chain) => chain.border("1x0", { color: "black" }), "0 1 2 3 0 / 0 4 5 6 0"],
  transform: [(chain) => chain.transform([0, 1, 1, 0]), "1 4 / 2 5 / 3 6"],
};
for (const [name, [apply, expected]] of Object.entries(WORKED_OUT)) {
  test(`${name} gives the expected pixels`, async (t) => t.is(await textOf(apply(read(image))), expected));
}

test("a rectangle heeds >, < and @, and gives GraphicsMagick's sizes", async (t) => {
  const chain = read(painted(61, 97, () => 0));
  for (const [operation, geometry, expected] of [
    ["extent", "20x200>", "20x97"],
    ["extent", "200x20<", "200x97"],
    ["extent", "500@", "17x28"],
    ["crop", "200x20+0+0<", "61x97"],
    ["border", "20x200>", "101x291"],
    ["frame", "20x", "101x161"],
  ]) {
    const { width, height } = await chain[operation](geometry).info();
    t.is(`${width}x${height}`, expected, `${operation} ${geometry}`);
  }
});

test("a warp whose numbers overflow gives the same from the kernel as from plain code", async (t) => {
  const picture = painted(40, 30, (x, y) => x + y);
  for (const apply of [(chain) => chain.swirl(1e308), (chain) => chain.wave({ amplitude: 2, wavelength: 1e-308 })]) {
    t.deepEqual(await samplesOf(apply(read(picture))), await samplesOf(apply(plain.read(picture))));
  }
});

test("autoOrient undoes each of EXIF's eight ways to store a picture", async (t) => {
  const stored = ["123/456", "321/654", "654/321", "456/123", "14/25/36", "36/25/14", "63/52/41", "41/52/63"];
  for (const [index, text] of stored.entries()) {
    const turned = gray(...text.split("/").map((row) => [...row].map(Number)));
    const chain = read(turned.withMetadata({ orientation: index + 1 })).autoOrient();
    t.is(await textOf(chain), "1 2 3 / 4 5 6");
    t.is((await framesOf(chain))[0].metadata.orientation, 1);
  }
});

test("a right angle moves every pixel of a picture that takes several bands", async (t) => {
  const paint = (x, y) => (x * 7 + y * 13) % 251;
  const expected = painted(9, 70, (x, y) => paint(69 - y, x));
  t.deepEqual(await samplesOf(read(painted(70, 9, paint)).rotate(270)), await samplesOf(expected));
});

test("turning and cropping pass on a decoder's smaller picture, with its window", async (t) => {
  const reduce = () => ({ image, window: { x: 0, y: 0, width: 2.5, height: 1.5 } });
  const large = new Image({ width: 5, height: 3, layout: GRAY, reduce, bands: () => [] });
  const reduced = (chain) => chain.withImages(([result]) => result.reduce(2));
  t.deepEqual((await reduced(read(large).rotate(90))).window, { x: 0.5, y: 0, width: 1.5, height: 2.5 });
  const cropped = await reduced(read(large).crop("2x2+3+1"));
  t.like(cropped, { image: { width: 2, height: 2 }, window: { x: 0.5, y: 0.5, width: 1, height: 1 } });
});

test("a crop with no offset gives tiles that know their places", async (t) => {
  const tiles = await framesOf(read(image).crop("2x1"));
  const found = tiles.map(({ samples, metadata: { page } }) => `${samples.join()} at ${page.x},${page.y}`);
  t.deepEqual(found, ["1,2 at 0,0", "3 at 2,0", "4,5 at 0,1", "6 at 2,1"]);
});

test("trim removes the corners' colour, and with fuzz what is near it", async (t) => {
  const chain = read(gray([9, 9, 9, 9, 9], [9, 19, 99, 9, 9], [9, 9, 9, 9, 9]));
  t.is(await textOf(chain.trim()), "19 99");
  t.is(await textOf(chain.trim("6%")), "19 99");
  t.is(await textOf(chain.trim("7%")), "99");
  t.is(await textOf(chain.crop("0x0+1+0")), "9 19 99 9");
  t.is(await textOf(read(gray([7, 7])).trim()), "7 7");
});

test("extent blends with the background, and border leaves transparency alone", async (t) => {
  const chain = read(fromSamples({ width: 1, height: 1, layout: { ...GRAY, alpha: true } }, Uint8Array.of(0, 51)));
  t.is(await textOf(chain.extent("1x1")), "204 255");
  t.is(await textOf(chain.border("1x0", { color: "white" })), "255 255 0 51 255 255");
});

test("frame and raise are lit from the top left", async (t) => {
  const framed = await textOf(read(gray([9])).frame("2x2+1+1", { color: "white" }));
  const rows = ["255 255 255 255 255", "255 110 110 110 135", "255 135 9 255 135", "255 255 255 255 135"];
  t.is(framed, [...rows, "110 110 110 110 110"].join(" / "));
  const flat = read(painted(3, 3, () => 51));
  t.is(await textOf(flat.raise("1x1")), "147 147 147 / 103 51 38 / 103 27 38");
  t.is(await textOf(flat.raise("1x1", { sunken: true })), "27 27 27 / 38 51 103 / 38 147 103");
});

test("the page is set, moved, turned and forgotten", async (t) => {
  const placed = read(image).repage("10x20+1+2");
  t.deepEqual(await pageOf(placed.repage("+3+3!")), { x: 4, y: 5, width: 10, height: 20 });
  t.deepEqual(await pageOf(placed.rotate(90)), { x: 16, y: 1, width: 20, height: 10 });
  t.deepEqual(await pageOf(placed.repage()), { x: 0, y: 0, width: 0, height: 0 });
});

test("shear slants by the whole angle, and wave follows its sine", async (t) => {
  const column = read(gray([100], [100], [100])).set({ background: "black" });
  t.is(await textOf(column.shear(45)), "0 0 50 50 / 0 50 50 0 / 50 50 0 0");
  const line = read(gray([1, 2, 3, 4])).set({ background: "black" });
  t.is(await textOf(line.wave({ amplitude: 1, wavelength: 4 })), "0 0 0 4 / 1 0 3 0 / 0 2 0 0");
});

test("transform leaves transparent corners, and no fringe where it only scales", async (t) => {
  const flat = read(painted(2, 2, () => 50));
  t.is(await textOf(flat.transform([1, 0, 1, 1])), "50 128 50 255 50 128 0 0 / 0 0 50 128 50 255 50 128");
  t.is(await textOf(flat.transform([2, 0, 0, 0.5])), "50 50 50 50");
});

test("swirl and implode fetch each pixel from where their formulas say", async (t) => {
  const ramp = read(painted(20, 20, (x) => 10 * x));
  const halfwayOut = async (chain) => (await samplesOf(chain))[10 * 20 + 15];
  t.is(await halfwayOut(ramp.swirl(240)), 100 + 50 * 0.5);
  t.is(await halfwayOut(ramp.implode(1)), Math.round(100 + 50 * Math.SQRT2));
  t.is((await samplesOf(ramp.implode(500)))[10 * 20 + 11], 190);
});

test("a steep shrink splits its tiles until their sources fit", async (t) => {
  const blocks = painted(500, 500, (x, y) => 10 * Math.floor(x / 100) + Math.floor(y / 100));
  const expected = painted(5, 5, (x, y) => 10 * x + y);
  t.deepEqual(await samplesOf(read(blocks).transform([0.01, 0, 0, 0.01])), await samplesOf(expected));
});

test("the SIMD kernel agrees with the plain code", async (t) => {
  for (const layout of ["gray8", "graya8", "rgb8", "rgba8", "cmyk8"]) {
    const picture = makePicture({ width: 120, height: 20, layout, content: "noise" });
    const [fast, slow] = await Promise.all([read, plain.read].map((from) => samplesOf(from(picture).rotate(17))));
    t.true(largestDifference(fast, slow) <= 1, layout);
  }
});

test("a value that does not fit the image is refused by name", async (t) => {
  const refused = {
    crop: "1x1+9+0",
    shave: "2x0",
    chop: "3x0",
    splice: "1x1+9+0",
    frame: "2x2+2+1",
    raise: "1x1",
    shear: 90,
    transform: "1,2,2,4",
    wave: { wavelength: 0 },
  };
  for (const [name, value] of Object.entries(refused)) {
    await t.throwsAsync(read(image)[name](value).info(), { code: "usage", message: new RegExp(`^-${name}: expected`) });
  }
});
