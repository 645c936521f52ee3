const RIGHT_TO_LEFT = String.raw`[[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]--\p{N}]`;
const LEFT_TO_RIGHT = String.raw`[[\p{L}\p{N}]--${RIGHT_TO_LEFT}]`;
/** From one letter of a direction to the last that follows it with none of the other direction between. */
const runOf = (own: string, other: string): RegExp =>
  new RegExp(String.raw`(${own}(?:[^${other}]*${own})?\p{M}*)`, "v");

const RIGHT_TO_LEFT_RUN = runOf(RIGHT_TO_LEFT, LEFT_TO_RIGHT);
const LEFT_TO_RIGHT_RUN = runOf(LEFT_TO_RIGHT, RIGHT_TO_LEFT);
const STARTS_RIGHT_TO_LEFT = new RegExp(String.raw`^\P{L}*${RIGHT_TO_LEFT}`, "v");

export interface Run {
  readonly text: string;
  readonly direction: "ltr" | "rtl";
}

/**
 * Cuts a line where its direction changes, and orders the pieces from left to right. This is the one level of the
 * Unicode bidirectional algorithm that keeps a number or a foreign word readable in a line of the other direction.
 */
export function runsOf(line: string): Run[] {
  const isRightToLeft = STARTS_RIGHT_TO_LEFT.test(line);
  const directions = isRightToLeft ? (["rtl", "ltr"] as const) : (["ltr", "rtl"] as const);
  const pieces = line.split(isRightToLeft ? LEFT_TO_RIGHT_RUN : RIGHT_TO_LEFT_RUN);
  const runs = pieces.map((text, at) => ({ text, direction: directions[at % 2] })).filter(({ text }) => text !== "");
  return isRightToLeft ? runs.reverse() : runs;
}
