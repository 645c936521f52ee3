import { createPixelwright } from "@pixelwright/core";
import { makePicture, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const bytes = (text) => new Uint8Array(Buffer.from(text, "latin1"));
const text = (data) => Buffer.from(data).toString("latin1");
const convert = async (file, from, to) => text(await read(file, { format: from }).toBuffer(to));

// Laid out from the IIM and Photoshop specifications.
const IPTC = '\x1c\x02\x00\x00\x02\x00\x02\x1c\x02\x78\x00\x07a "b" \xe9\x1c\x02\x19\x00\x02&k';
const RESOURCES = `8BIM\x04\x04\0\0\0\0\0\x1a${IPTC}8BIM\x07\xd0\x02ab\0\0\0\0\x01\xff\0`;
const IPTC_TEXT = '2#0="&#0;&#2;"\n2#120#Caption="a &quot;b&quot; &#233;"\n2#25#Keyword="&amp;k"\n';
const RESOURCES_TEXT = `8BIM#1028="IPTC"\n${IPTC_TEXT}8BIM#2000#ab="&#255;"\n`;
const TIFF = "MM\0*\0\0\0\x08\0\0\0\0\0\0";
const SAMPLES = {
  "8BIM": RESOURCES,
  "8BIMTEXT": RESOURCES_TEXT,
  "8BIMWTEXT": text(Buffer.from(RESOURCES_TEXT, "utf16le")),
  EXIF: `Exif\0\0${TIFF}`,
  ICC: `\0\0\0\x80${"\0".repeat(32)}acsp`.padEnd(128, "\0"),
  IPTC,
  IPTCTEXT: IPTC_TEXT,
  IPTCWTEXT: text(Buffer.from(IPTC_TEXT, "utf16le")),
  XMP: '<x:xmpmeta xmlns:x="adobe:ns:meta/"/>',
};

// A picture with no profile cannot be written, so the kit sees the formats as read-only.
testCoder(
  test,
  {
    ...plugin,
    formats: plugin.formats.map((format) => ({ ...format, write: false })),
    load: async () => ({ default: { read: (await plugin.load()).default.read } }),
  },
  {
    noticesCuts: false,
    formats: Object.fromEntries(Object.entries(SAMPLES).map(([name, file]) => [name, { samples: [bytes(file)] }])),
  },
);

test("every form of resources converts to every other, and to each form of IPTC", async (t) => {
  for (const from of ["8BIM", "8BIMTEXT", "8BIMWTEXT"]) {
    for (const to of ["8BIM", "8BIMTEXT", "8BIMWTEXT", "IPTC", "IPTCTEXT", "IPTCWTEXT"]) {
      t.is(await convert(bytes(SAMPLES[from]), undefined, to), SAMPLES[to], `${from} to ${to}`);
    }
  }
});

test("EXIF is held without its prefix and written with it", async (t) => {
  t.is(text((await read(bytes(SAMPLES.EXIF)).info()).profiles.exif), TIFF);
  t.is(await convert(bytes(TIFF), "exif", "app1"), SAMPLES.EXIF);
});

test("text reads the same however it was saved", async (t) => {
  const untidy = `\ufeff${IPTC_TEXT.replaceAll("\n", "  \r\n\r\n")}`;
  for (const encoding of ["utf8", "utf16le"]) {
    t.is(await convert(Buffer.from(untidy, encoding), undefined, "iptc"), IPTC);
  }
});

test("a long value takes IPTC's extended length", async (t) => {
  const written = await convert(bytes(`2#120="${"x".repeat(40_000)}"`), "iptctext", "iptc");
  t.is(written.slice(0, 9), "\x1c\x02\x78\x80\x04\0\0\x9c\x40");
  t.is(await convert(bytes(written), "iptc", "iptctext"), `2#120#Caption="${"x".repeat(40_000)}"\n`);
});

test("a bad line and a missing profile are named", async (t) => {
  await t.throwsAsync(convert(bytes('2#0="a"\nCaption=b'), "iptctext", "iptc"), { message: /line 2/ });
  await t.throwsAsync(read(makePicture({ width: 1, height: 1 })).toBuffer("icm"), { message: /no ICC profile/ });
});
