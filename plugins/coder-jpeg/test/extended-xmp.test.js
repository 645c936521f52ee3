import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { testWith } from "@pixelwright/testkit";
import test from "ava";
import { bytes, picture, read, segment, warningsOf } from "./helpers.js";

const packet = (properties) =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about="" ${properties}/></rdf:RDF></x:xmpmeta>`;
const extensionOf = (value) => packet(`xmlns:dc="http://purl.org/dc/elements/1.1/" dc:source="${value}"`);
const u32 = (value) => [value >>> 24, (value >> 16) & 0xff, (value >> 8) & 0xff, value & 0xff];

const LONG = "long ".repeat(30_000).trim();
const PLAIN = await read(picture()).toBuffer("jpeg");

/** `arrange` gets the extension's segments, and returns those that the file is to have. */
function fileWith(extension, arrange = (parts) => parts) {
  const digest = createHash("md5").update(extension).digest("hex").toUpperCase();
  const main = packet(`xmlns:xmpNote="http://ns.adobe.com/xmp/note/" xmpNote:HasExtendedXMP="${digest}"`);
  const parts = extension
    .match(/.{1,60000}/g)
    .map((part, index) =>
      segment(0xe1, "http://ns.adobe.com/xmp/extension/\0", digest, u32(extension.length), u32(index * 60_000), part),
    );
  const first = segment(0xe1, "http://ns.adobe.com/xap/1.0/\0", main);
  return bytes(PLAIN.subarray(0, 2), first, ...arrange(parts), PLAIN.subarray(2));
}

async function extensionIn(file) {
  const found = (await read(file).info()).profiles["xmp-extension"];
  return found && Buffer.from(found).toString();
}

test("the parts are joined in the order of their offsets, and written again", async (t) => {
  const file = fileWith(extensionOf(LONG), (parts) => parts.toReversed());
  t.is(await extensionIn(file), extensionOf(LONG));
  t.is(await extensionIn(await read(file).toBuffer("jpeg")), extensionOf(LONG));
});

testWith(test, "exiftool")("ExifTool reads what is written", async (t) => {
  const input = await read(fileWith(extensionOf(LONG))).toBuffer("jpeg");
  t.is(execFileSync("exiftool", ["-b", "-XMP:Source", "-"], { input, encoding: "utf8" }), LONG);
});

test("an extension that lacks a part, or belongs to another packet, is left out with a warning", async (t) => {
  const holed = fileWith(extensionOf(LONG), (parts) => parts.toSpliced(1, 1));
  t.regex(await warningsOf((read) => read(holed).info()), /extended XMP is left out: expected \d+ bytes, found 60000/);
  const orphaned = fileWith(extensionOf("short"));
  orphaned.write("0000", orphaned.indexOf("HasExtendedXMP=") + 16);
  t.regex(await warningsOf((read) => read(orphaned).info()), /does not name it/);
  t.deepEqual([await extensionIn(holed), await extensionIn(orphaned)], [undefined, undefined]);
});

test("a changed picture keeps text, but not a copy of the original", async (t) => {
  const original = extensionOf(Buffer.from(PLAIN).toString("base64"));
  const { profiles } = await read(fileWith(original)).info();
  const pictureWith = (extension, changed) => {
    const both = { xmp: profiles.xmp, "xmp-extension": bytes(extension) };
    return picture({ metadata: { changed, profiles: new Map(Object.entries(both)) } });
  };
  t.is(await extensionIn(await read(pictureWith(original, false)).toBuffer("jpeg")), original);
  t.is(await extensionIn(await read(pictureWith(extensionOf("text"), true)).toBuffer("jpeg")), extensionOf("text"));
  t.is(await extensionIn(await read(pictureWith(original, true)).toBuffer("jpeg")), undefined);
  t.regex(await warningsOf((read) => read(pictureWith(original, true)).toBuffer("jpeg")), /holds pictures/);
});
