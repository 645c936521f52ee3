// From stored values to brightness (PS3.3, C.11): the modality's rescaling, and then the window of interest.
import { rangeOfValues } from "@pixelwright/pixels";
import type { DataSet } from "dicom-parser";
import type { Values } from "./cells.js";
import type { Description } from "./data-set.js";
import { firstItem, tableInSequence } from "./tables.js";

type Curve = (value: number) => number;

const TAG = {
  center: "x00281050",
  width: "x00281051",
  intercept: "x00281052",
  slope: "x00281053",
  windowShape: "x00281056",
  modalityTables: "x00283000",
  interestTables: "x00283010",
  frameWindow: "x00289132",
  frameRescaling: "x00289145",
  sharedGroups: "x52009229",
  frameGroups: "x52009230",
};
const BYTE_BITS = 8;
const MIDDLE = 0.5;
const SIGMOID_STEEPNESS = 4;

/** The result runs from 0 to 1, and may overshoot. */
export function brightnessCurve(description: Description, frame: number, values: Values): Curve {
  const rescale = modalityCurve(holderOf(description, frame, TAG.frameRescaling), description);
  const window = interestCurve(holderOf(description, frame, TAG.frameWindow), description);
  const shown: Curve = window ? (value) => window(rescale(value)) : wholeRange(description, values, rescale);
  return description.photometric === "MONOCHROME1" ? (value) => 1 - shown(value) : shown;
}

/** Enhanced images keep these attributes in groups, for one frame or for all. */
function holderOf({ dataSet }: Description, frame: number, group: string): DataSet {
  const own = dataSet.elements[TAG.frameGroups]?.items?.[frame]?.dataSet;
  return firstItem(own, group) ?? firstItem(firstItem(dataSet, TAG.sharedGroups), group) ?? dataSet;
}

function modalityCurve(holder: DataSet, description: Description): Curve {
  const table = tableInSequence(holder, TAG.modalityTables, description);
  const [slope, intercept] = [holder.floatString(TAG.slope) || 1, holder.floatString(TAG.intercept) || 0];
  return table?.lookUp ?? ((value) => value * slope + intercept);
}

function interestCurve(holder: DataSet, description: Description): Curve | undefined {
  const [center, width] = [holder.floatString(TAG.center), holder.floatString(TAG.width)];
  if (center === undefined || Number.isNaN(center) || !width || width < 0) {
    const table = tableInSequence(holder, TAG.interestTables, description);
    return table && ((value) => table.lookUp(value) / table.largest);
  }
  const shape = holder.string(TAG.windowShape);
  if (shape === "SIGMOID") return (value) => 1 / (1 + Math.exp((-SIGMOID_STEEPNESS * (value - center)) / width));
  if (shape === "LINEAR_EXACT" || width <= 1) return (value) => (value - center) / width + MIDDLE;
  return (value) => (value - (center - MIDDLE)) / (width - 1) + MIDDLE;
}

/** With no window, bytes are shown as they are. Deeper values use little of their range, so they are stretched. */
function wholeRange({ bitsStored, signed }: Description, values: Values, rescale: Curve): Curve {
  if (bitsStored <= BYTE_BITS && !signed) return (value) => value / (2 ** bitsStored - 1);
  const { low, high } = rangeOfValues(Float64Array.from(values).map(rescale));
  return (value) => (rescale(value) - low) / (high - low || 1);
}
