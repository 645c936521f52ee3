// A JPEG XL file is a bare codestream, or boxes that hold one beside its metadata (ISO/IEC 18181-2).
import { brotliDecompressSync } from "node:zlib";
import { type Box, findBox, makeBox, readBoxes } from "@pixelwright/compress";
import { concatBytes, corrupt, decodeLatin1, encodeLatin1, hasSignature, messageOf } from "@pixelwright/core";
import { exifInBlock } from "@pixelwright/pixels";

export interface Contents {
  readonly codestream: Uint8Array;
  readonly profiles: ReadonlyMap<string, Uint8Array>;
}

export const CODESTREAM_SIGNATURE = "\xff\x0a";
const FIELD_BYTES = 4;
const LONGEST_PROFILE = 16 * 1024 * 1024;

/** The body of a box, which may be stored inside one that compresses it with Brotli. */
function metadataBox(boxes: readonly Box[], type: string): Uint8Array | undefined {
  const packed = boxes.find((box) => box.type === "brob" && decodeLatin1(box.body.subarray(0, FIELD_BYTES)) === type);
  if (!packed) return findBox(boxes, type);
  try {
    return new Uint8Array(
      brotliDecompressSync(packed.body.subarray(FIELD_BYTES), { maxOutputLength: LONGEST_PROFILE }),
    );
  } catch (error) {
    throw corrupt(`the compressed box "${type}" cannot be read: ${messageOf(error)}`);
  }
}

export function unwrap(file: Uint8Array): Contents {
  const profiles = new Map<string, Uint8Array>();
  if (hasSignature(file, CODESTREAM_SIGNATURE)) return { codestream: file, profiles };
  if (!hasSignature(file, "JXL ", FIELD_BYTES)) throw corrupt("expected the signature of a JPEG XL file");
  const boxes = [...readBoxes(file)];
  const [exif, xmp] = [metadataBox(boxes, "Exif"), metadataBox(boxes, "xml ")];
  if (exif) profiles.set("exif", exifInBlock(exif));
  if (xmp) profiles.set("xmp", xmp);
  // Each part of a divided codestream starts with its number.
  const parts = boxes.filter(({ type }) => type === "jxlp").map(({ body }) => body.subarray(FIELD_BYTES));
  return { codestream: findBox(boxes, "jxlc") ?? concatBytes(parts), profiles };
}

export function wrap({ codestream, profiles }: Contents): Uint8Array {
  const [exif, xmp] = [profiles.get("exif"), profiles.get("xmp")];
  if (!exif && !xmp) return codestream;
  return concatBytes([
    makeBox("JXL ", encodeLatin1("\r\n\x87\n")),
    makeBox("ftyp", encodeLatin1("jxl \0\0\0\0jxl ")),
    ...(exif ? [makeBox("Exif", new Uint8Array(FIELD_BYTES), exif)] : []),
    ...(xmp ? [makeBox("xml ", xmp)] : []),
    makeBox("jxlc", codestream),
  ]);
}
