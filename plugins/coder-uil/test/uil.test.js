import { Engine, MemorySink } from "@pixelwright/core";
import quantize from "@pixelwright/filter-quantize";
import { fromSamples } from "@pixelwright/pixels";
import { hex, LAYOUTS, makePicture, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

testCoder(test, plugin, {
  with: [quantize],
  sizes: [
    [9, 7],
    [1, 1],
  ],
});

test("writes a colour table and an icon", async (t) => {
  const picture = fromSamples({ width: 3, height: 1, layout: LAYOUTS.rgba8 }, hex("000080ff ffff00ff 00000000"));
  const sink = new MemorySink("icons/3'd.uil");
  await new Engine([plugin]).job((context) => context.encode([picture], sink, "UIL"));
  t.deepEqual(Buffer.from(sink.toBytes()).toString().split("\n"), [
    "/* UIL */",
    "value",
    "  _3_d_ct : color_table(",
    "    color('#000080',foreground) = ' ',",
    "    color('#FFFF00',background) = '.',",
    "    background color = '+');",
    "  _3_d_icon : icon(color_table = _3_d_ct,",
    '    " .+");',
    "",
  ]);
});

test("gives each colour of a photograph one character", async (t) => {
  const sink = new MemorySink();
  await new Engine([plugin, quantize]).job((context) =>
    context.encode([makePicture({ width: 19, height: 11 })], sink, "UIL"),
  );
  t.regex(Buffer.from(sink.toBytes()).toString(), /"[^"]{19}"\);\n$/);
});
