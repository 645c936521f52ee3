// Photoshop File Formats Specification, "Image Resource Blocks".
import { ByteReader, ByteWriter, corrupt, decodeLatin1, encodeLatin1 } from "@pixelwright/core";

export interface PhotoshopResource {
  readonly id: number;
  readonly name: string;
  readonly value: Uint8Array;
}

const SIGNATURE = "8BIM";
/** Blocks that ImageReady, PhotoDeluxe, Lightroom and DCS files keep among Photoshop's. They are left out. */
const FOREIGN_SIGNATURES = ["MeSa", "PHUT", "AgHg", "DCSR"];

export function parseResources(bytes: Uint8Array): PhotoshopResource[] {
  const reader = new ByteReader(bytes);
  const resources: PhotoshopResource[] = [];
  // Some writers pad the block with zeros.
  const end = bytes.findLastIndex((byte) => byte !== 0) + 1;
  while (bytes.length - reader.remaining < end) {
    const signature = decodeLatin1(reader.bytes(SIGNATURE.length));
    if (signature !== SIGNATURE && !FOREIGN_SIGNATURES.includes(signature))
      throw corrupt(`expected a resource that starts with 8BIM, found ${JSON.stringify(signature)}`);
    const id = reader.u16();
    const name = decodeLatin1(reader.bytes(reader.u8()));
    reader.bytes((name.length + 1) % 2);
    const value = reader.bytes(reader.u32());
    reader.bytes(Math.min(reader.remaining, value.length % 2));
    if (signature === SIGNATURE) resources.push({ id, name, value });
  }
  return resources;
}

export function serializeResources(resources: readonly PhotoshopResource[]): Uint8Array {
  const writer = new ByteWriter();
  for (const { id, name, value } of resources) {
    writer.latin1(SIGNATURE).u16(id);
    writer
      .u8(name.length)
      .bytes(encodeLatin1(name))
      .fill((name.length + 1) % 2);
    writer
      .u32(value.length)
      .bytes(value)
      .fill(value.length % 2);
  }
  return writer.toBytes();
}
