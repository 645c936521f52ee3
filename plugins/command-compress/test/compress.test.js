import { runWith } from "@pixelwright/cli";
import kmeans from "@pixelwright/coder-kmeans";
import pnm from "@pixelwright/coder-pnm";
import { definePlugin, defineSetting, encodeLatin1, param } from "@pixelwright/core";
import quantize from "@pixelwright/filter-quantize";
import test from "ava";
import plugin from "../dist/index.js";

const word = defineSetting({ name: "echo:word", summary: "What to write.", value: param.text().default("") });
const echo = definePlugin({
  name: "echo",
  formats: [{ name: "ECHO", description: "Echo", write: true, scheme: { arguments: [word.name] } }],
  settings: [word],
  load: async () => ({
    default: { write: (_, sink, context) => sink.write(encodeLatin1(`ECHO${context.setting(word)}`)) },
  }),
});

const PICTURE = "P2 4 1 255 0 10 200 210\n";
const run = (line, stdin = PICTURE) => runWith([plugin, kmeans, quantize, pnm, echo], line.split(" "), { stdin });

test("compress passes its arguments in order, and decompress finds the scheme", async (t) => {
  const { stdout } = await run("compress - - KMNS 10 2");
  t.is(stdout.length, 17 + 3 * 2 + 4);
  t.deepEqual([...(await run("decompress - pgm:-", stdout)).stdout.subarray(-4)], [5, 5, 205, 205]);
});

test("another plugin adds a scheme", async (t) => {
  t.is(String((await run("compress - - echo hello")).stdout), "ECHOhello");
});

for (const [line, message] of [
  ["compress - - NOPE", /KMNS.*found "NOPE"/],
  ["compress - - KMNS 10 256", /kmns:k: expected a whole number from 1 to 255/],
  ["compress - - KMNS 1 2 3", /found 3/],
  ["decompress - pgm:-", /expected a compressed file/],
]) {
  test(`${line} is refused`, async (t) => {
    const { status, stderr } = await run(line);
    t.is(status, 1);
    t.regex(stderr, message);
  });
}
