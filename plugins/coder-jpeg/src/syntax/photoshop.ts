// IPTC records travel as one of Photoshop's image resources. They are held apart from the other resources, so that
// removing or replacing the `iptc` profile leaves no copy behind. `parsePhotoshopResources` would not do here: a header
// is read without loading its package, and the other resources are kept byte for byte, even damaged ones.
import { ByteReader, ByteWriter, concatBytes, hasSignature } from "@pixelwright/core";

interface Resources {
  readonly iptc: Uint8Array | undefined;
  readonly others: Uint8Array | undefined;
}

const SIGNATURE = "8BIM";
const IPTC_ID = 0x0404;
const NAME_AT = 6;
const SIZE_BYTES = 4;

const even = (length: number): number => length + (length % 2);

/** Whatever cannot be parsed stays among the others. */
export function splitResources(bytes: Uint8Array): Resources {
  const reader = new ByteReader(bytes);
  for (let start = 0; hasSignature(bytes, SIGNATURE, start) && start + NAME_AT < bytes.length; ) {
    const sizeAt = start + NAME_AT + even(1 + bytes[start + NAME_AT]);
    const dataAt = sizeAt + SIZE_BYTES;
    if (dataAt > bytes.length) break;
    const size = reader.seek(sizeAt).u32();
    const end = dataAt + even(size);
    if (reader.seek(start + SIGNATURE.length).u16() === IPTC_ID) {
      const others = concatBytes([bytes.subarray(0, start), bytes.subarray(end)]);
      return { iptc: bytes.subarray(dataAt, dataAt + size), others };
    }
    start = end;
  }
  return { iptc: undefined, others: bytes };
}

export function joinResources({ iptc, others = new Uint8Array() }: Resources): Uint8Array {
  if (!iptc) return others;
  const joined = new ByteWriter();
  // GraphicsMagick's IPTC profiles are already wrapped as resources.
  if (!hasSignature(iptc, SIGNATURE)) joined.latin1(SIGNATURE).u16(IPTC_ID).u16(0).u32(iptc.length);
  joined.bytes(iptc).fill(iptc.length % 2);
  return joined.bytes(splitResources(others).others ?? []).toBytes();
}
