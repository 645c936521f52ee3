import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { Commands, Dispatchers, definePlugin, defineSetting, param, provide } from "@pixelwright/core";
import ava from "ava";
import { runWith } from "../dist/index.js";
import { BIN, enter, listing, output, pgm, plugins, run } from "./helpers.js";

const test = ava.serial;
const A = pgm([1, 2, 3, 4], [5, 6, 7, 8]);
const A_FLOPPED = pgm([4, 3, 2, 1], [8, 7, 6, 5]);
const B = pgm([0, 255]);

// The expected values are those of GraphicsMagick 1.3.40.
test("options reach the files that they reach in gm", async (t) => {
  enter(t, { a: A, b: B });
  const cases = {
    "-rotate 90 a b": "2x4 1x2",
    "a -rotate 90 b": "4x2 1x2",
    "a b -rotate 90": "2x4 1x2",
    "-rotate 90 a -noop b": "2x4 2x1",
    "-sample 200% a -rotate 90 b -sample 200%": "16x8 2x4",
  };
  for (const [line, sizes] of Object.entries(cases)) {
    t.is(await output(`convert ${line} -format %wx%h info:-`), `${sizes.replace(" ", "\n")}\n`, line);
  }
  t.is(
    await output("convert -label L -density 90 -page +3+4 a -noop b -format %l,%x,%O info:"),
    "L,90,+3+4\n,90,+3+4\n",
  );
  t.is(await output("convert -page +3+4 a +page b -format %g info:"), "4x2+3+4\n0x0+0+0\n");
  t.is(await output("convert -crop 1x1+0+0 -gravity SouthEast a -format %O info:"), "+0+0\n");
});

test("-density with no -units is dots per inch in a JPEG file", async (t) => {
  const { stdout } = await run("convert - -density 300 jpeg:-", { stdin: A });
  t.true(stdout.includes(Buffer.from("JFIF\0\x01\x01\x01\x01\x2c\x01\x2c", "latin1")));
});

test("old spellings and any letter case are understood", async (t) => {
  enter(t, { a: A });
  t.is(
    await output("convert -cache 64 -virtual_pixel TILE -Gravity southeast a -CROP 1x1+0+0 -format %O INFO:-"),
    "+3+1\n",
  );
  t.regex(await output("convert -cache 64 -list resource"), /Memory: +64\.0MiB/);
});

test("a mistake gets one line that names the way out, and leaves no file", async (t) => {
  enter(t, { a: A });
  const cases = {
    "convert a -flopp o.pgm": /unknown option -flopp; did you mean -flop\?/,
    "convert a -gravity Up o.pgm": /-gravity: expected one of/,
    "convert a -crop": /-crop: expected <geometry>, found nothing/,
    "convert -limit Pixels 7 a o.pgm": /Pixels limit of 7/,
    "convert new\nline o.pgm": /new\\nline: cannot read/,
    "convrt a": /did you mean convert\?/,
    "convert -list colour": /did you mean color\?/,
    "convert -debug Codec a o.pgm": /did you mean Coder\?/,
  };
  for (const [line, message] of Object.entries(cases)) {
    const { status, stderr } = await run(line);
    t.deepEqual([status, stderr.split("\n").length], [1, 2], line);
    t.regex(stderr, message);
  }
  t.deepEqual(listing(), ["a"]);
});

test("identify prints gm's line and escapes, and goes on past a bad file", async (t) => {
  enter(t, { "d/a.x.pgm": A, "b.pgm": B });
  t.regex(
    await output("identify d/a.x.pgm"),
    /^d\/a\.x\.pgm PGM 4x2\+0\+0 PseudoClass 256c 8-bit 19 \d\.\d{3}u 0m:\d\.\d{6}s\n$/,
  );
  t.is(
    await output("identify -format %d|%f|%t|%e|%k|%q|%r|%A|%j|%%\\n d/a.x.pgm"),
    "d|a.x.pgm|a.x|pgm|8|8|Grayscale|false|%j|%\n\n",
  );
  const { status, text, stderr } = await run("identify -format %q,%r; missing b.pgm");
  t.deepEqual([status, text], [1, "1,Bilevel;\n"]);
  t.regex(stderr, /missing/);
  t.like(JSON.parse(await output("identify -json -verbose b.pgm"))[0], {
    name: "b.pgm",
    width: 2,
    type: "Bilevel",
    statistics: [{ mean: 0.5 }],
  });
  t.regex(await output("identify -ping -verbose b.pgm"), /\n {4}Gray:\n {6}Minimum: {21}0\.00 \(0\.0000\)\n/);
});

test("EXIF escapes follow directories, and survive one that points to itself", async (t) => {
  const entry = (tag, type, count, value) => `${tag}\0${type}\0\0\0${count}${value}`;
  const first = `\0\x02${entry("\x01\x0f", "\x02", "\x03", "%w\0\0")}${entry("\x87\x69", "\x04", "\x01", "\0\0\0\x22")}`;
  const second = `\0\x02${entry("\x82\x9d", "\x05", "\x01", "\0\0\0\x3c")}${entry("\x87\x69", "\x04", "\x01", "\0\0\0\x22")}`;
  enter(t, { "p.exif": Buffer.from(`Exif\0\0MM\0*\0\0\0\x08${first}${second}\0\0\0\x1c\0\0\0\x0a`, "latin1") });
  t.is(await output("identify -format %[exif:make]|%[EXIF:#829d]|%[EXIF:Model] p.exif"), "%w|28/10|\n");
  t.is(await output("identify -format %[EXIF:*] p.exif"), "Make=%w\nExifOffset=34\nFNumber=28/10\nExifOffset=34\n");
});

test("identify needs only a coder, and names the package for what is missing", async (t) => {
  const slim = plugins.filter(({ manifest }) => manifest.name === "pnm");
  t.is((await runWith(slim, ["identify", "-format", "%m %k", "-"], { stdin: A })).stdout.toString(), "PGM 8\n");
  t.regex(
    (await runWith(slim, ["convert", "-", "-strip", "-"], { stdin: A })).stderr,
    /install @pixelwright\/filter-metadata/,
  );
});

test("mogrify on threads keeps permissions, takes turns on one file, and sums up failures", async (t) => {
  enter(t, { "a.pgm": A, "twice.pgm": A, "cut.pgm": A.subarray(0, -1) });
  chmodSync("a.pgm", 0o640);
  utimesSync("a.pgm", 1000, 2000);
  symlinkSync("twice.pgm", "link.pgm");
  const line = "mogrify -preserve-timestamp -comment %w +comment -flop cut.pgm twice.pgm link.pgm a.pgm";
  const { status, stderr } = await run(line, { environment: { OMP_NUM_THREADS: "2" } });
  t.is(status, 1);
  t.regex(stderr, /^pixelwright: cut\.pgm: .*\npixelwright: 1 of 4 files failed.*\n$/);
  t.deepEqual(
    ["a.pgm", "twice.pgm", "cut.pgm"].map((name) => readFileSync(name)),
    [A_FLOPPED, A, A.subarray(0, -1)],
  );
  t.deepEqual([statSync("a.pgm").mode & 0o777, statSync("a.pgm").mtimeMs], [0o640, 2_000_000]);
  t.deepEqual(listing(), ["a.pgm", "cut.pgm", "link.pgm", "twice.pgm"]);
});

test("mogrify writes other formats into other folders", async (t) => {
  enter(t, { "in/a%d.pgm": A });
  await output("mogrify -format ppm -output-directory out -create-directories in/*.pgm");
  t.is(await output("identify -format %m out/in/a%d.ppm"), "PPM\n");
});

test("mogrify applies options after the last file only when it has nothing else to do", async (t) => {
  enter(t, { "a.pgm": A });
  t.regex((await run("mogrify -quality 9 a.pgm -flop")).stderr, /-flop has no effect after the last file/);
  t.deepEqual(readFileSync("a.pgm"), A);
  await output("mogrify -size 9x9 a.pgm -flop");
  t.deepEqual(readFileSync("a.pgm"), A_FLOPPED);
});

test("a plugin takes over mogrify's recipes when its option is given", async (t) => {
  enter(t, { "a.pgm": A });
  const sent = [];
  const dispatcher = {
    concurrency: 3,
    execute: async ({ steps }) => ({ warnings: [], count: sent.push(steps.at(-1).to.path) }),
  };
  const plugin = definePlugin({
    name: "elsewhere",
    settings: [defineSetting({ name: "elsewhere", summary: "", value: param.text().optional() })],
    provides: [provide(Dispatchers, () => async () => dispatcher, { name: "elsewhere" })],
  });
  await output("mogrify -elsewhere x -flop a.pgm", { extra: [plugin] });
  t.deepEqual([sent, readFileSync("a.pgm")], [["a.pgm"], A]);
});

test("batch quotes words, keeps mpr: images and gives feedback, however its file was saved", async (t) => {
  const script = `convert 'a b' -flop mpr:x\n# note\n\nnonsense\nset -pass "O\\"K"\nidentify -format %w\\ %h mpr:x # c\n`;
  const windows = Buffer.from(`\ufeff${script.replaceAll("\n", " \r\n")}`, "utf16le");
  enter(t, { "a b": A, windows });
  const expected = 'PASS\nFAIL\nO"K\n4 2\nO"K\n';
  t.like(await run("batch -escape unix -feedback on windows"), { status: 0, text: expected });
  for (const stdin of [script, windows])
    t.is((await run("batch -escape unix -feedback on -", { stdin })).text, expected);
  t.is((await run("batch -tap-mode on -", { stdin: "convert 'a b' null:\nnonsense\n" })).text, "ok\nnot ok\n");
  t.like(await run("batch -stop-on-error on windows"), { status: 1, text: "" });
  t.is(await output("batch -escape windows", { stdin: 'identify -format "a\\""b" "a b"' }), 'GM> a\\"b\nGM> ');
});

test("time, benchmark, -verbose, -monitor and -debug report on standard error", async (t) => {
  enter(t, { a: A });
  const said = async (line) => (await run(line)).stderr;
  t.regex(
    await said("time convert a null:"),
    /^convert a null: {4}[\d.]+s user [\d.]+s system \d+% cpu [\d.]+ total\n$/,
  );
  t.regex(await said("benchmark -iterations 3 convert a null:"), /^Results: 1 threads 3 iter /);
  t.regex(await said("convert a -verbose -sample 50% o.pgm"), /a=>o\.pgm PGM 4x2=>2x1\+0\+0 /);
  t.regex(await said("convert -monitor a null:"), /100% read a\.\.\.\r\n/);
  t.regex(await said("convert -debug coder -log [%d]%e a null:"), /^\[Coder\]reading a as PGM/);
});

test("help, lists and completions come from the declarations", async (t) => {
  t.regex(await output("convert -help"), /\n {2}-flop +Mirror/);
  t.regex(await output("convert a -gravity -help"), /One of .*SouthEast/s);
  t.regex(await output("help mogrify"), /-output-directory/);
  t.regex(await output("help reference"), /\n\| `-flop` \| Mirror/);
  t.regex(await output("-version"), /^Pixelwright \d/);
  t.regex(await output("convert -list format"), /\n {6}MTV . {2}rw\+ {2}MTV/);
  t.regex(await output("convert -list magic"), /\nPNG +0 "\\211PNG/);
  const complete = (words) =>
    `COMP_WORDS=(pixelwright ${words}); COMP_CWORD=$((\${#COMP_WORDS[@]}-1)); _pixelwright; echo "\${COMPREPLY[@]}"`;
  const input = [
    await output("completion bash"),
    ...["mogr", "mogrify -output-d", "convert -gravity SouthE"].map(complete),
  ].join("\n");
  t.is(execFileSync("bash", { input }).toString(), "mogrify\n-output-directory\nSouthEast\n");
});

test("colors.mgk and log.mgk are found, with their includes", async (t) => {
  const folder = enter(t, {
    "colors.mgk": '<?xml version="1.0"?><colormap><!-- <color name="x"/> --><include file="more.mgk"/></colormap>',
    "more.mgk": Buffer.from('\ufeff<color name="Our Blue" red="1" green="2" blue="3" />', "utf16le"),
    ".magick/log.mgk": '<magicklog><log events="Coder"/><log format="&lt;%d&gt;"/></magicklog>',
  });
  const { stdout, stderr } = await run("convert xc:ourblue -depth 8 ppm:-", {
    environment: { MAGICK_CONFIGURE_PATH: folder, HOME: folder },
  });
  t.deepEqual([...stdout.subarray(-3)], [1, 2, 3]);
  t.regex(stderr, /^<Coder>\n/);
});

test("a closed pipe ends quietly", async (t) => {
  const child = spawn(process.execPath, [BIN, "convert", "-size", "3000x3000", "xc:red", "ppm:-"]);
  child.stdout.once("data", () => child.stdout.destroy());
  child.stderr.on("data", (text) => t.fail(String(text)));
  t.deepEqual(await once(child, "close"), [141, null]);
});

test("an interruption leaves no partial file", async (t) => {
  enter(t);
  const child = spawn(process.execPath, [BIN, "convert", "-monitor", "-size", "30000x30000", "xc:red", "big.png"]);
  child.stderr.once("data", () => child.kill("SIGINT"));
  t.deepEqual(await once(child, "close"), [null, "SIGINT"]);
  t.deepEqual(listing(), []);
});

test("%# is the signature that GraphicsMagick 1.3.40 prints", async (t) => {
  const signatures = {
    "1x2": "294dcdefc883e77ba13ab89903afa68c659fd7c41c3638b25137cbaddf23e477",
    "20x1": "6e9cdb12b998ec85324d3c946f33589dceb42bb595cb74e9f0a00da518235565",
    "70x6": "f8aedd7e6646b1ccd6297dee199f731375ca59c62afd8e345287972be37887b1",
    "300x40": "a30dcd8082729e76ca7a4178c6d64624ad65f9f7545e6abac35cda19e150c9b6",
  };
  for (const [size, signature] of Object.entries(signatures)) {
    t.is(await output(`identify -size ${size} -format %# xc:#102030`), `${signature}\n`);
  }
});

test("-define takes a value, a bare key or a list, and a value may hold commas and equals signs", async (t) => {
  const show = {
    usage: "",
    async run(parsed, { print }) {
      await print(JSON.stringify(parsed.flatMap(({ steps }) => steps).map(({ name, value }) => [name, value])));
      return 0;
    },
  };
  const extra = [definePlugin({ name: "show", provides: [provide(Commands, () => show, { name: "show" })] })];
  const pairs = async (text) => JSON.parse(await output(["show", "-define", text], { extra }));
  t.deepEqual(await pairs("A:Key=Value"), [["a:key", "Value"]]);
  t.deepEqual(await pairs("a:on,b:list=1,2,3,c:sum=x=y"), [
    ["a:on", ""],
    ["b:list", "1,2,3"],
    ["c:sum", "x=y"],
  ]);
});
