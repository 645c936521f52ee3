import { ByteWriter, createPixelwright, defineOperation, definePlugin, Image, SAMPLE_MAX } from "@pixelwright/core";
import { constitute, convertLayout, mapBands, scaleAlpha, setAttribute, withoutPalette } from "@pixelwright/pixels";
import { LAYOUTS, makePicture, samplesOf, testOperations } from "@pixelwright/testkit";
import test from "ava";
import mask from "../dist/index.js";

const operation = (apply) => defineOperation({ summary: "For the test.", parameters: {}, apply });
const gray = (width, height, ...samples) => constitute({ width, height }, "I", Uint8Array.from(samples));

function invert(original) {
  const image = withoutPalette(original);
  const max = SAMPLE_MAX[image.layout.sample];
  return image.derive({ bands: mapBands(image, image, (band, target) => target.set(band.map((v) => max - v))) });
}

const operations = {
  invert: operation(invert),
  replace: operation(() => gray(3, 1, 1, 2, 3)),
  label: operation((image) => setAttribute(image, "label", "x")),
  fade: operation((image) => scaleAlpha(invert(image), 0.2)),
};
const { read } = createPixelwright([mask, definePlugin({ name: "third-party", operations })]);

// The plugin has no operation of its own, so the testkit tries one under each of its settings.
const maskFor = ({ width, height }) => makePicture({ layout: "gray8", width, height });
testOperations(
  test,
  definePlugin({ name: "confined", summary: "For the test.", operations: { invert: operations.invert } }),
  {
    with: [mask],
    cases: {
      invert: [
        (chain) => chain.set({ region: "7x5+0+0", gravity: "Center" }).invert(),
        (chain, picture) => chain.set({ mask: maskFor(picture) }).invert(),
        (chain, picture) => chain.set({ compositeMask: maskFor(picture) }).invert(),
      ],
    },
  },
);

const row = gray(4, 1, 10, 20, 30, 40);

test("a region confines any operation, until it is reset", async (t) => {
  const confined = read(row).set({ region: "2x1+1+0" }).invert();
  t.deepEqual(await samplesOf(confined), [10, 235, 225, 40]);
  t.deepEqual(await samplesOf(confined.set({ region: null }).invert()), [245, 20, 30, 215]);
  t.deepEqual(await samplesOf(read(row).set({ region: "1x1+0+0", gravity: "East" }).invert()), [10, 20, 30, 215]);
  t.deepEqual(await samplesOf(read(row).set({ region: "2x1-1+0" }).invert()), [245, 20, 30, 40]);
  await t.throwsAsync(read(row).set({ region: "2x1+9+0" }).invert().info(), {
    code: "usage",
    message: /meets the 4x1/,
  });
});

test("a result of another size is laid at the region's corner, and transparency shows the original", async (t) => {
  t.deepEqual(await samplesOf(read(row).set({ region: "1x1+2+0" }).replace()), [10, 20, 1, 2]);
  t.deepEqual(await samplesOf(read(row).set({ region: "1x1+0+0" }).fade()), [57, 20, 30, 40]);
  const { width, attributes } = await read(row).set({ region: "1x1" }).label().info();
  t.deepEqual([width, attributes], [4, { label: "x" }]);
});

test("in every layout the pixels outside a region are untouched", async (t) => {
  for (const layout of Object.keys(LAYOUTS)) {
    const picture = makePicture({ layout, width: 5, height: 3 });
    const { channels } = withoutPalette(picture);
    const [before, inverted] = [
      await samplesOf(read(withoutPalette(picture))),
      await samplesOf(read(picture).invert()),
    ];
    const expected = before.map((sample, at) => ([6, 7].includes(Math.floor(at / channels)) ? inverted[at] : sample));
    t.deepEqual(await samplesOf(read(picture).set({ region: "2x1+1+1" }).invert()), expected, layout);
  }
});

test("a chain of confined operations reads its source once", async (t) => {
  let passes = 0;
  const bands = () => {
    passes++;
    return row.bands();
  };
  await samplesOf(
    read(new Image({ ...row, bands }))
      .set({ region: "2x1", mask: [row] })
      .invert()
      .invert()
      .invert(),
  );
  t.is(passes, 1);
});

test("a mask protects where it is pure white, or wholly transparent", async (t) => {
  const levels = gray(4, 1, 0, 128, 254, 255);
  for (const stencil of [levels, convertLayout(levels, { model: "rgb", sample: "u16" })]) {
    t.deepEqual(
      await samplesOf(
        read(row)
          .set({ mask: [stencil] })
          .invert(),
      ),
      [245, 235, 225, 40],
    );
  }
  const alpha = constitute({ width: 4, height: 1 }, "IA", Uint8Array.of(0, 0, 0, 255, 255, 0, 255, 1));
  t.deepEqual(
    await samplesOf(
      read(row)
        .set({ mask: [alpha] })
        .invert(),
    ),
    [10, 235, 30, 215],
  );
  t.deepEqual(
    await samplesOf(
      read(row)
        .set({ mask: read(levels).invert() })
        .invert(),
    ),
    [10, 235, 225, 215],
  );
  await t.throwsAsync(
    read(row)
      .set({ mask: [gray(1, 1, 0)] })
      .invert()
      .info(),
    { message: /4x1, found 1x1/ },
  );
});

test("a composite mask blends", async (t) => {
  const compositeMask = [gray(4, 1, 0, 51, 204, 255)];
  t.deepEqual(await samplesOf(read(row).set({ compositeMask }).invert()), [245, 192, 69, 40]);
});

/** A path resource. Each knot is its point before, its anchor and its point after, as fractions of the image. */
function pathResource(name, ...subpaths) {
  const records = new ByteWriter().u16(6).fill(24);
  for (const knots of subpaths) {
    records.u16(0).u16(knots.length).fill(22);
    for (const knot of knots) {
      records.u16(2);
      for (const [x, y] of knot) records.u32(Math.round(y * 2 ** 24)).u32(Math.round(x * 2 ** 24));
    }
  }
  const resource = new ByteWriter().latin1("8BIM").u16(2000).u8(name.length).latin1(name);
  return resource
    .fill((name.length + 1) % 2)
    .u32(records.length)
    .bytes(records.toBytes())
    .toBytes();
}

const box = (left, right) =>
  [
    [left, 0],
    [right, 0],
    [right, 1],
    [left, 1],
  ].map((corner) => [corner, corner, corner]);
const withPaths = (image, ...paths) =>
  read(image.withMetadata({ profiles: new Map([["8bim", Buffer.concat(paths)]]) }));

test("clipping paths are found by number or name, and subpaths cut holes", async (t) => {
  const chain = withPaths(row, pathResource("ring", box(0, 0.75), box(0.25, 0.5)), pathResource("end", box(0.75, 2)));
  t.deepEqual(await samplesOf(chain.set({ clip: true }).invert()), [245, 20, 225, 40]);
  t.deepEqual(await samplesOf(chain.set({ clipPath: "end" }).invert()), [10, 20, 30, 215]);
  t.deepEqual(await samplesOf(chain.set({ clipPathOutside: "#2" }).invert()), [245, 235, 225, 40]);
  await t.throwsAsync(chain.set({ clipPath: "x" }).invert().info(), { message: /found "ring", "end"/ });
  t.deepEqual(await samplesOf(read(row).set({ clip: true }).invert()), [245, 235, 225, 215]);
});

test("a circle of Bézier curves covers its area", async (t) => {
  const reach = 0.5523 / 2;
  const circle = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ].map(([x, y]) => [-reach, 0, reach].map((along) => [0.5 + x / 2 - y * along, 0.5 + y / 2 + x * along]));
  const black = constitute({ width: 40, height: 40 }, "I", new Uint8Array(1600));
  const samples = await samplesOf(withPaths(black, pathResource("c", circle)).set({ compositePath: "c" }).invert());
  t.true(Math.abs(samples.reduce((a, b) => a + b) / 255 - Math.PI * 400) < 3);
});
