import { samplesOf } from "../../memory.js";
import { MARKER_PREFIX } from "../../syntax/markers.js";
import type { Unstuffer } from "../coded-data.js";

/** It stops at the first 0xFF, whatever follows that. */
export const unstuff: Unstuffer = (source, count, target) => {
  const bytes = source.region.view.subarray(source.start, source.start + count);
  const found = bytes.indexOf(MARKER_PREFIX);
  const plain = found < 0 ? count : found;
  samplesOf(target).set(bytes.subarray(0, plain));
  return { read: plain, written: plain };
};
