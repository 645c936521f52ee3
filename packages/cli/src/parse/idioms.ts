// GraphicsMagick reads a whole run of options before it acts on any. Scripts rely on what follows from that, though its
// manual promises the order given: `-flatten -background white` is as common as `-background white -flatten`.
import type { Argument } from "@pixelwright/core";

interface LateSetting {
  readonly settings: readonly string[];
  /** The operations that the settings reach back to. */
  readonly operations: readonly string[];
  /** Whether they do so only before the first file, which is where `mogrify` has all its options. */
  readonly onlyLeading?: boolean;
}

const GRAY_SPACE = /^(gr[ae]y|rec\d+luma)$/i;
const APPENDING = ["-append", "+append"];
const LATE_SETTINGS: readonly LateSetting[] = [
  { settings: ["-background"], operations: ["-extent", "-rotate", "-shear", "-wave"], onlyLeading: true },
  { settings: ["-bordercolor"], operations: ["-border"], onlyLeading: true },
  { settings: ["-mattecolor"], operations: ["-frame"], onlyLeading: true },
  { settings: ["-dither", "+dither"], operations: ["-monochrome"], onlyLeading: true },
  { settings: ["-background"], operations: [...APPENDING, "-flatten", "-mosaic"] },
  { settings: ["-font"], operations: ["-draw"] },
  { settings: ["-pointsize"], operations: ["-draw"] },
  { settings: ["-antialias", "+antialias"], operations: ["-draw"] },
];

const isFile = ({ kind }: Argument): boolean => kind === "file";
const isOneOf =
  (flags: readonly string[]) =>
  (argument: Argument): boolean =>
    argument.kind === "option" && flags.includes(argument.flag);

/** The arguments, rearranged so that doing them in order gives what GraphicsMagick gives. */
export const withIdioms = (parsed: readonly Argument[]): readonly Argument[] =>
  LATE_SETTINGS.reduce(withSettingInTime, withLeadingAppendLast(withTwoGraysAsMonochrome(parsed)));

/** `-colorspace Gray -colors 2` asks for black and white, and not for the two best greys. */
function withTwoGraysAsMonochrome(parsed: readonly Argument[]): readonly Argument[] {
  let isGray = false;
  return parsed.map((argument) => {
    if (argument.kind !== "option") return argument;
    const values = argument.steps.find((step) => step.step === "operate")?.arguments;
    if (argument.flag.slice(1) === "colorspace") isGray = GRAY_SPACE.test(String(values?.space));
    if (!isGray || argument.flag !== "-colors" || Number(values?.count) !== 2) return argument;
    return { ...argument, flag: "-monochrome", steps: [{ step: "operate", name: "monochrome", arguments: {} }] };
  });
}

/** `+append -resize x400 a b` gives the pictures one height, and then joins them. */
function withLeadingAppendLast(parsed: readonly Argument[]): readonly Argument[] {
  const firstFile = parsed.findIndex(isFile);
  const append = parsed.findIndex(isOneOf(APPENDING));
  if (append < 0 || append > firstFile) return parsed;
  return moved(parsed, append, firstFile - 1);
}

/** Moves a setting's first use ahead of the operations before it, unless a later operation is there to take it. */
function withSettingInTime(parsed: readonly Argument[], late: LateSetting): readonly Argument[] {
  const setting = parsed.findIndex(isOneOf(late.settings));
  if (setting < 0) return parsed;
  const runStart = parsed.slice(0, setting).findLastIndex(isFile) + 1;
  if (late.onlyLeading && runStart > 0) return parsed;
  const uses = isOneOf(late.operations);
  const earlier = parsed.slice(runStart, setting).findIndex(uses);
  const next = parsed.slice(setting).find((argument) => isFile(argument) || uses(argument));
  if (earlier < 0 || (next && uses(next))) return parsed;
  return moved(parsed, setting, runStart + earlier);
}

function moved(parsed: readonly Argument[], from: number, to: number): Argument[] {
  return parsed.toSpliced(from, 1).toSpliced(to, 0, parsed[from]);
}
