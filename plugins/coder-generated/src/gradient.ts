import { type Color, type Context, channelCount, Image, type Layout, param, type Size } from "@pixelwright/core";
import { bandsFromRows, colorToPixel, fillWithPixel, luma } from "@pixelwright/pixels";
import { direction } from "./settings.js";

const HALF = 0.5;

const colorOf = (text: string): Color => param.color().parse(text, "the gradient");

/** `first-second`. With one colour, the other is whichever of black and white is further from it. */
function endsOf(text: string): [Color, Color] {
  const [, firstName, secondName] = /^([^-]*)-?(.*)$/s.exec(text) ?? [];
  const first = colorOf(firstName || "white");
  return [first, colorOf(secondName || (luma(first.red, first.green, first.blue) < HALF ? "white" : "black"))];
}

/** How far each position along a side is from where the gradient starts. It is 0 throughout if it does not run that way. */
function distanceAlong(length: number, forwards: boolean, backwards: boolean): (at: number) => number {
  if (forwards) return (at) => at;
  return backwards ? (at) => length - 1 - at : () => 0;
}

/** Towards a corner, the colours spread in circles from the opposite one. */
export function gradient({ width, height }: Size, text: string, context: Context): Image {
  const ends = endsOf(text);
  const layout: Layout = { model: "rgb", sample: "u16", alpha: ends.some(({ alpha }) => alpha < 1) };
  const channels = channelCount(layout);
  // A wholly transparent end has no colour to contribute, and would otherwise darken the middle.
  const [first, second] = ends.map((end, index) =>
    colorToPixel(end.alpha === 0 ? { ...ends[1 - index], alpha: 0 } : end, layout),
  );
  const towards = context.setting(direction);
  const across = distanceAlong(width, towards.endsWith("East"), towards.endsWith("West"));
  const down = distanceAlong(height, towards.startsWith("South"), towards.startsWith("North"));
  const breadth = across(0) + across(width - 1);
  const furthest = Math.hypot(breadth, down(0) + down(height - 1)) || 1;
  const shape = { width, height, layout };
  const bands = bandsFromRows(shape, () => (row, y) => {
    for (let x = 0; x <= breadth; x++) {
      const part = Math.hypot(across(x), down(y)) / furthest;
      for (let channel = 0; channel < channels; channel++) {
        row[x * channels + channel] = Math.round(first[channel] + (second[channel] - first[channel]) * part);
      }
    }
    if (breadth === 0) fillWithPixel(row, row.slice(0, channels));
  });
  return new Image({ ...shape, bands });
}
