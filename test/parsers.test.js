// Damaged and very long input for each parser that is not a coder. PIXELWRIGHT_FUZZ makes it a long run.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { runWith } from "@pixelwright/cli";
import { argumentsOf, ByteWriter, createPixelwright, Limits, param, usage } from "@pixelwright/core";
import { discoverPlugins } from "@pixelwright/node";
import { fuzzParser, hex, makePicture } from "@pixelwright/testkit";
import test from "ava";

// No damaged name can reach a display, a server or another program through these.
const PLUGINS =
  /^(coder-)?(pnm|miff|xc)$|^(filter-)?(color|composite|effect|mask|metadata|quantize|resize|sequence|transform)$/;
const plugins = discoverPlugins(import.meta.url).plugins.filter(({ manifest }) => PLUGINS.test(manifest.name));
const LIMITS = { pixels: 2 ** 14, frames: 64, memory: 2 ** 25, disk: 0, threads: 1 };
const { read, execute } = createPixelwright(plugins, { limits: LIMITS });
const picture = makePicture({ width: 8, height: 6, layout: "rgb8" });
const PPM = await read(picture).toBuffer("ppm");
const withProfile = (name, bytes) => read(picture.withMetadata({ profiles: new Map([[name, bytes]]) }));

const folder = mkdtempSync(path.join(tmpdir(), "pixelwright-parsers-"));
process.chdir(folder);
writeFileSync("picture.ppm", PPM);
writeFileSync(`${"a".repeat(60)}.ppm`, PPM);
test.after.always(() => {
  process.chdir(tmpdir());
  rmSync(folder, { recursive: true });
});

/** The command prints every error as a line, so a slip of the code shows only in the engine's own wording. */
const SLIP =
  /(Type|Range|Reference|Syntax|Runtime)Error|Cannot read prop|is not (a function|iterable)|Invalid .*length|out(side the| of) bounds|call stack/;

async function command(words, { stdin = PPM, environment } = {}) {
  const options = { stdin, environment: { MAGICK_DEBUG: "exception", ...environment }, limits: new Limits(LIMITS) };
  const { status, stdout, stderr } = await runWith(plugins, words, options);
  if (SLIP.test(stderr)) throw new Error(stderr.slice(0, 2000));
  if (status !== 0) throw usage(stderr.slice(-500));
  return stdout.toString();
}

function fuzz(name, samples, parse, mutations = 60) {
  test.serial(`mutated ${name} end in a result or a typed error`, (t) =>
    t.notThrowsAsync(fuzzParser(name, { samples, parse, mutations })),
  );
}

const as = (kind) => (input) => kind.parse(input.toString(), "value");
fuzz("geometries", ["640x480+10-20", "50.5%x25%", "10000@>", "x30^!", "+-5+.5"], as(param.geometry()), 500);
fuzz("pages", ["A4+36+36", "letter>", "612x792-1-1"], as(param.page()), 500);
fuzz("colours", ["#1234", "#11112222ffff", "rgba(1, 2, 3, 4)", "rgb(10%,20.5%,0%)", "gray50"], as(param.color()), 500);

const TEMPLATES = ["-a <radius>x<sigma>+<amount>+<threshold>", "-b <a>,<b>,<c>,<d>,<e>,<f>"];
fuzz(
  "option words",
  ["1x2.5+1e3-.5%", "1, 2/3 4 , 5,6"],
  (input) => argumentsOf({ syntax: TEMPLATES[input.includes("x") ? 0 : 1] }, [input.toString()]),
  500,
);

const LINES = [
  "-resize 12x9! -filter Box -thumbnail 50% -sample 7x7 -scale 200%",
  "-crop 4x4+1+1 +repage -gravity South -extent 9x9 -chop 1x1 -shave 1x1 -roll +2-1",
  "-bordercolor #123 -border 2x1 -frame 3x3+1+1 -fuzz 5% -trim",
  "-background red -rotate 30 -shear 10x5 -affine 1,0,0.2,1,0,0 -transform",
  "-blur 1x0.5 -unsharp 1x1+1+0.05 -median 1 -edge 1 -convolve 1,1,1,1,1,1,1,1,1",
  "-swirl 40 -implode 0.3 -wave 2x5 -spread 1 -shade 30x30 -motion-blur 1x1+20 -lat 3x3+5%",
  "-modulate 90,110,100 -gamma 1.2,1,0.8 -level 5%,1.1,95% -operator Red Add 10% -threshold 50%",
  "-colors 8 +dither -treedepth 4 -colorspace Gray -ordered-dither All 2x2 -depth 4 -type Palette",
  "-region 4x4+1+1 -negate +region -fill blue -colorize 20/30/40 -opaque red -transparent white",
  "-density 72x96 -units PixelsPerInch -resample 36 -page A4+1+1 -comment %wx%h -set a b -delay 5",
  "-size 8x6 xc:red -morph 2 -coalesce -deconstruct -compose Multiply -flatten -append",
];
/** Thousands of valid words are seconds of real work. The benchmark measures that it grows in step with them. */
const MOST_WORDS = 500;
const convert = (input) => command(["convert", "-", ...input.toString().split(" ", MOST_WORDS), "null:"]);
fuzz("command lines", LINES, convert, 150);

const NAMES = ["ppm:picture.ppm[0,0-2]", "picture.ppm[4x4+1+1]", "p*[a-z]?.{ppm,pgm}[0]", "*a*a*.ppm", "xc:red[2x2]"];
fuzz("file names", NAMES, (input) => command(["identify", input.toString()]));

function listed(input) {
  writeFileSync("names", input);
  return command(["convert", "@names", "null:"]);
}
fuzz("lists of names", ['\ufeffpicture.ppm\r\n\r\n"xc:red"  \nppm:picture.ppm[0]\n'], listed);

const ESCAPES = ["%f %wx%h\\n%[comment] %[EXIF:*] %[IPTC:2:25] %[a*] %% %g"];
fuzz("escapes", ESCAPES, (input) => command(["identify", "-format", `.${input}`, "-"]));

const describeWith = (name) => async (input) =>
  command(["identify", "-verbose", "-"], { stdin: await withProfile(name, input).toBuffer("miff") });
const EXIF = hex(`4d4d002a 00000008 0004 010f 0002 00000004 41424300 0112 0003 00000001 00060000
  011a 0005 00000001 0000003e 8769 0004 00000001 00000046 00000000 00000048 00000001
  0001 9000 0007 00000004 30323330 00000000`);
fuzz("EXIF profiles", [EXIF], describeWith("exif"), 40);
fuzz("IPTC profiles", [hex("1c0200 0002 0004 1c0219 0003 636174 1c0278 8002 0002 6869")], describeWith("iptc"), 40);

function configured(input) {
  for (const name of ["colors.mgk", "log.mgk"]) writeFileSync(name, input);
  return command(["identify", "xc:brand"], { environment: { MAGICK_CONFIGURE_PATH: folder } }).finally(() => {
    for (const name of ["colors.mgk", "log.mgk"]) rmSync(name);
  });
}
const COLORS = `<?xml version="1.0"?><!-- ours --><colormap><include file="colors.mgk"/>
  <color name="brand" red="1" green='2' blue="3" note="&lt;"/><log events="None" format="%t %e"/></colormap>`;
fuzz("configuration files", [COLORS], configured);

test.serial("a configuration file is read in the code page that it declares", async (t) => {
  const text = '<?xml version="1.0" encoding="ISO-8859-1"?><!-- é --><color name="brand" red="1" green="2" blue="3"/>';
  t.regex(await configured(Buffer.from(text, "latin1")), /XC 1x1/);
});

const BATCH = `set -echo on -feedback on # a note\nset -pass "a \\"b\\"" -fail 'c d'\\ e\nset -escape windows\nset -pass "a""b"\nversion\n`;
fuzz("batch files", [BATCH], (stdin) => command(["batch", "-stop-on-error", "on", "-"], { stdin }));

function pathResource() {
  const records = new ByteWriter().u16(0).u16(3).fill(22);
  for (const [x, y] of [
    [0, 0],
    [1, 0.25],
    [0.5, 1],
  ]) {
    records.u16(1);
    for (const bend of [-0.1, 0, 0.1]) records.u32((y + 0.1) * 2 ** 24).u32((x + 0.1 + bend) * 2 ** 24);
  }
  return new ByteWriter().latin1("8BIM").u16(2000).u16(0).u32(records.length).bytes(records.toBytes()).toBytes();
}
const clipped = (input) => withProfile("8bim", input).set({ clipPath: "#1" }).negate().toBuffer("ppm");
fuzz("clipping paths", [pathResource()], clipped, 200);

const RECIPE = {
  version: 1,
  steps: [
    { step: "read", from: { slot: "in" }, format: "ppm", frames: [0] },
    { step: "set", name: "size", value: "4x4" },
    { step: "group", steps: [{ step: "read", from: { text: "red" }, format: "xc" }] },
    { step: "operate", name: "resize", arguments: { geometry: { width: 5, height: 4 } } },
    { step: "unset", name: "size" },
    { step: "write", to: { slot: "out" }, format: "miff", numbered: false },
  ],
};
const runRecipe = (recipe) => execute(recipe, { inputs: { in: PPM }, outputs: { out: { name: "out", write() {} } } });

function runStored(input) {
  let recipe;
  try {
    recipe = JSON.parse(input);
  } catch {
    throw usage("not JSON");
  }
  return runRecipe(recipe);
}
fuzz("recipes", [JSON.stringify(RECIPE)], runStored, 500);

/** Copies of a JSON value, each with one part replaced by `odd`. */
function* replacing(value, odd) {
  yield odd;
  if (typeof value !== "object") return;
  for (const [key, part] of Object.entries(value)) {
    for (const changed of replacing(part, odd)) yield Object.assign(structuredClone(value), { [key]: changed });
  }
}

test.serial("a recipe with a value of the wrong type anywhere runs or is refused", async (t) => {
  for (const odd of [null, true, -1.5, "", "constructor", [], [null], {}]) {
    for (const recipe of replacing(RECIPE, odd)) {
      const error = await runRecipe(recipe).then(
        () => undefined,
        (error) => error,
      );
      t.true(
        !error || (error.name === "PixelwrightError" && !SLIP.test(error.message)),
        `${JSON.stringify(recipe)}: ${error}`,
      );
    }
  }
});

// Each of these takes minutes or all memory in a parser that backtracks or multiplies.
test.serial("repetitive input is answered", async (t) => {
  const many = (text) => text.repeat(500_000);
  t.throws(() => argumentsOf({ syntax: TEMPLATES[1] }, [`1${many(" ")}?`]), { code: "usage" });
  t.is(await command(["identify", "-format", many("%["), "-"]), `${many("%[")}\n`);
  await t.throwsAsync(command(["identify", `${"*a".repeat(30)}*b`]), { code: "usage" });
  await t.throwsAsync(command(["identify", many("[")]), { code: "usage" });
  await t.throwsAsync(command(["identify", `picture.ppm[${many("0-99,")}0]`]), { message: /frames/ });
  await t.throwsAsync(configured(many("<!--")), { message: /comment/ });
});

test.serial("the names of an object's own members are not colours or paper sizes", (t) => {
  for (const name of ["constructor", "__proto__", "toString", "constructor1"]) {
    for (const kind of [param.color(), param.page()]) t.throws(() => kind.parse(name, "value"), { code: "usage" });
  }
});
