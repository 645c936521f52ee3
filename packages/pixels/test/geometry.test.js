import { parseGeometry } from "@pixelwright/core";
import test from "ava";
import fc from "fast-check";
import { applyGravity, fitSize, regionOf } from "../dist/index.js";

const IMAGE = { width: 400, height: 300 };

test("a geometry resizes 400x300 as GraphicsMagick does", (t) => {
  const expected = {
    "100x100": "100x75",
    100: "100x75",
    x100: "133x100",
    "100x100!": "100x100",
    "100!": "100x100",
    "100x!": "100x75",
    "x100!": "133x100",
    "100x100^": "133x100",
    "50%": "200x150",
    "50%x200%": "200x600",
    "33.3%": "133x100",
    "1000x1000>": "400x300",
    "100x100>": "100x75",
    "1000x1000<": "1000x750",
    "100x100<": "400x300",
    "100x1000!>": "100x300",
    "10000@": "115x86",
    "1000000@>": "400x300",
    "0x100": "1x1",
  };
  for (const [text, size] of Object.entries(expected)) {
    const { width, height } = fitSize(IMAGE, parseGeometry(text));
    t.is(`${width}x${height}`, size, text);
  }
});

test("fitting stays inside the box and touches it", (t) => {
  const side = fc.integer({ min: 1, max: 20_000 });
  const size = fc.record({ width: side, height: side });
  const fits = (image, box) => {
    const { width, height } = fitSize(image, box);
    return width <= box.width && height <= box.height && (width === box.width || height === box.height);
  };
  t.notThrows(() => fc.assert(fc.property(size, size, fits), { seed: 1 }));
});

test("gravity measures an offset inwards from its side", (t) => {
  const region = { x: 10, y: 20, width: 100, height: 50 };
  t.like(applyGravity(IMAGE, region, "SouthEast"), { x: 290, y: 230 });
  t.like(applyGravity(IMAGE, region, "Center"), { x: 160, y: 145 });
  t.like(applyGravity(IMAGE, region, "NorthWest"), { x: 10, y: 20 });
});

test("a region heeds >, < and @", (t) => {
  t.like(regionOf(IMAGE, parseGeometry("500x20>")), { width: 400, height: 20 });
  t.like(regionOf(IMAGE, parseGeometry("500x20<")), { width: 500, height: 300 });
  t.like(regionOf(IMAGE, parseGeometry("30000@")), { width: 200, height: 150 });
});

test("a region's missing side is the image's own", (t) => {
  t.deepEqual(regionOf(IMAGE, parseGeometry("50%x0+1+2")), { x: 1, y: 2, width: 200, height: 300 });
});
