// Metadata that a file has and its image will lack.
import { type ByteSource, PixelwrightError } from "@pixelwright/core";
import { payloadsOf } from "./application.js";
import { type Header, MOST_SEGMENTS } from "./header.js";
import { Marker, readSegment } from "./markers.js";

/** Phones keep a depth map or the whole unedited photograph here, which a resized or cropped copy must not carry. */
const EXTENDED_XMP = { number: 1, signature: "http://ns.adobe.com/xmp/extension/\0" };

const isMetadata = (marker: number): boolean =>
  marker === Marker.comment || (marker >= Marker.firstApplication && marker <= Marker.lastApplication);

/** It takes a pass over the whole file, which is why the header does not include such segments. */
async function hasLateMetadata(source: ByteSource, { firstScan }: Header): Promise<boolean> {
  try {
    for (let walked = 0, offset = firstScan.end; walked < MOST_SEGMENTS; walked++) {
      const segment = await readSegment(source, offset);
      if (!segment || segment.marker === Marker.endOfImage || segment.marker === Marker.startOfImage) break;
      if (isMetadata(segment.marker)) return true;
      offset = segment.end;
    }
  } catch (error) {
    // Damage that touches the pixels is the decoder's to report.
    if (!(error instanceof PixelwrightError && ["corrupt", "truncated"].includes(error.code))) throw error;
  }
  return false;
}

/** A warning for each kind. */
export async function unreadMetadata(source: ByteSource, header: Header): Promise<string[]> {
  const warnings: string[] = [];
  if (payloadsOf(header.segments, EXTENDED_XMP).length > 0) {
    warnings.push("the extended XMP is left out; the main XMP packet is kept");
  }
  if (await hasLateMetadata(source, header)) warnings.push("comments and profiles after the first scan are left out");
  return warnings;
}
