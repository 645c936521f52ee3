// The library can only decode a whole file, and misreads some kinds in silence, so the header is read here first.
import { ByteReader, type ByteSource, corrupt, decodeLatin1, decodeLooseText, hasSignature } from "@pixelwright/core";
import { refusal } from "./limitations.js";

export const EXIF_SIGNATURE = "Exif\0\0";

const MARKER_PREFIX = 0xff;
const MARKER_BYTES = 2;
const LENGTH_BYTES = 2;
const Marker = { baseline: 0xc0, progressive: 0xc2, scan: 0xda, comment: 0xfe };
const OTHER_PROCESSES: readonly [markers: readonly number[], name: string][] = [
  [[0xc3], "lossless"],
  [[0xc5, 0xc6, 0xc7, 0xcd, 0xce, 0xcf], "hierarchical"],
  [[0xc9, 0xca, 0xcb], "arithmetic-coded"],
];
const UNREAD_PROFILES = { ICC_PROFILE: "icc", "http://ns.adobe.com/xap/": "xmp", "Photoshop 3.0": "iptc" };
const PRECISION = 8;
const COMPONENT_BYTES = 3;
const RGB_COMPONENTS = 3;
const ADOBE_TRANSFORM_AT = 11;
const MOST_SEGMENTS = 10_000;

interface Segment {
  readonly marker: number;
  readonly data: Uint8Array;
}

export interface Header {
  readonly width: number;
  readonly height: number;
  readonly gray: boolean;
  readonly progressive: boolean;
  /** Whether the components are YCbCr. The library assumes so even when the file says otherwise. */
  readonly transformed: boolean;
  readonly exif: Uint8Array | undefined;
  readonly comments: readonly string[];
  readonly ignored: readonly string[];
}

async function readSegments(source: ByteSource): Promise<Segment[]> {
  const segments: Segment[] = [];
  for (let offset = MARKER_BYTES; segments.length < MOST_SEGMENTS; ) {
    const reader = new ByteReader(await source.read(offset, MARKER_BYTES + LENGTH_BYTES));
    if (reader.u8() !== MARKER_PREFIX) throw refusal(`read past the stray data at byte ${offset}`);
    const marker = reader.u8();
    if (marker === Marker.scan) return segments;
    if (marker === MARKER_PREFIX) {
      offset++;
      continue;
    }
    const length = reader.u16();
    segments.push({ marker, data: await source.read(offset + reader.position, length - LENGTH_BYTES) });
    offset += MARKER_BYTES + length;
  }
  throw corrupt(`expected a scan within ${MOST_SEGMENTS} segments, found none`);
}

function findFrame(segments: readonly Segment[]): Segment {
  const other = OTHER_PROCESSES.find(([markers]) => segments.some(({ marker }) => markers.includes(marker)));
  if (other) throw refusal(`read ${other[1]} JPEG`);
  const frame = segments.find(({ marker }) => marker >= Marker.baseline && marker <= Marker.progressive);
  if (!frame) throw corrupt("expected a frame header before the first scan, found none");
  return frame;
}

export async function readHeader(source: ByteSource): Promise<Header> {
  const segments = await readSegments(source);
  const starting = (text: string): Uint8Array | undefined =>
    segments.find(({ data }) => hasSignature(data, text))?.data;
  const frame = findFrame(segments);
  const reader = new ByteReader(frame.data);
  const [precision, height, width, count] = [reader.u8(), reader.u16(), reader.u16(), reader.u8()];
  const ids = reader.bytes(count * COMPONENT_BYTES).filter((_, at) => at % COMPONENT_BYTES === 0);
  if (precision !== PRECISION) throw refusal(`read ${precision}-bit JPEG`);
  if (count !== 1 && count !== RGB_COMPONENTS) throw refusal(`keep the ${count} components of this file, as for CMYK`);
  if (new Set(ids).size < count) throw refusal("read components that share an id");
  if (height === 0) throw refusal("read a file whose height follows its first scan");
  const adobe = starting("Adobe");
  const statedAsRgb = adobe ? adobe[ADOBE_TRANSFORM_AT] === 0 : decodeLatin1(ids) === "RGB";
  const unread = Object.entries(UNREAD_PROFILES).filter(([signature]) => starting(signature));
  return {
    width,
    height,
    gray: count === 1,
    progressive: frame.marker === Marker.progressive,
    transformed: starting("JFIF\0") !== undefined || !statedAsRgb,
    exif: starting(EXIF_SIGNATURE)?.subarray(EXIF_SIGNATURE.length),
    comments: segments.filter(({ marker }) => marker === Marker.comment).map(({ data }) => decodeLooseText(data)),
    ignored: unread.map(([, name]) => `the ${name} profile`),
  };
}
