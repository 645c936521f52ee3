import type { Context } from "@pixelwright/core";
import { linesOf, type Typesetter, withoutTabs } from "./typesetter.js";

/** Breaks lines at spaces so that none is wider than `width`, and within a word that is too long by itself. */
export async function wrapText(text: string, width: number, setter: Typesetter, context: Context): Promise<string[]> {
  const fits = async (line: string): Promise<boolean> =>
    line.length * setter.maxAdvance <= width || (await setter.set(line)).width <= width;
  const lines: string[] = [];
  for (const paragraph of linesOf(text)) {
    const characters = [...withoutTabs(paragraph).trimEnd()];
    let start = 0;
    do {
      const taking = (count: number): string => characters.slice(start, start + count).join("");
      const most = await largestThat((count) => fits(taking(count)), characters.length - start);
      const space = start + most < characters.length ? characters.slice(start, start + most + 1).lastIndexOf(" ") : -1;
      const count = space > 0 ? space : most;
      lines.push(taking(count).trimEnd());
      start += count;
      while (characters[start] === " ") start++;
      await context.pause();
    } while (start < characters.length);
  }
  return lines;
}

/** A first guess that most lines are shorter than, so that they are measured only once. */
const USUAL_COUNT = 128;

/** The largest whole number up to `most` that passes a test which only smaller ones pass; 1 when none does. */
export async function largestThat(passes: (count: number) => Promise<boolean>, most: number): Promise<number> {
  let [low, high] = [1, Math.min(most, USUAL_COUNT)];
  while (await passes(high)) {
    if (high === most) return most;
    [low, high] = [high, Math.min(most, 2 * high)];
  }
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (await passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}
