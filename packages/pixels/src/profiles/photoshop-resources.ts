// Photoshop File Formats Specification, "Image Resource Blocks".
import { ByteReader, ByteWriter, corrupt } from "@pixelwright/core";

export interface PhotoshopResource {
  readonly id: number;
  readonly name: string;
  readonly value: Uint8Array;
}

const SIGNATURE = "8BIM";
/** Blocks that ImageReady, PhotoDeluxe, Lightroom and DCS files keep among Photoshop's. They are left out. */
const FOREIGN_SIGNATURES = ["MeSa", "PHUT", "AgHg", "DCSR"];

// A name, with the byte that holds its length, and a value each take an even number of bytes.
const paddingAfterName = (name: string): number => (name.length + 1) % 2;
const paddingAfterValue = (value: Uint8Array): number => value.length % 2;

export function parsePhotoshopResources(bytes: Uint8Array): PhotoshopResource[] {
  const reader = new ByteReader(bytes);
  const resources: PhotoshopResource[] = [];
  // Some writers pad the block with zeros.
  const end = bytes.findLastIndex((byte) => byte !== 0) + 1;
  while (reader.position < end) {
    const signature = reader.latin1(SIGNATURE.length);
    if (signature !== SIGNATURE && !FOREIGN_SIGNATURES.includes(signature)) {
      throw corrupt(`expected a resource that starts with 8BIM, found ${JSON.stringify(signature)}`);
    }
    const id = reader.u16();
    const name = reader.latin1(reader.u8());
    reader.skip(paddingAfterName(name));
    const value = reader.bytes(reader.u32());
    reader.skip(Math.min(reader.remaining, paddingAfterValue(value)));
    if (signature === SIGNATURE) resources.push({ id, name, value });
  }
  return resources;
}

export function encodePhotoshopResources(resources: readonly PhotoshopResource[]): Uint8Array {
  const writer = new ByteWriter();
  for (const { id, name, value } of resources) {
    writer.latin1(SIGNATURE).u16(id);
    writer.u8(name.length).latin1(name).fill(paddingAfterName(name));
    writer.u32(value.length).bytes(value).fill(paddingAfterValue(value));
  }
  return writer.toBytes();
}
