import { readFileSync } from "node:fs";
import test from "ava";
import {
  ByteSource,
  Catalogue,
  decodeLatin1,
  definePlugin,
  defineToken,
  describePlugin,
  Image,
  LeastStability,
  MemorySink,
  PixelwrightError,
  provide,
} from "../dist/index.js";
import { bytes, formatPlugin, GRAY, imageOf, library, TOY, toyCoder, written } from "./toys.js";

const readerOf = (text) => ({
  async *read() {
    yield imageOf(text);
  },
});

const formatOf = ({ engine }, name, text) =>
  engine.job(async (context) => (await context.decode(ByteSource.of(name, bytes(text))))[0].metadata.origin.format);

test("a stored recipe of version 1 still runs", async (t) => {
  const recipe = JSON.parse(readFileSync(new URL("samples/recipe-1.json", import.meta.url), "utf8"));
  const out = new MemorySink();
  await library().execute(recipe, { inputs: { in: bytes("TOYa,b,c") }, outputs: { out } });
  t.is(decodeLatin1(out.toBytes()), "TOYbb,z7z7!TOYbb,z7z7");
});

test("a recipe from a later release, or of the wrong shape, is refused", async (t) => {
  const { execute } = library();
  await t.throwsAsync(execute({ version: 2, steps: [] }), { code: "unsupported", message: /version 2.*upgrade/ });
  await t.throwsAsync(execute([]), { code: "usage" });
  const steps = [
    null,
    { step: "dance" },
    { step: "read" },
    { step: "write", to: {} },
    { step: "set" },
    { step: "group" },
  ];
  for (const step of [...steps, { step: "read", from: { slot: "constructor" } }]) {
    await t.throwsAsync(execute({ version: 1, steps: [step] }), { code: "usage" }, JSON.stringify(step));
  }
});

test("the longest magic number decides, and a suffix only where content cannot", async (t) => {
  const instance = library([
    formatPlugin("longer", { name: "LONGER", magic: [{ bytes: "TO", and: { bytes: "++", offset: 4 } }] }),
    formatPlugin("marked", { name: "MARKED", magic: [{ bytes: "MARKED" }] }),
    formatPlugin("plain", { name: "PLAIN" }),
    formatPlugin("bare", { name: "BARE", bySuffix: "always" }),
  ]);
  t.is(await formatOf(instance, "a.longer", "TOYab"), "TOY");
  t.is(await formatOf(instance, "a.toy", "TOYa++"), "LONGER");
  t.is(await formatOf(instance, "a.plain", "TOYab"), "TOY");
  t.is(await formatOf(instance, "a.PLAIN", "other"), "PLAIN");
  t.is(await formatOf(instance, "a.bare", "TOYab"), "BARE");
  t.is(await formatOf(instance, "a.bare", "MARKED"), "MARKED");
  await t.throwsAsync(formatOf(instance, "a.toy", "other"), { code: "unsupported", message: /^a.toy: not an image/ });
  await t.throwsAsync(formatOf(instance, "a.toy", ""), { code: "truncated", message: "a.toy: the file is empty" });
});

test("the highest priority provides a format, unless a -define names another", async (t) => {
  const { read } = library([formatPlugin("better", TOY, readerOf("better"), { priority: 1 })]);
  const out = { provider: "toy" };
  t.is(await written(read(bytes("TOYa")), out), "TOYbetter");
  t.is(await written(read(bytes("TOYa"), { "toy:provider": "toy" })), "TOYa");
  await t.throwsAsync(read(bytes("TOYa"), { "toy:provider": "x" }).info(), { code: "usage", message: /better, toy/ });
});

test("a provider that fails to load is named, and the next one serves", async (t) => {
  const broken = formatPlugin("broken", TOY, undefined, { load: () => Promise.reject(new Error("boom")) });
  const { execute } = library([broken]);
  const { warnings } = await execute({ version: 1, steps: [{ step: "read", from: { text: "TOYa" } }] });
  t.deepEqual(warnings, ["the plugin broken failed to load: boom; using toy for TOY"]);
});

test("a plugin for another version of the API is refused by name", (t) => {
  t.throws(() => library([{ api: 2, name: "future" }]), { code: "unsupported", message: /future.*version 1.*found 2/ });
});

test("a format that the policy leaves out is denied, even inside an allowed one", async (t) => {
  const box = formatPlugin(
    "box",
    { name: "BOX", magic: [{ bytes: "BOX" }] },
    {
      async *read(source, context) {
        yield* await context.decode(source.slice("BOX".length));
      },
    },
  );
  const allowing = (...formats) => library([box], { policy: { formats } });
  const denied = { code: "denied", message: /the format TOY is not allowed/ };
  t.is(await written(allowing("box", "plaything").read(bytes("BOXTOYa"))), "TOYa");
  await t.throwsAsync(allowing("box").read(bytes("BOXTOYa")).info(), denied);
  await t.throwsAsync(allowing("box").read(imageOf("a")).toBuffer("plaything"), denied);
});

test("a provider that is not stable enough gives way to one that is", async (t) => {
  const risky = formatPlugin("risky", TOY, readerOf("risky"), { priority: 1, stability: "unstable" });
  const { read } = library([risky], { services: [provide(LeastStability, () => "stable")] });
  t.is(await written(read(bytes("TOYa"))), "TOYa");
});

test("what is missing is named with the package that has it", async (t) => {
  const absent = formatPlugin("new", { name: "NEW", magic: [{ bytes: "NEW" }] });
  const catalogue = [{ ...describePlugin(absent), package: "coder-new" }];
  const { read } = library([], { services: [provide(Catalogue, () => catalogue)] });
  await t.throwsAsync(read(bytes("NEWa")).info(), { code: "unsupported", message: /; install coder-new$/ });
  await t.throwsAsync(read(bytes("TOYa")).toBuffer("new"), { message: /; install coder-new$/ });
  await t.throwsAsync(read(bytes("TOYa")).operate("repeet").info(), { message: /did you mean repeat\?/ });
});

test("a service is made once for each instance, by the plugin of the highest priority", async (t) => {
  const Thing = defineToken("thing");
  const offer = (name, priority) => definePlugin({ name, priority, provides: [provide(Thing, () => ({ name }))] });
  const [first, second] = [0, 1].map(() => library([offer("high", 0), offer("low", -1)]).engine.services);
  t.deepEqual(await first.use(Thing), { name: "high" });
  t.is(await first.use(Thing), await first.use(Thing));
  t.not(await first.use(Thing), await second.use(Thing));
  await t.throwsAsync(library().engine.services.use(Thing), { code: "unsupported" });
});

test("limits hold before any pixel is read, for results too, and belong to the instance", async (t) => {
  const file = bytes("TOYabc,d");
  const within = (limits) => library([], { limits }).read(file);
  await t.throwsAsync(within({ pixels: 2 }).info(), {
    code: "limit",
    message: /3 is over the Pixels limit of 2; raise/,
  });
  await t.throwsAsync(within({ frames: 1 }).info(), { code: "limit" });
  await t.throwsAsync(within({ height: 5 }).repeat(2).info(), { code: "limit" });
  t.like(await within({}).repeat(2).info(), { height: 6, frames: 2 });
});

test("a coder is held to its header, and whatever it throws gets a code and the file's name", async (t) => {
  const convert = (bands) => {
    const coder = {
      ...toyCoder,
      async *read() {
        yield new Image({ width: 2, height: 2, layout: GRAY, bands });
      },
    };
    return written(library([formatPlugin("liar", TOY, coder)]).read(bytes("TOY")));
  };
  await t.throwsAsync(
    convert(() => [bytes("ab")]),
    { code: "truncated", message: /^input: .*2 rows, found 1/ },
  );
  await t.throwsAsync(
    convert(() => [bytes("abc")]),
    { code: "corrupt" },
  );
  await t.throwsAsync(
    convert(() => [new Uint16Array(4)]),
    { code: "corrupt" },
  );
  const error = await t.throwsAsync(
    convert(() => JSON.parse("{")),
    { instanceOf: PixelwrightError, code: "corrupt" },
  );
  t.like(error, { file: "input", cause: { name: "SyntaxError" } });
});

test("a job cleans up, last first, however it ends", async (t) => {
  const cleaned = [];
  const work = async (context) => {
    for (const name of ["first", "second"]) context.defer(() => cleaned.push(name));
    throw new Error("stop");
  };
  await t.throwsAsync(library().engine.job(work), { message: "stop" });
  t.deepEqual(cleaned, ["second", "first"]);
});
