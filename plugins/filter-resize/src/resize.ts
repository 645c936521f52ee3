import { type Context, defineOperation, type Image, type Size } from "@pixelwright/core";
import { FILTERS, type FilterName } from "./filters.js";
import { resampleTo } from "./resampler/resample.js";
import { filterTaps } from "./resampler/taps.js";
import { filter, support } from "./settings.js";
import { sameSize, sizeFor, sizeParameter } from "./size.js";

export interface Filtering {
  readonly filter: FilterName | undefined;
  readonly support: number;
}

/** A decoder's own shrinking is a rough filter, which stops showing once it leaves a third more along each side. */
export const USUAL_MARGIN = 4 / 3;
/** Point must see the original pixels, and Box is jagged unless it spans several. */
const MARGINS: Partial<Record<FilterName, number>> = { Point: 0, Box: 4 };

export const filteringParameters = { filter: filter.parameter, support: support.parameter };

export const resize = defineOperation({
  summary: "Change the image's size, with a filter.",
  parameters: { geometry: sizeParameter, ...filteringParameters },
  primary: "geometry",
  option: ["-resize <geometry>", "-geometry <geometry>"],
  apply: (image, values, context) => resizeTo(image, sizeFor(image, values.geometry, "-resize"), values, context),
});

export function resizeTo(image: Image, size: Size, filtering: Filtering, context: Context): Image {
  if (sameSize(image, size) && filtering.support === 1) return image;
  const name = filtering.filter ?? defaultFilter(image, size);
  const method = { taps: filterTaps(FILTERS[name], filtering.support), margin: MARGINS[name] ?? USUAL_MARGIN };
  return resampleTo(image, size, method, context);
}

/** Mitchell rings less on hard edges. GraphicsMagick uses it for palettes, among which it counts grey and animations. */
function defaultFilter({ layout, width, height, metadata }: Image, size: Size): FilterName {
  const enlarges = size.width * size.height > width * height;
  const countsAsPalette = layout.model === "palette" || layout.model === "gray" || metadata.dispose !== undefined;
  return enlarges || layout.alpha || countsAsPalette ? "Mitchell" : "Lanczos";
}
