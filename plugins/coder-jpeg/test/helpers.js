import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createPixelwright, Log, provide } from "@pixelwright/core";
import { makePicture, samplesOf } from "@pixelwright/testkit";
import jpeg from "../dist/index.js";

export const { read } = createPixelwright([jpeg]);
export const { read: readPlain } = createPixelwright([jpeg], { simd: false });

/** `pattern()` as libjpeg-turbo's cjpeg writes it at quality 60, each with the hash of the samples that djpeg reads. */
export const LIBJPEG = Object.fromEntries(
  Object.entries(JSON.parse(readFileSync(new URL("libjpeg-samples.json", import.meta.url)))).map(
    ([name, { base64, sha256 }]) => [name, { file: Buffer.from(base64, "base64"), sha256 }],
  ),
);

export function pattern() {
  const [width, height] = [21, 18];
  const samples = Uint8Array.from({ length: width * height * 3 }, (_, at) => {
    const [x, y] = [Math.floor(at / 3) % width, Math.floor(at / 3 / width)];
    return [x * 12, y * 14, (Math.floor(x / 5) + Math.floor(y / 4)) % 2 ? 255 : 40][at % 3];
  });
  return makePicture({ width, height, layout: "rgb8" }).derive({ bands: () => [samples] });
}

export const picture = (options) => makePicture({ width: 75, height: 43, layout: "rgb8", ...options });
export const write = async (image, settings) => Buffer.from(await read([image]).toBuffer("jpeg", settings));

export async function hashOf(chain) {
  return createHash("sha256")
    .update(Uint8Array.from(await samplesOf(chain)))
    .digest("hex");
}

export async function warningsOf(work) {
  const warnings = [];
  const log = provide(Log, () => ({ warn: (message) => warnings.push(message), debug() {} }));
  await work(createPixelwright([jpeg], { services: [log] }).read);
  return warnings.join("\n");
}

export const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));
export const u16 = (value) => [value >> 8, value & 0xff];
export const find = (file, marker) => file.indexOf(bytes([0xff, marker]));

export function segment(marker, ...parts) {
  const data = bytes(...parts);
  return bytes([0xff, marker], u16(data.length + 2), data);
}

/** The file with the first segment of this kind replaced by what `change` makes of its data. */
export function replaced(file, marker, change = () => []) {
  const at = find(file, marker);
  const end = at + 2 + file.readUInt16BE(at + 2);
  return bytes(file.subarray(0, at), change(Buffer.from(file.subarray(at + 4, end))), file.subarray(end));
}

export function patched(file, marker, offset, values) {
  return replaced(file, marker, (data) => {
    data.set(values, offset);
    return segment(marker, data);
  });
}

/** A lossless grey file (T.81 annex H) in which the code for each size of difference is that size, in five bits. */
export function losslessFile({ width, height, precision, predictor }, samples) {
  let bits = "";
  for (const [at, sample] of samples.entries()) {
    const [a, b, c] = [samples[at - 1], samples[at - width], samples[at - width - 1]];
    const inside = [a, b, c, a + b - c, a + ((b - c) >> 1), b + ((a - c) >> 1), (a + b) >> 1][predictor - 1];
    const onEdge = at < width ? (a ?? 2 ** (precision - 1)) : b;
    const difference = ((sample - (at < width || at % width === 0 ? onEdge : inside)) << 16) >> 16;
    const size = 32 - Math.clz32(Math.abs(difference));
    const value = difference < 0 ? difference + 2 ** size - 1 : difference;
    bits += size.toString(2).padStart(5, "0") + (size % 16 === 0 ? "" : value.toString(2).padStart(size, "0"));
  }
  const data = `${bits}1111111`.match(/.{8}/g).map((byte) => Number.parseInt(byte, 2));
  return bytes(
    [0xff, 0xd8],
    segment(0xc3, [precision, ...u16(height), ...u16(width), 1, 1, 0x11, 0]),
    segment(0xc4, [0, 0, 0, 0, 0, 17], Buffer.alloc(11), [...Array(17).keys()]),
    segment(0xda, [1, 1, 0, predictor, 0, 0]),
    data.flatMap((byte) => (byte === 0xff ? [byte, 0] : [byte])),
    [0xff, 0xd9],
  );
}
