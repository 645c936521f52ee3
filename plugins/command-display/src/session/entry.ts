import path from "node:path";
import type { ChildJobOptions, Image, ReadStep, Step } from "@pixelwright/core";

/** Something that can be shown, and how to read it. */
export interface Entry {
  readonly name: string;
  /** The file, when it is exactly one. */
  readonly path?: string | undefined;
  readonly steps: readonly Step[];
  readonly job?: Pick<ChildJobOptions, "inputs" | "deny">;
}

export function readsIn(steps: readonly Step[]): ReadStep[] {
  return steps.flatMap((step) => {
    if (step.step === "group") return readsIn(step.steps);
    return step.step === "read" ? [step] : [];
  });
}

function describe({ from, format }: ReadStep): Pick<Entry, "name" | "path"> {
  if ("path" in from) return { name: path.basename(from.path), path: path.resolve(from.path) };
  return { name: "text" in from ? `${format?.toLowerCase()}:${from.text}` : "Standard input" };
}

/** A function for each read, which gives `steps` as they would be with no other file. */
function isolate(steps: readonly Step[]): (() => Step[])[] {
  const shared = steps.filter(({ step }) => step !== "read" && step !== "group");
  let sharedBefore = 0;
  return steps.flatMap((step) => {
    const at = sharedBefore;
    if (step.step === "read") return [() => shared.toSpliced(at, 0, step)];
    if (step.step === "group") {
      return isolate(step.steps).map((inner) => () => shared.toSpliced(at, 0, { step: "group", steps: inner() }));
    }
    sharedBefore++;
    return [];
  });
}

/** An entry for each file of a command line, with the options that reach it. */
export function entriesOf(steps: readonly Step[]): Entry[] {
  return isolate(steps).map((stepsOfOne) => {
    const own = stepsOfOne();
    return { ...describe(readsIn(own)[0]), steps: own };
  });
}

/** All the files of a command line as the frames of one entry. */
export function sequenceOf(steps: readonly Step[]): Entry {
  const [first, ...others] = readsIn(steps).map(describe);
  return others.length === 0 ? { ...first, steps } : { name: `${first.name} and ${others.length} more`, steps };
}

export function entryOfFile(file: string): Entry {
  const read: ReadStep = { step: "read", from: { path: file } };
  return { ...describe(read), steps: [read] };
}

export function entryOfImages(images: readonly Image[]): Entry {
  const name = path.basename(images[0].metadata.origin?.name ?? "Image");
  return { name, steps: [{ step: "read", from: { slot: "images" } }], job: { inputs: { images } } };
}
