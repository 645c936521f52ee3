// XMP that does not fit its segment goes on in a second packet, which the first names by a digest (XMP part 3, 1.1.3.1).
import { ByteReader, ByteWriter, concatBytes, decodeLatin1, type Metadata } from "@pixelwright/core";
import { applicationSegment, payloadsOf, split } from "./application.js";
import { LONGEST_SEGMENT, type Segment } from "./markers.js";

type Warn = (message: string) => void;

export const EXTENDED_XMP = "xmp-extension";

/** Each part starts with the digest, the length of the whole, and its own offset. */
const KIND = { number: 1, signature: "http://ns.adobe.com/xmp/extension/\0" };
const DIGEST_BYTES = 32;
const PREFIX_BYTES = DIGEST_BYTES + 2 * Uint32Array.BYTES_PER_ELEMENT;
const POINTER = /:HasExtendedXMP(?:\s*=\s*["']|>\s*)([0-9a-f]{32})/i;
/** A value that is a JPEG or a PNG in base 64. */
const EMBEDDED_PICTURE = /["'>]\s*(?:\/9j\/|iVBORw0KGg)/;

const digestIn = (xmp: Uint8Array | undefined): string | undefined => xmp && POINTER.exec(decodeLatin1(xmp))?.[1];

export function readExtendedXmp(
  segments: readonly Segment[],
  xmp: Uint8Array | undefined,
  warn: Warn,
): Uint8Array | undefined {
  const payloads = payloadsOf(segments, KIND).filter(({ length }) => length > PREFIX_BYTES);
  if (payloads.length === 0) return undefined;
  const wanted = digestIn(xmp);
  const parts = payloads
    .map((payload) => {
      const reader = new ByteReader(payload);
      const [digest, total, offset] = [reader.latin1(DIGEST_BYTES), reader.u32(), reader.u32()];
      return { digest, total, offset, data: payload.subarray(PREFIX_BYTES) };
    })
    // An editor that rewrites the main packet may leave an extension that is no longer its own.
    .filter(({ digest }) => digest === wanted)
    .sort((a, b) => a.offset - b.offset);
  if (parts.length === 0) {
    warn("the extended XMP is left out, since the main XMP packet does not name it");
    return undefined;
  }
  const joined: Uint8Array[] = [];
  let length = 0;
  for (const { offset, data } of parts) {
    if (offset !== length) continue;
    joined.push(data);
    length += data.length;
  }
  if (length === parts[0].total) return concatBytes(joined);
  warn(`the extended XMP is left out: expected ${parts[0].total} bytes, found ${length}`);
  return undefined;
}

export function extendedXmpSegments({ profiles, changed }: Metadata, warn: Warn): Uint8Array[] {
  const extension = profiles.get(EXTENDED_XMP);
  if (!extension) return [];
  const digest = digestIn(profiles.get("xmp"));
  if (!digest) {
    warn("the extended XMP is left out, since the main XMP packet does not name it");
    return [];
  }
  // Phones keep a depth map or the whole unedited photograph here, which would undo a crop and swell a thumbnail.
  if (changed && EMBEDDED_PICTURE.test(decodeLatin1(extension))) {
    warn("the extended XMP is left out, since it holds pictures of the image as it was before it was changed");
    return [];
  }
  const room = LONGEST_SEGMENT - KIND.signature.length - PREFIX_BYTES;
  return split(extension, room).map((part, index) => {
    const payload = new ByteWriter()
      .latin1(digest)
      .u32(extension.length)
      .u32(index * room);
    return applicationSegment(KIND, payload.bytes(part).toBytes());
  });
}
