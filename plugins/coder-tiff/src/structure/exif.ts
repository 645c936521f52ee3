// Elsewhere EXIF is a small TIFF file of its own, but here its tags are among the page's.
import { ByteSource, concatBytes, corrupt } from "@pixelwright/core";
import { type Directory, readDirectory, readHeader } from "./directory.js";
import type { Field } from "./fields.js";
import { serializeDirectory, serializeHeader } from "./serialize.js";
import { TAG, TEXT_TAGS } from "./tags.js";

const POINTERS: readonly number[] = [TAG.exifDirectory, TAG.gpsDirectory];
const DESCRIPTIVE = Object.values(TEXT_TAGS);

/** Copies fields and the directories that they point to. Only `pointers` are followed, so there are no cycles. */
async function copyFields(
  directory: Directory,
  tags: readonly number[],
  pointers: readonly number[],
): Promise<Field[]> {
  const fields: Field[] = [];
  let room = directory.file.source.size;
  for (const tag of tags.filter((candidate) => directory.has(candidate))) {
    if (pointers.includes(tag)) {
      const inner = await readDirectory(directory.file, await directory.integer(tag));
      const innerPointers = tag === TAG.exifDirectory ? [TAG.interoperabilityDirectory] : [];
      fields.push({ tag, fields: await copyFields(inner, inner.tags, innerPointers) });
      continue;
    }
    const field = await directory.field(tag);
    room -= field?.bytes.length ?? 0;
    if (room < 0) throw corrupt("its tags hold more than the whole file does");
    if (field) fields.push(field);
  }
  return fields;
}

export async function exifProfileOf(page: Directory): Promise<Uint8Array | undefined> {
  if (!POINTERS.some((tag) => page.has(tag))) return undefined;
  const fields = await copyFields(page, [...DESCRIPTIVE, TAG.orientation, ...POINTERS], POINTERS);
  const flavor = { order: page.file.order, big: false };
  const header = serializeHeader(flavor);
  return concatBytes([header, serializeDirectory(fields, header.length, 0, flavor)]);
}

/** The fields that describe the photograph. Those about how its pixels were stored are left behind. */
export async function fieldsOfExifProfile(profile: Uint8Array): Promise<Field[]> {
  const file = await readHeader(ByteSource.of("EXIF", profile));
  return copyFields(await readDirectory(file, file.firstDirectory), [...DESCRIPTIVE, ...POINTERS], POINTERS);
}
