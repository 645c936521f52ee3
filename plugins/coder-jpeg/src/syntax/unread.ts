// Metadata that a file has and its image will lack.
import { Marker } from "./markers.js";

type Warn = (message: string) => void;

/** For a marker after the first scan. The header does not include such segments, because it would take a whole pass. */
export function warnIfMetadata(marker: number, warn: Warn): void {
  const isApplication = marker >= Marker.firstApplication && marker <= Marker.lastApplication;
  if (isApplication || marker === Marker.comment) warn("comments and profiles after the first scan are left out");
}
