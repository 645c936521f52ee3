import {
  type CommandLine,
  type Context,
  contextAfter,
  didYouMean,
  Image,
  type Recipe,
  type Step,
  settings,
  toRecipe,
  usage,
} from "@pixelwright/core";
import { cacheImage, solid } from "@pixelwright/pixels";

/** Lazy operations call each other, so a much longer chain of them would overflow the stack. */
const LONGEST_CHAIN = 100;

/** What whoever runs a script gives it. */
export interface Host extends Pick<CommandLine, "describe" | "outputSteps" | "print"> {
  readonly variables: ReadonlyMap<string, string>;
  readonly settings: readonly Step[];
}

/** What all elements of one script share. */
export interface Script {
  readonly host: Host;
  readonly variables: Map<string, string>;
  readonly named: Map<string, Scope>;
  slotsUsed: number;
}

/** The images and the settings of an `<image>` or a `<group>`. */
export class Scope {
  readonly script: Script;
  readonly isGroup: boolean;
  context: Context;
  /** The steps that give the settings in force. */
  settings: readonly Step[];
  images: readonly Image[] = [];
  isWritten = false;
  /** How many images at the end are there only until others come. */
  #provisional = 0;
  /** How many elements have added lazy work to the images. */
  #chain = 0;

  constructor(script: Script, outer: Pick<Scope, "context" | "settings">, isGroup: boolean) {
    this.script = script;
    this.isGroup = isGroup;
    this.context = outer.context;
    this.settings = outer.settings;
  }

  /** Checks the value at once, so that an error has the line that gave it. */
  async set(name: string, value: string | Recipe): Promise<void> {
    const step: Step = { step: "set", name, value };
    await this.context.run([step]);
    this.settings = [...this.settings.filter((other) => !("name" in other && other.name === name)), step];
  }

  /** The context with the scope's settings. */
  get configured(): Context {
    return contextAfter(this.settings, this.context);
  }

  run(steps: readonly Step[], images: readonly Image[]): Promise<Image[]> {
    return this.context.run([...this.settings, ...steps], images);
  }

  /** The images to work on. Where none has been read, a size is enough to make a blank one. */
  current(): readonly Image[] {
    if (this.images.length > 0) return this.images;
    const context = this.configured;
    if (!context.has(settings.size)) throw usage("there is no image yet; <read> one, or give <image> a size");
    const { width = 1, height = width } = context.setting(settings.size) ?? {};
    context.limits.checkSize(width, height);
    this.images = [solid({ width, height }, context.setting(settings.background))];
    return this.images;
  }

  /** Provisional images make way for the next that are added. */
  add(images: readonly Image[], isProvisional = false): void {
    this.images = [...this.images.slice(0, Math.max(0, this.images.length - this.#provisional)), ...images];
    this.#provisional = isProvisional ? images.length : 0;
    this.context.limits.check("frames", this.images.length);
  }

  /** Called after each element that gave the images new pixels. */
  async countStep(): Promise<void> {
    if (++this.#chain >= LONGEST_CHAIN) await this.#compute();
  }

  async #compute(): Promise<void> {
    if (this.#chain === 0) return;
    const computed: Image[] = [];
    for (const image of this.images) {
      const cache = await cacheImage(image, this.context);
      computed.push(new Image({ ...image, bands: () => cache.bands() }));
    }
    this.images = computed;
    this.#chain = 0;
  }

  /** The image with this id, as an operation or a setting takes it. */
  async reference(id: string): Promise<Recipe> {
    const { named } = this.script;
    const owner = named.get(id);
    if (!owner) throw usage(`no image has the id "${id}"${didYouMean(id, [...named.keys()])}`);
    // Computing it once keeps images that are made of each other from costing exponential time.
    await owner.#compute();
    const slot = `script image ${this.script.slotsUsed++}`;
    this.context = await withSlot(this.context, slot, owner.current());
    return toRecipe([{ step: "read", from: { slot } }]);
  }
}

/** Only a job can have slots, and this one stays open as long as its parent, since its images are lazy. */
function withSlot(parent: Context, slot: string, images: readonly Image[]): Promise<Context> {
  return new Promise((resolve, reject) => {
    const hold = (child: Context): Promise<void> =>
      new Promise((release) => {
        parent.defer(() => {
          release();
          return ended;
        });
        resolve(child);
      });
    const ended: Promise<void> = parent.job(hold, { inputs: { [slot]: images } }).catch(reject);
  });
}
