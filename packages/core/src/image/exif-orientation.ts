// Orientation is both a field of the metadata and a tag in the EXIF profile. The kernel keeps the two in step, so
// that no coder or operation has to. The structure is that of TIFF 6.0, section 2.
import type { Metadata, Orientation } from "./metadata.js";

const LITTLE_ENDIAN_MARK = 0x4949;
const DIRECTORY_POINTER_AT = 4;
const HEADER_BYTES = 8;
const COUNT_BYTES = 2;
const ENTRY = { bytes: 12, typeAt: 2, valueAt: 8 };
const ORIENTATION_TAG = 0x0112;
const TYPE_LONG = 4;
const LAST_ORIENTATION = 8;

interface Field {
  get(): number;
  set(value: number): void;
}

function findOrientation(exif: Uint8Array): Field | undefined {
  if (exif.length < HEADER_BYTES) return undefined;
  const view = new DataView(exif.buffer, exif.byteOffset, exif.length);
  const little = view.getUint16(0) === LITTLE_ENDIAN_MARK;
  const directory = view.getUint32(DIRECTORY_POINTER_AT, little);
  if (directory + COUNT_BYTES > exif.length) return undefined;
  const first = directory + COUNT_BYTES;
  const end = Math.min(exif.length, first + view.getUint16(directory, little) * ENTRY.bytes);
  for (let entry = first; entry + ENTRY.bytes <= end; entry += ENTRY.bytes) {
    if (view.getUint16(entry, little) !== ORIENTATION_TAG) continue;
    // The tag should be a SHORT, but some writers use a LONG, whose low half comes last in big-endian order.
    const lowHalfLast = !little && view.getUint16(entry + ENTRY.typeAt) === TYPE_LONG;
    const at = entry + ENTRY.valueAt + (lowHalfLast ? Uint16Array.BYTES_PER_ELEMENT : 0);
    return { get: () => view.getUint16(at, little), set: (value) => view.setUint16(at, value, little) };
  }
  return undefined;
}

/** The orientation that the EXIF profile states, if there is one and it is valid. */
export function exifOrientation({ profiles }: Metadata): Orientation | undefined {
  const exif = profiles.get("exif");
  const value = (exif && findOrientation(exif)?.get()) ?? 0;
  return value >= 1 && value <= LAST_ORIENTATION ? (value as Orientation) : undefined;
}

/** The profiles, with the EXIF tag set to the metadata's orientation. */
export function profilesWithOrientation(metadata: Metadata): Metadata["profiles"] {
  const { profiles, orientation } = metadata;
  const exif = profiles.get("exif");
  if (!exif || !orientation || exifOrientation(metadata) === orientation) return profiles;
  const edited = new Uint8Array(exif);
  findOrientation(edited)?.set(orientation);
  return new Map(profiles).set("exif", edited);
}
