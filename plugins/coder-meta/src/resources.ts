// Photoshop File Formats Specification, "Image Resource Blocks". An image holds IPTC apart from the other resources.
import { ByteReader, ByteWriter, corrupt, decodeLatin1, encodeLatin1, type Metadata } from "@pixelwright/core";
import { type IptcDataSet, iptcDataSets } from "@pixelwright/pixels";

export interface Resource {
  readonly id: number;
  readonly name: string;
  readonly value: Uint8Array;
}

export type Profiles = Metadata["profiles"];

export const IPTC_ID = 0x0404;
export const LONGEST_NAME = 255;
const SIGNATURE = "8BIM";
const IPTC_MARKER = 0x1c;
const IPTC_EXTENDED_LENGTH = 0x8000;

export function parseResources(bytes: Uint8Array): Resource[] {
  const reader = new ByteReader(bytes);
  const resources: Resource[] = [];
  // Some writers pad the block with zeros.
  const end = bytes.findLastIndex((byte) => byte !== 0) + 1;
  while (bytes.length - reader.remaining < end) {
    const signature = decodeLatin1(reader.bytes(SIGNATURE.length));
    if (signature !== SIGNATURE)
      throw corrupt(`expected a resource that starts with 8BIM, found ${JSON.stringify(signature)}`);
    const id = reader.u16();
    const name = decodeLatin1(reader.bytes(reader.u8()));
    reader.bytes((name.length + 1) % 2);
    const value = reader.bytes(reader.u32());
    reader.bytes(Math.min(reader.remaining, value.length % 2));
    resources.push({ id, name, value });
  }
  return resources;
}

export function serializeResources(resources: readonly Resource[]): Uint8Array {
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

export function serializeIptc(dataSets: readonly IptcDataSet[]): Uint8Array {
  const writer = new ByteWriter();
  for (const { record, number, value } of dataSets) {
    writer.u8(IPTC_MARKER).u8(record).u8(number);
    if (value.length < IPTC_EXTENDED_LENGTH) writer.u16(value.length);
    else writer.u16(IPTC_EXTENDED_LENGTH + Uint32Array.BYTES_PER_ELEMENT).u32(value.length);
    writer.bytes(value);
  }
  return writer.toBytes();
}

export function checkIptc(bytes: Uint8Array): Uint8Array {
  if ([...iptcDataSets(bytes)].length === 0) throw corrupt("expected IPTC data sets, which start with the byte 1c");
  return bytes;
}

export function profilesOf(resources: readonly Resource[]): Profiles {
  const iptc = resources.find(({ id }) => id === IPTC_ID)?.value;
  const others = resources.filter(({ id }) => id !== IPTC_ID);
  const profiles = new Map<string, Uint8Array>();
  if (iptc) profiles.set("iptc", iptc);
  if (others.length > 0) profiles.set("8bim", serializeResources(others));
  return profiles;
}

/** The `iptc` profile takes the place of any IPTC resource. */
export function resourcesOf(profiles: Profiles): Resource[] {
  const stored = parseResources(profiles.get("8bim") ?? new Uint8Array());
  const iptc = profiles.get("iptc");
  if (!iptc) return stored;
  return [{ id: IPTC_ID, name: "", value: iptc }, ...stored.filter(({ id }) => id !== IPTC_ID)];
}
