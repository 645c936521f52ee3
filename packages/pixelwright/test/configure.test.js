import { ByteSource, definePlugin, Files, Log, provide } from "@pixelwright/core";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";
import { configure } from "../dist/index.js";

const PGM = "P5 2 1 255 ab";

test("a plugin's Files and Log win over the host's, in chains and on the command line", async (t) => {
  const warnings = [];
  const open = async (name) => ({ source: ByteSource.of(name, Buffer.from(PGM)), close() {} });
  const provides = [
    provide(Files, () => ({ open })),
    provide(Log, () => ({ warn: (message) => warnings.push(message), debug() {} })),
  ];
  const { read, run } = configure({ plugins: [definePlugin({ name: "virtual", provides })] });
  t.like(await read("nowhere", { "no:key": 1 }).info(), { width: 2 });
  const { stdout, stderr } = await run(["identify", "-define", "no:key", "-format", "%w", "nowhere"]);
  t.deepEqual([String(stdout).trim(), stderr, warnings.length], ["2", "", 2]);
});

test("an instance's services hold for its command lines", async (t) => {
  const warnings = [];
  const services = [provide(Log, () => ({ warn: (message) => warnings.push(message), debug() {} }))];
  await configure({ services }).run(["identify", "-define", "no:key", "-"], { stdin: PGM });
  t.is(warnings.length, 1);
});

test("an instance's limits and policy hold for its command lines", async (t) => {
  const convert = (options) => configure(options).run(["convert", "-", "mtv:-"], { stdin: PGM, policy: {} });
  t.is((await convert({})).status, 0);
  t.regex((await convert({ limits: { pixels: 1 } })).stderr, /over the Pixels limit of 1/);
  t.regex((await convert({ policy: { formats: ["pgm"] } })).stderr, /the format MTV is not allowed/);
});

test("the allowed formats hold on worker threads", async (t) => {
  await t.throwsAsync(
    configure({ policy: { formats: ["mtv"] } })
      .read(Buffer.from(PGM))
      .toBuffer("mtv"),
    { code: "denied" },
  );
});

test.serial("an operation on the module path is an option, a line of help and a method", async (t) => {
  const twice = '{ summary: "Show it again.", parameters: {}, option: "-twice", apply: (image) => [image, image] }';
  const folder = temporaryFolder({
    "twice.mjs": `export default { api: 1, name: "twice", operations: { twice: ${twice} } };`,
  });
  process.env.MAGICK_FILTER_MODULE_PATH = folder;
  const { read, run } = configure();
  delete process.env.MAGICK_FILTER_MODULE_PATH;
  t.like(await read(Buffer.from(PGM)).twice().info(), { frames: 2 });
  t.is(String((await run(["convert", "-", "-twice", "mtv:-"], { stdin: PGM })).stdout), "2 1\naaabbb".repeat(2));
  t.regex(String((await run(["help", "convert"])).stdout), /-twice +Show it again/i);
});

const bytes = Buffer.from(PGM);
const { read, run } = configure();
for (const [mistake, message] of [
  [() => configure({ limit: { pixels: 1 } }), /found limit; did you mean limits/],
  [() => configure({ policy: { format: ["PNG"] } }), /found format; did you mean formats/],
  [() => configure({ policy: { formats: "PNG" } }), /policy.formats: expected a list/],
  [() => configure({ policy: { urls: "false" } }), /policy.urls: expected true or false/],
  [() => configure({ plugins: ["pixelwright-coder-foo"] }), /default export/],
  [() => run("identify a.png"), /expected a list of strings/],
  [() => run(["convert", "-quality", 80]), /expected a list of strings/],
  [() => run(["version"], { input: bytes }), /among stdin, .* found input/],
  [() => read(Promise.resolve(bytes)), /expected a path, bytes or a stream, found Promise/],
  [() => read(bytes, "pgm"), /read: expected an object of named values, found String/],
  [() => read(bytes).set("quality", 80), /set: expected an object/],
  [() => read(bytes).resize(80, 60), /resize: expected an object of named values, found Number/],
  [() => read(bytes).toBuffer("jpeg", 80), /settings: expected an object/],
  [() => read(bytes).toBuffer({ format: "png" }), /expected a format such as "png", found Object/],
  [() => read(bytes).toFile("a.png", () => {}), /toFile: expected an object of named values, found Function/],
  [() => read(bytes).toFile(new URL("file:///a.png")), /toFile: expected a path, found URL/],
]) {
  test(`${String(mistake).replace("() => ", "")} is refused`, (t) =>
    t.throwsAsync(async () => mistake(), { code: "usage", message }));
}
