import test from "ava";
import { argumentsOf, decodeTextFile, param, parseColor, parseGeometry } from "../dist/index.js";

test("offsets have signs, and other text is no geometry", (t) => {
  t.deepEqual(parseGeometry("10x20-3+-4"), { width: 10, height: 20, x: -3, y: -4 });
  for (const text of ["", "x", "big", "10x10x10", "!"]) t.is(parseGeometry(text), undefined, text);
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
