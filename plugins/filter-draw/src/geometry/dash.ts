import type { Budget } from "../limits.js";
import { between, type Contour } from "./path.js";

/** The pieces of a contour that are inked. `pattern` gives the lengths of dashes and gaps in turn; their sum is not 0. */
export function dashesOf(contour: Contour, pattern: readonly number[], offset: number, budget: Budget): Contour[] {
  const lengths = pattern.length % 2 === 0 ? pattern : [...pattern, ...pattern];
  const period = lengths.reduce((sum, length) => sum + length);
  const points = contour.closed ? [...contour.points, contour.points[0]] : contour.points;
  budget.spend(lengths.length);

  let index = 0;
  let remaining = lengths[0] - (((offset % period) + period) % period);
  while (remaining < 0) remaining += lengths[++index % lengths.length];
  const isInked = (): boolean => index % 2 === 0;

  const dashes: Contour[] = isInked() ? [{ points: [points[0]], closed: false }] : [];
  for (let at = 1; at < points.length; at++) {
    const [from, to] = [points[at - 1], points[at]];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    budget.spend((length / period) * lengths.length);
    for (; remaining < length; remaining += lengths[++index % lengths.length]) {
      const point = between(from, to, remaining / length);
      if (isInked()) dashes[dashes.length - 1].points.push(point);
      else dashes.push({ points: [point], closed: false });
    }
    remaining -= length;
    if (isInked()) dashes[dashes.length - 1].points.push(to);
  }
  return dashes;
}
