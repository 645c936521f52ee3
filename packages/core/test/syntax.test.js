import test from "ava";
import fc from "fast-check";
import {
  applyGravity,
  argumentsOf,
  decodeTextFile,
  defineSteps,
  fitSize,
  param,
  parseColor,
  parseGeometry,
  regionOf,
} from "../dist/index.js";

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

test("offsets have signs, and other text is no geometry", (t) => {
  t.deepEqual(parseGeometry("10x20-3+-4"), { width: 10, height: 20, x: -3, y: -4 });
  t.deepEqual(regionOf(IMAGE, parseGeometry("50%x0+1+2")), { x: 1, y: 2, width: 200, height: 300 });
  for (const text of ["", "x", "big", "10x10x10", "!"]) t.is(parseGeometry(text), undefined, text);
});

test("gravity measures an offset inwards from its side", (t) => {
  const region = { x: 10, y: 20, width: 100, height: 50 };
  t.like(applyGravity(IMAGE, region, "SouthEast"), { x: 290, y: 230 });
  t.like(applyGravity(IMAGE, region, "Center"), { x: 160, y: 145 });
  t.like(applyGravity(IMAGE, region, "NorthWest"), { x: 10, y: 20 });
});

test("colours have GraphicsMagick's values, with opacity as the fourth", (t) => {
  const expected = {
    red: "ff0000ff",
    green: "008000ff",
    gray50: "7f7f7fff",
    DarkSlateGray4: "528b8bff",
    none: "00000000",
    "#f80": "ff8800ff",
    "#ff800040": "ff8000bf",
    "#ffff80800000": "ff8000ff",
    "rgba(255, 0, 0, 255)": "ff000000",
    "rgb(100%,0%,20%)": "ff0033ff",
  };
  for (const [text, hex] of Object.entries(expected)) {
    const { red, green, blue, alpha } = parseColor(text);
    t.is(Buffer.from([red, green, blue, alpha].map((value) => Math.round(value * 255))).toString("hex"), hex, text);
  }
  for (const text of ["", "reddish", "constructor", "#12345", "rgb(1,2)"]) t.is(parseColor(text), undefined, text);
});

test("-define takes a value, a bare key or a list, and a value may hold commas and equals signs", (t) => {
  const pairs = (text) => defineSteps(text).map(({ name, value }) => [name, value]);
  t.deepEqual(pairs("A:Key=Value"), [["a:key", "Value"]]);
  t.deepEqual(pairs("a:on,b:list=1,2,3,c:sum=x=y"), [
    ["a:on", ""],
    ["b:list", "1,2,3"],
    ["c:sum", "x=y"],
  ]);
});

test("an option's template names the parts of a word, any of which may be absent", (t) => {
  const option = { syntax: "-soften <radius>x<sigma>+<amount>" };
  t.deepEqual(argumentsOf(option, ["2x1.5-3"]), { radius: "2", sigma: "1.5", amount: "-3" });
  t.deepEqual(argumentsOf(option, ["x4"]), { sigma: "4" });
  t.throws(() => argumentsOf(option, ["soft"]), { code: "usage", message: /-soften: expected .*, found "soft"/ });
});

test("a parameter takes text or a value, and says what it expected", (t) => {
  t.is(param.level().parse("50%", "-a"), 0.5);
  t.is(param.choice(["NorthWest"]).parse("north-west", "-a"), "NorthWest");
  t.deepEqual(param.page().parse("A4+36+36", "-a"), { width: 595, height: 842, x: 36, y: 36 });
  for (const input of ["", "0x10", "1.5", 11, Number.NaN, [2]]) {
    t.throws(() => param.integer({ min: 0, max: 10 }).parse(input, "-a"), {
      code: "usage",
      message: /^-a: expected a whole number from 0 to 10, found /,
    });
  }
});

test("a text file reads the same however it was saved", (t) => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const files = [Buffer.from("\ufeffa\r\né"), utf16("\ufeffa\né"), utf16("a\ré"), utf16("\ufeffa\né").swap16()];
  for (const file of files) t.is(decodeTextFile(file), "a\né");
  t.throws(() => decodeTextFile(Buffer.from("a\né", "latin1")), { code: "corrupt", message: /line 2/ });
});
