// Programs parse this text, so its layout is GraphicsMagick's to the last space.
import { SAMPLE_MAX } from "@pixelwright/core";
import { type Difference, METRICS, type Metric } from "./metrics.js";

const RATIO_HEADING = ["           PSNR", "          ======"];
const ERROR_HEADING = ["           Normalized    Absolute", "          ============  =========="];
const COLUMNS = { name: 8, ratio: 6, absolute: 11 };
const DECIMALS = { ratio: 2, normalized: 10, absolute: 1 };

function ratioColumn(value: number): string {
  return (Number.isFinite(value) ? value.toFixed(DECIMALS.ratio) : "inf").padEnd(COLUMNS.ratio);
}

function errorColumns(value: number): string {
  const absolute = (value * SAMPLE_MAX.u16).toFixed(DECIMALS.absolute);
  return value.toFixed(DECIMALS.normalized) + absolute.padStart(COLUMNS.absolute);
}

export function report(metric: Metric, { channels, total }: Difference): string {
  const [heading, columns] = metric === "PSNR" ? [RATIO_HEADING, ratioColumn] : [ERROR_HEADING, errorColumns];
  const rows = [...channels, { name: "Total", value: total }].map(
    ({ name, value }) => `${name.padStart(COLUMNS.name)}: ${columns(value)}`,
  );
  return [`Image Difference (${METRICS[metric].title}):`, ...heading, ...rows, ""].join("\n");
}
