import fs from "node:fs";
import { type Context, Escapes, type Geometry, messageOf, usage } from "@pixelwright/core";
import { fitSize } from "@pixelwright/pixels";
import type { DocumentState, Presentation, State } from "../page/protocol.js";
import { Clipboard } from "./clipboard.js";
import { Document, presentingSteps, type Revise } from "./document.js";
import { type Entry, entryOfFile, readsIn } from "./entry.js";
import { Folders } from "./folders.js";
import { type Bitmap, toBitmap } from "./frame.js";
import { describePicture, imagesOf, Revision } from "./revision.js";

export interface SessionOptions extends Presentation {
  readonly title?: string | undefined;
  readonly geometry?: Geometry | undefined;
}

interface Item {
  readonly id: number;
  readonly entry: Entry;
  /** Kept while it is on show, or has a history. */
  document?: Document | undefined;
  title?: string;
  problem?: unknown;
  /** The file's state when it was read. */
  stamp?: string;
}

const THUMBNAIL_GEOMETRY = "320x320>";

function stampOf({ path }: Entry): string {
  const stats = path !== undefined && fs.existsSync(path) ? fs.statSync(path) : undefined;
  return `${stats?.mtimeMs} ${stats?.size} ${stats?.ino}`;
}

/** The list of entries, and which of them is on show. */
export class Session {
  readonly context: Context;
  readonly options: SessionOptions;
  readonly folders: Folders;
  /** Those that the page has not been told yet. */
  readonly warnings: string[] = [];
  readonly clipboard = new Clipboard();
  onChange = (): void => {};
  readonly #items: Item[];
  #index = 0;
  #lastId = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(entries: readonly Entry[], context: Context, options: SessionOptions) {
    this.context = context;
    this.options = options;
    this.#items = entries.map((entry) => ({ id: ++this.#lastId, entry }));
    const reads = entries.flatMap(({ steps }) => readsIn(steps));
    this.folders = new Folders(reads.flatMap(({ from }) => ("path" in from ? from.path : [])));
  }

  get document(): Document {
    const document = this.#items[this.#index]?.document;
    if (!document) throw usage("no picture is open");
    return document;
  }

  /** Opens the first entry that can be read. With none, there is no point in a page. */
  async start(): Promise<void> {
    for (const [index, item] of this.#items.entries()) {
      await this.show(index);
      if (item.document) return;
      if (index === this.#items.length - 1) throw item.problem;
      this.context.warn(messageOf(item.problem));
    }
  }

  /** Makes changes one after another, and tells the pages of each. */
  inTurn<Result>(change: () => Result | Promise<Result>): Promise<Result> {
    const done = this.#queue.then(change).finally(() => this.onChange());
    this.#queue = done.catch(() => {});
    return done;
  }

  async show(index: number): Promise<void> {
    const item = this.#items[index];
    if (!Number.isInteger(index) || !item) throw usage(`there is no picture number ${index}`);
    if (!item.document) await this.#read(item).catch((problem) => Object.assign(item, { problem }));
    const former = this.#items[this.#index];
    this.#index = index;
    former?.document?.dropTrial();
    if (former !== item && former?.document?.history.length === 0) await this.#forget(former);
  }

  /** Shows an entry, which joins the list only if it can be read. */
  async add(entry: Entry): Promise<void> {
    const known = this.#items.findIndex((item) => entry.path !== undefined && item.entry.path === entry.path);
    if (known >= 0) return this.show(known);
    const item = { id: ++this.#lastId, entry };
    await this.#read(item);
    await this.show(this.#items.push(item) - 1);
  }

  /** Shows a file that the user named on another command line. */
  async openNamed(file: string): Promise<void> {
    await this.inTurn(async () => {
      await this.add(entryOfFile(file));
      this.folders.allow(file);
    });
    await this.reloadIfChanged();
  }

  reload(): Promise<void> {
    return this.#read(this.#items[this.#index]);
  }

  /** Edits that are not saved are never thrown away. A file that is half written is read again when it next changes. */
  async reloadIfChanged(): Promise<void> {
    const isStale = (): boolean => {
      const item = this.#items[this.#index];
      return item !== undefined && item.stamp !== stampOf(item.entry) && !item.document?.isUnsaved;
    };
    if (!isStale()) return;
    await this.inTurn(() => (isStale() ? this.reload() : undefined)).catch((error) => {
      this.warnings.push(messageOf(error));
    });
  }

  /** Deletes an entry's file. */
  async remove(id: number): Promise<void> {
    const item = this.#items[this.#index];
    if (item?.id !== id || item.entry.path === undefined) throw usage("only the file on show can be deleted");
    fs.unlinkSync(item.entry.path);
    await this.#forget(item);
    this.#items.splice(this.#index, 1);
    if (this.#items.length > 0) await this.show(Math.min(this.#index, this.#items.length - 1));
  }

  async thumbnail(id: number): Promise<Bitmap> {
    const item = this.#items.find((candidate) => candidate.id === id);
    if (!item) throw usage("there is no such picture");
    return this.context.job(async (context) => {
      const [first] = item.document ? imagesOf(item.document.picture) : await context.run(item.entry.steps);
      const small = await context.operate("resize", first, { geometry: THUMBNAIL_GEOMETRY });
      const [upright] = await context.run(presentingSteps(small, context), small);
      return toBitmap(upright, context);
    }, item.entry.job);
  }

  state(): State {
    const item = this.#items[this.#index];
    return {
      serial: ++this.#lastId,
      entries: this.#items.map(({ id, entry: { name, path }, document }) => {
        return { id, name, path, unsaved: document?.isUnsaved ?? false };
      }),
      index: this.#index,
      document: item?.document && this.#describe(item.document, item.title),
      problem: item && !item.document ? messageOf(item.problem) : undefined,
      clipboard: this.clipboard.image && { width: this.clipboard.image.width, height: this.clipboard.image.height },
    };
  }

  async close(): Promise<void> {
    for (const item of this.#items) await this.#forget(item);
  }

  #describe({ id, entry, picture, history, position }: Document, title = entry.name): DocumentState {
    const { geometry } = this.options;
    const { image } = picture.frames[0];
    const zoom = geometry && fitSize(image, geometry).width / image.width;
    return { id, title, picture: describePicture(picture), history, position, zoom };
  }

  readonly #revise: Revise = (make, options) => {
    const onWarning = (message: string): void => void this.warnings.push(message);
    return new Revision(++this.#lastId, make, this.context, { ...options, onWarning });
  };

  async #read(item: Item): Promise<void> {
    item.stamp = stampOf(item.entry);
    const document = await Document.open(item.entry, this.#revise);
    const former = item.document;
    item.document = document;
    await former?.close();
    const { title } = this.options;
    if (title === undefined) return;
    const expand = await this.context.find(Escapes);
    item.title = (await expand?.(title, imagesOf(document.picture), 0, this.context)) ?? title;
  }

  async #forget(item: Item): Promise<void> {
    const { document } = item;
    item.document = undefined;
    await document?.close();
  }
}
