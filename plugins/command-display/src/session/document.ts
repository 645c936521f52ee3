import { type ChildJobOptions, type Context, type Image, type Step, usage } from "@pixelwright/core";
import type { Edit, Place } from "../page/protocol.js";
import type { Entry } from "./entry.js";
import type { Frame } from "./frame.js";
import { develop, imagesOf, type Picture, type Revision } from "./revision.js";

/** Starts a revision with an id that no other has. */
export type Revise = (make: (context: Context) => Promise<Image[]>, options?: ChildJobOptions) => Revision;

interface Change {
  readonly edit: Edit;
  readonly picture: Picture;
}

/** The steps that make the stored frames look as they are meant to: upright, and each of an animation whole. */
export function presentingSteps(images: readonly Image[], { registry }: Context): Step[] {
  const needs = {
    coalesce: images.length > 1 && images.some(({ metadata }) => metadata.dispose ?? isAnimatedLayer(metadata)),
    autoOrient: images.some(({ metadata }) => (metadata.orientation ?? 1) !== 1),
  };
  return Object.entries(needs)
    .filter(([name, isNeeded]) => isNeeded && registry.operation(name))
    .map(([name]) => ({ step: "operate", name }));
}

function isAnimatedLayer({ delay, page, origin }: Image["metadata"]): boolean {
  return delay !== undefined && page !== undefined && (origin?.frame ?? 0) > 0;
}

/** An open entry and its history. The pictures of every step are kept, so undoing and redoing compute nothing. */
export class Document {
  readonly entry: Entry;
  readonly #revise: Revise;
  readonly #sourceSteps: readonly Step[];
  readonly #original: Picture;
  readonly #changes: Change[] = [];
  #position = 0;
  #saved: Picture;
  #trial: { readonly edit: Edit; readonly revision: Revision; picture?: Picture } | undefined;

  private constructor(entry: Entry, sourceSteps: readonly Step[], original: Picture, revise: Revise) {
    this.entry = entry;
    this.#sourceSteps = sourceSteps;
    this.#original = original;
    this.#saved = original;
    this.#revise = revise;
  }

  static async open(entry: Entry, revise: Revise): Promise<Document> {
    let presenting: Step[] = [];
    const revision = revise(async (context) => {
      const images = await context.run(entry.steps);
      presenting = presentingSteps(images, context);
      return context.run(presenting, images);
    }, entry.job);
    const original = await develop(revision, 0);
    return new Document(entry, [{ step: "group", steps: entry.steps }, ...presenting], original, revise);
  }

  get id(): number {
    return this.#original.revision.id;
  }

  get picture(): Picture {
    return this.#changes[this.#position - 1]?.picture ?? this.#original;
  }

  get position(): number {
    return this.#position;
  }

  get history(): string[] {
    return this.#changes.map(({ edit }) => edit.label);
  }

  get isUnsaved(): boolean {
    return this.picture !== this.#saved;
  }

  /** The steps from the file to the picture on show. Each list has settings of its own. */
  get stages(): (readonly Step[])[] {
    return [this.#sourceSteps, ...this.#changes.slice(0, this.#position).map(({ edit }) => edit.steps)];
  }

  /** The settings that the command line left in force, such as a quality to write with. */
  get settings(): Step[] {
    return this.entry.steps.filter(({ step }) => step === "set" || step === "unset");
  }

  frame({ revision, frame }: Place): Frame {
    const pictures = [this.#original, this.#trial?.picture, ...this.#changes.map(({ picture }) => picture)];
    const found = pictures.find((picture) => picture?.revision.id === revision)?.frames[frame];
    if (!found) throw usage("that picture is no longer open");
    return found;
  }

  /** Computes an edit without recording it. It resolves to nothing when another has taken its place. */
  async try(edit: Edit, shown: number, options: ChildJobOptions): Promise<Picture | undefined> {
    this.dropTrial();
    const images = imagesOf(this.picture);
    const revision = this.#revise((context) => context.run(edit.steps, images), options);
    this.#trial = { edit, revision };
    const trial = this.#trial;
    try {
      trial.picture = await develop(revision, shown);
    } catch (error) {
      if (this.#trial === trial) throw error;
    }
    return this.#trial === trial ? trial.picture : undefined;
  }

  dropTrial(): void {
    void this.#trial?.revision.release();
    this.#trial = undefined;
  }

  /** Records an edit, in place of any that were undone. Its preview, if it had one, is not computed again. */
  async apply(edit: Edit, shown: number, options: ChildJobOptions): Promise<void> {
    const isTried = JSON.stringify(this.#trial?.edit) === JSON.stringify(edit);
    const picture = (isTried && this.#trial?.picture) || (await this.try(edit, shown, options));
    if (!picture) throw usage(`${edit.label} was cancelled`);
    this.#trial = undefined;
    for (const undone of this.#changes.splice(this.#position++, Infinity, { edit, picture })) {
      await undone.picture.revision.release();
    }
  }

  travel(position: number): void {
    if (!Number.isInteger(position) || position < 0 || position > this.#changes.length) {
      throw usage(`expected a position from 0 to ${this.#changes.length}, found ${position}`);
    }
    this.dropTrial();
    this.#position = position;
  }

  async write(steps: readonly Step[], context: Context): Promise<void> {
    const { picture } = this;
    await context.run([...this.settings, ...steps], imagesOf(picture));
    this.#saved = picture;
  }

  async close(): Promise<void> {
    this.dropTrial();
    for (const { picture } of this.#changes.toReversed()) await picture.revision.release();
    await this.#original.revision.release();
  }
}
