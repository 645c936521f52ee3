import { blame, corrupt, truncated } from "../errors.js";
import { type BandSource, Image, type Reducer } from "../image/image.js";
import { type Samples, sampleTypeOf } from "../image/layout.js";
import type { Context } from "./context.js";

interface Subject {
  /** What progress reports call the work. */
  readonly task: string;
  /** The file that is to blame for errors, when the image comes from a coder. */
  readonly file?: string;
}

/** Holds a plugin's image to the limits and to its own header, and lets its work be aborted between bands. */
export function supervise(image: Image, subject: Subject, context: Context): Image {
  context.limits.checkSize(image.width, image.height);
  const reduce: Reducer = (factor) => {
    const reduction = image.reduce?.(factor);
    return reduction && { ...reduction, image: supervise(reduction.image, subject, context) };
  };
  const bands: BandSource = () => checkedBands(image, subject, context);
  const derivation = image.derivation && { ...image.derivation, bands };
  return new Image({ ...image, bands, derivation, reduce: image.reduce && reduce });
}

async function* checkedBands(image: Image, { task, file }: Subject, context: Context): AsyncGenerator<Samples> {
  let rows = 0;
  try {
    for await (const band of image.bands()) {
      rows += band.length / image.rowLength;
      if (!Number.isInteger(rows) || rows > image.height || sampleTypeOf(band) !== image.layout.sample) {
        throw corrupt(
          `${task} gave rows that do not fit its ${image.width}x${image.height} ${image.layout.sample} image`,
        );
      }
      context.progress(task, rows, image.height);
      await context.pause();
      if (band.length > 0) yield band;
    }
    if (rows < image.height) throw truncated(`the image is cut short: expected ${image.height} rows, found ${rows}`);
  } catch (error) {
    throw file === undefined ? error : blame(file, error, "corrupt");
  }
}
