// A copy or a download that stopped may leave zeros in a file of the right length, and libheif decodes them as data.
import { type Context, decodeLatin1 } from "@pixelwright/core";
import type { Library } from "./libheif.js";

/** An HEVC unit never holds three zeros in a row (H.265 7.4.2), but an encoder may leave a few after one. */
const ZEROS_OF_DAMAGE = 16;
const TYPE_BYTES = 4;

function typeName(code: number): string {
  const bytes = new Uint8Array(TYPE_BYTES);
  new DataView(bytes.buffer).setUint32(0, code);
  return decodeLatin1(bytes);
}

function referencesFrom(library: Library, id: number, wanted: string): number[] {
  const found: number[][] = [];
  for (let index = 0; ; index++) {
    let count = 0;
    const [type, list] = library.words(2, (to) => {
      count = library.call("context_get_item_references", library.file, id, index, to, to + TYPE_BYTES);
    });
    if (count === 0) return found.flat();
    if (typeName(type) === wanted) found.push(library.wordsAt(list, count));
  }
}

/** The items from which a picture is made. A damaged thumbnail or gain map does it no harm. */
function partsOf(library: Library, handle: number): Set<number> {
  const picture = library.call("image_handle_get_item_id", handle);
  const parts = new Set([picture]);
  if (library.call("image_handle_has_alpha_channel", handle)) {
    const count = library.call("context_get_number_of_items", library.file);
    const ids = library.words(count, (to) => library.call("context_get_list_of_item_IDs", library.file, to, count));
    for (const id of ids) if (referencesFrom(library, id, "auxl").includes(picture)) parts.add(id);
  }
  // The loop also visits what it adds.
  for (const id of parts) for (const source of referencesFrom(library, id, "dimg")) parts.add(source);
  return parts;
}

function hasRunOfZeros(bytes: Uint8Array): boolean {
  let run = 0;
  for (let at = 0; at < bytes.length && run < ZEROS_OF_DAMAGE; at++) run = bytes[at] === 0 ? run + 1 : 0;
  return run === ZEROS_OF_DAMAGE;
}

function isZeroed(library: Library, id: number): boolean {
  if (typeName(library.call("item_get_item_type", library.file, id)) !== "hvc1") return false;
  const [data, length] = library.words(2, (to) =>
    library.attempt("item_get_item_data", library.file, id, 0, to, to + TYPE_BYTES),
  );
  return hasRunOfZeros(library.view(data, length));
}

export function checkCodedData(library: Library, handle: number, name: string, context: Context): void {
  if ([...partsOf(library, handle)].some((id) => isZeroed(library, id))) {
    context.warn(`${name}: some of the coded data is zeros, so a part of the picture may be wrong`);
  }
}
