// Metadata that a file has and its image will lack.
import { payloadsOf } from "./application.js";
import type { Header } from "./header.js";
import { Marker } from "./markers.js";

type Warn = (message: string) => void;

/** Phones keep a depth map or the whole unedited photograph here, which a resized or cropped copy must not carry. */
const EXTENDED_XMP = { number: 1, signature: "http://ns.adobe.com/xmp/extension/\0" };

export function warnOfExtendedXmp({ segments }: Header, warn: Warn): void {
  if (payloadsOf(segments, EXTENDED_XMP).length > 0) warn("the extended XMP is left out; the main XMP packet is kept");
}

/** For a marker after the first scan. The header does not include such segments, because it would take a whole pass. */
export function warnIfMetadata(marker: number, warn: Warn): void {
  const isApplication = marker >= Marker.firstApplication && marker <= Marker.lastApplication;
  if (isApplication || marker === Marker.comment) warn("comments and profiles after the first scan are left out");
}
