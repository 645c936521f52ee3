import { Engine } from "@pixelwright/core";
import { hex } from "@pixelwright/testkit";
import test from "ava";
import { cappedCompiler, emscriptenStarter, profileFromCodes } from "../dist/index.js";

/** A module with nothing but a memory of one page, which it exports as `m`. */
const BARE_MODULE = hex("0061736d 01000000 0503 010001 0705 01016d0200");
const PAGE = 65_536;
const within = (memory, work) => new Engine([], { limits: { memory } }).job(work);

test("a capped module grows as far as the Memory limit of each job, and no further", async (t) => {
  const compile = cappedCompiler({ name: "bare", wasm: async () => BARE_MODULE });
  for (const pages of [2, 300]) {
    const { m: memory } = new WebAssembly.Instance((await within(pages * PAGE, compile)).module).exports;
    t.is(memory.grow(pages), 1);
    t.throws(() => memory.grow(1), { instanceOf: RangeError });
  }
});

test("a library that runs out of addresses is at a limit, and its data is not blamed", async (t) => {
  const factory = ({ instantiateWasm }) => instantiateWasm({}, () => {});
  const start = emscriptenStarter({ name: "bare", factory, wasm: () => BARE_MODULE });
  const abortAt = (pages) => async (context) =>
    (await start(context))(({ m: memory }) => {
      memory.grow(pages);
      throw new Error("Aborted()");
    });
  const outOfRoom = { code: "limit", message: /2 GiB that bare can address/ };
  await t.throwsAsync(within(2 ** 33, abortAt(1)), { code: "corrupt" });
  await t.throwsAsync(within(2 ** 33, abortAt(30_000)), outOfRoom);
  await t.throwsAsync(
    within(2 ** 33, (context) => start(context, 2 ** 32)),
    outOfRoom,
  );
});

test("colour codes give the published colorants of Display P3, no profile for sRGB, and a warning for HDR", (t) => {
  const warnings = [];
  const context = { warn: (message) => warnings.push(message) };
  const profileOf = (primaries, transfer) => profileFromCodes({ primaries, transfer }, "in", context);
  const p3 = Buffer.from(profileOf(12, 13));
  const published = { rXYZ: [0.5151, 0.2412, -0.0011], gXYZ: [0.292, 0.6922, 0.0419], bXYZ: [0.1571, 0.0666, 0.7841] };
  for (const [tag, colorant] of Object.entries(published)) {
    const start = p3.readUInt32BE(p3.indexOf(tag) + 4) + 8;
    t.true(colorant.every((value, at) => Math.abs(p3.readInt32BE(start + 4 * at) / 65_536 - value) < 0.0003));
  }
  t.deepEqual([profileOf(1, 13), profileOf(2, 2), profileOf(9, 16)], [undefined, undefined, undefined]);
  t.regex(warnings.join("\n"), /^in: .*HDR \(PQ\).*$/);
});
