// "Image Resources Section": the profiles and the resolution.
import { ByteReader, ByteWriter, type Metadata, type Resolution } from "@pixelwright/core";
import {
  CENTIMETERS_PER_INCH,
  encodePhotoshopResources,
  type PhotoshopResource,
  parsePhotoshopResources,
} from "@pixelwright/pixels";

const PROFILE_IDS = { iptc: 1028, icc: 1039, exif: 1058, xmp: 1060 };
const ID = { resolution: 1005, channelNames: 1006, transparentIndex: 1047, versionInfo: 1057 };
/** These describe the layers, channels and pixels of one file, and would be false of any other. */
const STRUCTURE_IDS = [1006, 1007, 1024, 1026, 1033, 1036, 1045, 1046, 1047, 1053, 1057, 1065, 1069, 1072, 1077];
const HELD_ELSEWHERE = [...Object.values(PROFILE_IDS), ID.resolution, ...STRUCTURE_IDS];
const FIXED_POINT = 0x10000;
const UNIT = { inch: 1, centimeter: 2 };

type Resources = readonly PhotoshopResource[];

const find = (resources: Resources, wanted: number): Uint8Array | undefined =>
  resources.find(({ id }) => id === wanted)?.value;

export const namesExtraChannels = (resources: Resources): boolean => Boolean(find(resources, ID.channelNames)?.length);

/** Photoshop's own files do. */
export const namesItsWriter = (resources: Resources): boolean => find(resources, ID.versionInfo) !== undefined;

export function transparentIndex(resources: Resources): number | undefined {
  const value = find(resources, ID.transparentIndex);
  return value && new ByteReader(value).u16();
}

export function metadataOf(resources: Resources): Partial<Metadata> {
  const profiles = new Map<string, Uint8Array>();
  for (const [name, id] of Object.entries(PROFILE_IDS)) {
    const value = find(resources, id);
    if (value?.length) profiles.set(name, value);
  }
  const others = resources.filter(({ id }) => !HELD_ELSEWHERE.includes(id));
  if (others.length > 0) profiles.set("8bim", encodePhotoshopResources(others));
  const resolution = find(resources, ID.resolution);
  return { profiles, resolution: resolution && parseResolution(resolution) };
}

export function encodeResources({ profiles, resolution }: Metadata): Uint8Array {
  const stored = parsePhotoshopResources(profiles.get("8bim") ?? new Uint8Array());
  const resources = stored.filter(({ id }) => !HELD_ELSEWHERE.includes(id));
  if (resolution) resources.push({ id: ID.resolution, name: "", value: encodeResolution(resolution) });
  for (const [name, id] of Object.entries(PROFILE_IDS)) {
    const value = profiles.get(name);
    if (value) resources.push({ id, name: "", value });
  }
  return encodePhotoshopResources(resources);
}

/** The numbers are always pixels per inch. The unit only says how they are shown. */
function parseResolution(bytes: Uint8Array): Resolution {
  const reader = new ByteReader(bytes);
  const [x, shownUnit, , y] = [reader.u32(), reader.u16(), reader.u16(), reader.u32()];
  const isMetric = shownUnit === UNIT.centimeter;
  const scale = FIXED_POINT * (isMetric ? CENTIMETERS_PER_INCH : 1);
  return { x: x / scale, y: y / scale, unit: isMetric ? "centimeter" : "inch" };
}

function encodeResolution({ x, y, unit }: Resolution): Uint8Array {
  const isMetric = unit === "centimeter";
  const scale = FIXED_POINT * (isMetric ? CENTIMETERS_PER_INCH : 1);
  const shownUnit = isMetric ? UNIT.centimeter : UNIT.inch;
  const writer = new ByteWriter();
  for (const density of [x, y]) {
    writer
      .u32(Math.round(density * scale))
      .u16(shownUnit)
      .u16(shownUnit);
  }
  return writer.toBytes();
}
