// Photoshop File Formats Specification, "Image Resource Blocks". An image holds IPTC apart from the other resources.
import { ByteWriter, corrupt, type Metadata } from "@pixelwright/core";
import {
  encodePhotoshopResources,
  type IptcDataSet,
  iptcDataSets,
  type PhotoshopResource,
  parsePhotoshopResources,
} from "@pixelwright/pixels";

export type Profiles = Metadata["profiles"];

export const IPTC_ID = 0x0404;
export const LONGEST_NAME = 255;
const IPTC_MARKER = 0x1c;
const IPTC_EXTENDED_LENGTH = 0x8000;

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

export function profilesOf(resources: readonly PhotoshopResource[]): Profiles {
  const iptc = resources.find(({ id }) => id === IPTC_ID)?.value;
  const others = resources.filter(({ id }) => id !== IPTC_ID);
  const profiles = new Map<string, Uint8Array>();
  if (iptc) profiles.set("iptc", iptc);
  if (others.length > 0) profiles.set("8bim", encodePhotoshopResources(others));
  return profiles;
}

/** The `iptc` profile takes the place of any IPTC resource. */
export function resourcesOf(profiles: Profiles): PhotoshopResource[] {
  const stored = parsePhotoshopResources(profiles.get("8bim") ?? new Uint8Array());
  const iptc = profiles.get("iptc");
  if (!iptc) return stored;
  return [{ id: IPTC_ID, name: "", value: iptc }, ...stored.filter(({ id }) => id !== IPTC_ID)];
}
