// Profiles, and the application segments that carry them.
import { concatBytes, type Metadata } from "@pixelwright/core";
import { type Application, applicationSegment, payloadsOf, split } from "./application.js";
import { EXTENDED_XMP, extendedXmpSegments, readExtendedXmp } from "./extended-xmp.js";
import { LONGEST_SEGMENT, type Segment } from "./markers.js";
import { joinResources, splitResources } from "./photoshop.js";

type Warn = (message: string) => void;

/** The others describe the file's own structure, and would be wrong in a new one. */
const OPAQUE_NUMBERS = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 15];

/** Profiles that must fit in one segment. */
const WHOLE: ReadonlyMap<string, Application> = new Map([
  ["exif", { number: 1, signature: "Exif\0\0" }],
  ["xmp", { number: 1, signature: "http://ns.adobe.com/xap/1.0/\0" }],
  ...OPAQUE_NUMBERS.map((number) => [`app${number}`, { number, signature: "" }] as const),
]);
/** Some cameras pad the signature with 0xFF. */
const PADDED_EXIF = { number: 1, signature: "Exif\0\xff" };
/** Each part starts with its number, from 1, and the count of parts (ICC.1 annex B.4). */
const ICC = { number: 2, signature: "ICC_PROFILE\0", prefixBytes: 2, mostParts: 255 };
const PHOTOSHOP = { number: 13, signature: "Photoshop 3.0\0" };

const roomIn = ({ signature }: Application): number => LONGEST_SEGMENT - signature.length;

function readIcc(segments: readonly Segment[], warn: Warn): Uint8Array | undefined {
  // The sort is stable, which serves the writers that give every part the same number.
  const parts = payloadsOf(segments, ICC).sort(([a], [b]) => a - b);
  const [, count] = parts[0] ?? [];
  if (parts.length < count) {
    warn(`the ICC profile is left out: expected ${count} parts, found ${parts.length}`);
    return undefined;
  }
  // An editor may add a profile without removing the old one.
  const wanted = count === 1 && parts[1]?.[0] === 1 ? parts.slice(0, 1) : parts;
  return concatBytes(wanted.map((part) => part.subarray(ICC.prefixBytes)));
}

export function readProfiles(segments: readonly Segment[], warn: Warn): Metadata["profiles"] {
  const { iptc, others } = splitResources(concatBytes(payloadsOf(segments, PHOTOSHOP)));
  const found: [string, Uint8Array | undefined][] = [
    ["icc", readIcc(segments, warn)],
    ["iptc", iptc],
    ["8bim", others],
    ["exif", payloadsOf(segments, PADDED_EXIF)[0]],
  ];
  for (const [name, kind] of WHOLE) {
    const payloads = payloadsOf(segments, kind);
    // One part of something unknown that spans several segments would be of no use.
    if (kind.signature || payloads.length === 1) found.push([name, payloads[0]]);
  }
  const xmp = found.find(([name]) => name === "xmp")?.[1];
  found.push([EXTENDED_XMP, readExtendedXmp(segments, xmp, warn)]);
  return new Map(found.flatMap(([name, bytes]) => (bytes?.length ? [[name, bytes]] : [])));
}

export function profileSegments(metadata: Metadata, warn: Warn): Uint8Array[] {
  const { profiles } = metadata;
  const fitting = (name: string, room: number): Uint8Array => {
    const bytes = profiles.get(name) ?? new Uint8Array();
    if (bytes.length <= room) return bytes;
    warn(`the ${name} profile is left out: JPEG has room for ${room} bytes, and it has ${bytes.length}`);
    return new Uint8Array();
  };
  const whole = [...WHOLE].flatMap(([name, kind]) => {
    const bytes = fitting(name, roomIn(kind));
    if (bytes.length === 0) return [];
    return [applicationSegment(kind, bytes), ...(name === "xmp" ? extendedXmpSegments(metadata, warn) : [])];
  });
  const iccRoom = roomIn(ICC) - ICC.prefixBytes;
  const icc = split(fitting("icc", iccRoom * ICC.mostParts), iccRoom).map((part, index, { length }) =>
    applicationSegment(ICC, concatBytes([Uint8Array.of(index + 1, length), part])),
  );
  const resources = joinResources({ iptc: profiles.get("iptc"), others: profiles.get("8bim") });
  return [...whole, ...icc, ...split(resources, roomIn(PHOTOSHOP)).map((part) => applicationSegment(PHOTOSHOP, part))];
}
