// Inputs that are long in some way other than their pixels.
import { crc32, deflateSync } from "node:zlib";

interface LongInput {
  /** How many of its parts the smaller input has. */
  readonly count: number;
  /** The name and content of a file. */
  make(count: number): readonly [string, string | Uint8Array];
  /** The default converts the file. */
  command?(file: string, text: string): readonly string[];
}

type Part = string | Uint8Array;

const USUAL_COUNT = 1000;
const SIDE = 64;
const SIZE = `${SIDE}x${SIDE}`;

const hex = (digits: string): Buffer => Buffer.from(digits.replaceAll(" ", ""), "hex");
const bytes = (...parts: (Part | Part[])[]): Buffer =>
  Buffer.concat(parts.flat().map((part) => (typeof part === "string" ? Buffer.from(part, "latin1") : part)));
const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const lines = (count: number, make: (index: number) => string): string => times(count, make).join("\n");
const short = (value: number): Buffer => hex(value.toString(16).padStart(4, "0"));
const long = (value: number): Buffer => hex(value.toString(16).padStart(8, "0"));
const point = (index: number): string => `${index % SIDE},${Math.floor(index / SIDE) % SIDE}`;

function input(name: string, make: (count: number) => Part, rest: Partial<LongInput> = {}): LongInput {
  return { count: USUAL_COUNT, make: (count) => [name, make(count)], ...rest };
}

const chunk = (type: string, data: Part = ""): Buffer =>
  bytes(long(data.length), type, data, long(crc32(bytes(type, data))));
const dot = (extra: Part[] = []): Buffer =>
  bytes(chunk("IHDR", hex("00000001 00000001 0800000000")), extra, chunk("IDAT", deflateSync("\0\0")), chunk("IEND"));
const png = (part: (index: number) => Part): LongInput =>
  input("a.png", (count) => bytes("\x89PNG\r\n\x1a\n", dot(times(count, part))));

function scatteredMng(count: number): Buffer {
  const layers = times(count, (x) => bytes(chunk("DEFI", bytes(long(0), long(x), long(0))), dot()));
  return bytes("\x8aMNG\r\n\x1a\n", chunk("MHDR", bytes([count, 1, 1, 0, 0, 0, 0].map(long))), layers, chunk("MEND"));
}

const GIF = [hex("474946383961 0100 0100 800000 000000ffffff"), hex("2c 00000000 01000100 00 02024401 00 3b")];
const JPEG = bytes(
  hex(`ffdb 0043 00 ${"01".repeat(64)} ffc0 000b 08 0001 0001 01 011100 ffda 0008 01 0100 003f00 2b ffd9`),
);
const jpeg = (segment: string): LongInput =>
  input("a.jpg", (count) => bytes(hex(`ffd8 ${segment.repeat(count)}`), JPEG));

/** A page of one pixel, with as many private tags as are asked for. */
function tiff(count: number): Buffer {
  const page = Object.entries({ 256: 1, 257: 1, 258: 8, 262: 1, 273: 1 }).map(([tag, value]) => [Number(tag), value]);
  const fields = [...page, ...times(count, (index) => [40_000 + index, 1])];
  const entries = fields.map(([tag, value]) => bytes(short(tag), hex("0004 00000001"), long(value)));
  return bytes(hex("4d4d002a 00000008"), short(fields.length), entries, long(0));
}

const miff = (header: string, data: Part = ""): Buffer =>
  bytes(`id=ImageMagick version=1.0 columns=1 rows=1 depth=8 ${header}\n\f\n:\x1a`, data, "abc");
const described = (name: string, profile: (count: number) => Buffer): LongInput =>
  input("a.miff", (count) => miff(`profile-${name}=${profile(count).length}`, profile(count)), {
    command: (file) => ["identify", "-verbose", file],
  });

function xpm(count: number): string {
  const key = (index: number): string => index.toString(36).padStart(3, "0");
  const colors = lines(count, (index) => `"${key(index)} c #${index.toString(16).padStart(6, "0")}",`);
  return `/* XPM */\nstatic char *a[] = {\n"${count} 1 ${count} 3",\n${colors}\n"${times(count, key).join("")}"};`;
}

const mvg = (before: string, part: (index: number) => string, after = "", count = USUAL_COUNT): LongInput =>
  input("a.mvg", (parts) => `viewbox 0 0 ${SIDE} ${SIDE} ${before}${lines(parts, part)}${after}`, { count });
const msl = (body: (count: number) => string): LongInput =>
  input("a.msl", (count) => `<image size="2x2">${body(count)}</image>`, {
    count: 200,
    command: (file) => ["conjure", file],
  });
const words = (make: (count: number) => string, count = 200): LongInput =>
  input("words", make, { count, command: (_, text) => ["convert", "xc:red", ...text.split(/\s/), "rgb:-"] });

export const LONG_INPUTS: Readonly<Record<string, LongInput>> = {
  "PNG texts": png((index) => chunk("tEXt", `key${index}\0a`)),
  "PNG comments": png((index) => chunk("tEXt", `comment\0${index}`)),
  "PNG data chunks": png(() => chunk("IDAT")),
  "MNG layers": input("a.mng", scatteredMng, { count: 300 }),
  "GIF comments": input("a.gif", (count) => bytes(GIF[0], hex("21fe016100".repeat(count)), GIF[1])),
  "JPEG comments": jpeg("fffe 0003 61"),
  "JPEG profiles": jpeg("ffe5 0003 61"),
  "TIFF tags": input("a.tif", tiff),
  "PNM comments": input("a.pgm", (count) => `P2\n${"# a note\n".repeat(count)}1 1 9 0\n`, { count: 5000 }),
  "MIFF keys": input("a.miff", (count) => miff(lines(count, (index) => `key${index}=a`))),
  "XPM colours": input("a.xpm", xpm),
  "EXIF tags": described("exif", tiff),
  "IPTC records": described("iptc", (count) => hex("1c0219 0001 61".repeat(count))),
  "IPTC text": input("a.iptctext", (count) => '2#25#Keyword="a"\n'.repeat(count)),
  "8BIM text": input("a.8bimtext", (count) => lines(count, (index) => `8BIM#${3000 + index}="a"`)),
  "MVG shapes": mvg("", (index) => `line ${point(index)} ${point(index + 1)}`),
  "MVG polygon": mvg("polygon ", point),
  "MVG stroke": mvg("stroke red stroke-dasharray 2,1 polyline ", point),
  "MVG path": mvg("path 'M0,0 ", (index) => `Q${point(index)} ${point(index + 2)}`, "'"),
  "MVG definitions": mvg("", (index) => `push id a${index} point ${point(index)} pop id`),
  "MVG gradient stops": mvg(
    "push gradient a linear 0,0 9,9 ",
    (index) => `stop-color red ${index / 1e5}`,
    " pop gradient fill url(#a) rectangle 0,0 9,9",
  ),
  "MVG text": mvg("text 0,9 '", () => "a word", "'", 100),
  caption: words((count) => `-size ${SIDE}x caption:${"ab-".repeat(count)}`, 100),
  "text pages": input("a.txt", (count) => "a line of text\n".repeat(count), { count: 30 }),
  "MSL operations": msl((count) => "<flip/>".repeat(count)),
  "MSL images": msl((count) => lines(count, (index) => `<image id="a${index}" size="1x1"/>`)),
  "MSL variables": msl((count) => `<flip/><comment>${"%w".repeat(count)}</comment>`),
  geometry: words((count) => `-resize ${"0".repeat(count)}${SIZE}`, 10_000),
  operations: words((count) => lines(count, () => "-flop"), 50),
  "settings between files": words((count) => lines(count, (index) => `-delay ${index} xc:red`), 100),
  configuration: input(
    "colors.mgk",
    (count) => lines(count, (index) => `<color name="c${index}" red="1" green="2" blue="3"/>`),
    { command: () => ["convert", "xc:c1", "rgb:-"] },
  ),
  batch: input("lines", (count) => "convert xc:red null:\n".repeat(count), {
    count: 50,
    command: (file) => ["batch", file],
  }),
  "@list": input("list", (count) => "xc:red\n".repeat(count), {
    count: 300,
    command: (file) => ["convert", `@${file}`, "rgb:-"],
  }),
};
