import { ByteSource, createPixelwright, Engine, MemorySink } from "@pixelwright/core";
import { samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const source = (declaration, items) =>
  `#define a_width 3\n#define a_height 2\nstatic ${declaration} a_bits[] = {\n  ${items} };\n`;
const PLAIN = source("char", "0x01, 0x06,");

testCoder(test, plugin, { content: "bilevel", layouts: ["gray8", "rgb8"] });

for (const [title, file] of [
  ["X11's bytes", Buffer.from(PLAIN)],
  ["X10's shorts", Buffer.from(source("unsigned short", "0x0001, 0xff06"))],
  ["decimal and octal", Buffer.from(source("char", "1,016"))],
  ["comments in Latin-1", Buffer.from(`/* \xa9 { #define b_width 9 */\n${source("char", "1, /* 2, */ 6")}`, "latin1")],
  ["UTF-16 with CRLF", Buffer.from(`\ufeff${PLAIN.replaceAll("\n", "\r\n")}`, "utf16le")],
]) {
  test(`reads ${title}`, async (t) =>
    t.deepEqual(await samplesOf(read(file, { format: "xbm" })), [0, 255, 255, 255, 0, 0]));
}

test("a file's name becomes no more than an identifier", async (t) => {
  const sink = new MemorySink('in/1 */ "x";\nint é.xbm');
  const source = ByteSource.of("a.xbm", Buffer.from(PLAIN));
  await new Engine([plugin]).job(async (context) => context.encode(await context.decode(source), sink, "XBM"));
  t.is(Buffer.from(sink.toBytes()).toString(), PLAIN.replaceAll("a_", "__x___int___"));
});
