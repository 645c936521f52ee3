import { type ByteSource, hasSignature, unsupported } from "@pixelwright/core";
import type { Directory } from "../structure/directory.js";
import { SUBFILE, TAG } from "../structure/tags.js";

const DNG_VERSION = 50_706;
const CAMERA_MAKE = 271;
const SUB_DIRECTORIES = 330;
const CANON = { mark: "CR\x02\0", at: 8 };

/** A camera's raw file is built on TIFF, but its first page is only a preview, which must not pass for the photograph. */
export async function refuseCameraRaw(first: Directory, source: ByteSource): Promise<void> {
  const isCanon = first.has(CAMERA_MAKE) && hasSignature(await source.peek(CANON.at, CANON.mark.length), CANON.mark);
  const hidesItsPicture =
    first.has(CAMERA_MAKE) &&
    first.has(SUB_DIRECTORIES) &&
    (await first.number(TAG.newSubfileType)) === SUBFILE.reduced;
  if (first.has(DNG_VERSION) || isCanon || hidesItsPicture) {
    throw unsupported("this is a camera's raw file, such as DNG, NEF or CR2; develop it with a raw converter first");
  }
}
