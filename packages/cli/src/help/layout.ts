const TERM_WIDTH = 26;
const MARGIN = "  ";
const DEFAULT_COLUMNS = 100;
const NARROWEST_TEXT = 30;

export type Row = readonly [term: string, text: string];

/** Terms on the left and their wrapped texts on the right, within the width that COLUMNS gives. */
export function twoColumns(rows: readonly Row[], { COLUMNS }: Readonly<Record<string, string | undefined>>): string {
  const indent = " ".repeat(MARGIN.length + TERM_WIDTH);
  const width = Math.max(NARROWEST_TEXT, (Number.parseInt(COLUMNS ?? "", 10) || DEFAULT_COLUMNS) - indent.length);
  const line = new RegExp(String.raw`\S.{0,${width - 1}}(?=\s|$)|\S+`, "g");
  const laidOut = rows.map(([term, text]) => {
    const start = term.length < TERM_WIDTH ? term.padEnd(TERM_WIDTH) : `${term}\n${indent}`;
    return `${MARGIN}${start}${(text.match(line) ?? []).join(`\n${indent}`)}\n`;
  });
  return laidOut.join("");
}
