// A ticket's outputs are written into a hidden folder beside their targets, and renamed only once the ledger agrees.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import {
  blame,
  type Files,
  type NewFile,
  type OpenFile,
  PixelwrightError,
  type Policy,
  type Step,
  type TemporaryFile,
} from "@pixelwright/core";
import type { Move } from "../ledger.js";
import type { Ticket } from "../ticket.js";
import { confine } from "./root.js";

const URL_NAME = /^(https?|ftp):\/\//i;
const PERMISSION_BITS = 0o777;
/** The last two suffixes of a name, which may say how it is compressed. */
const SUFFIXES = /(\.\w{1,8}){0,2}$/;

/** The files as one delivery of a ticket sees them. */
export class Stage implements Files {
  readonly moves: Move[] = [];
  readonly #files: Files;
  readonly #ticket: Ticket;
  readonly #root: string;
  readonly #policy: Policy;
  readonly #folders = new Set<string>();

  constructor(files: Files, ticket: Ticket, root: string, policy: Policy) {
    this.#files = files;
    this.#ticket = ticket;
    this.#root = root;
    this.#policy = policy;
  }

  async open(name: string): Promise<OpenFile> {
    if (this.#isRemote(name)) return this.#files.open(name);
    const real = this.#confine(name);
    return this.#files.open(this.moves.findLast(({ target }) => target === real)?.staged ?? real);
  }

  async create(name: string): Promise<NewFile> {
    if (this.#isRemote(name)) return this.#files.create(name);
    const target = this.#confine(name);
    const staged = path.join(this.#folderFor(target), randomUUID() + SUFFIXES.exec(target)?.[0]);
    const existing = fs.statSync(target, { throwIfNoEntry: false });
    try {
      if (existing && !existing.isFile()) throw new Error("it is not a file");
      if (existing) fs.accessSync(target, fs.constants.W_OK);
      fs.accessSync(path.dirname(target));
      fs.mkdirSync(path.dirname(staged), { recursive: true });
    } catch (error) {
      throw blame(name, error, "io");
    }
    const file = await this.#files.create(staged);
    const commit = async (): Promise<void> => {
      await file.commit();
      if (existing) fs.chmodSync(staged, existing.mode & PERMISSION_BITS);
      this.moves.push({ staged, target });
    };
    return { name, write: (bytes) => file.write(bytes), commit, discard: () => file.discard() };
  }

  temporary(): TemporaryFile {
    return this.#files.temporary();
  }

  /** The ledger must not promise a file that a power cut could still take. */
  flush(): void {
    for (const { staged } of this.moves) {
      const descriptor = fs.openSync(staged, "r");
      try {
        fs.fdatasyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
    }
  }

  /** Any delivery may do this, any number of times: a staged file that is gone has been moved already. */
  carryOut(moves: readonly Move[]): void {
    for (const { staged, target } of moves) {
      try {
        fs.renameSync(this.#confine(staged), this.#confine(target));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw blame(target, error, "io");
      }
    }
  }

  /** Removes what this delivery and any dead one left. It is safe only once the outcome has been carried out. */
  clear(): void {
    this.#findFolders(this.#ticket.recipe?.steps ?? []);
    for (const folder of this.#folders) fs.rmSync(folder, { recursive: true, force: true });
  }

  #findFolders(steps: readonly Step[]): void {
    for (const step of steps) {
      if (step.step === "group") this.#findFolders(step.steps);
      if (step.step !== "write" || !("path" in step.to)) continue;
      try {
        this.#folderFor(this.#confine(step.to.path));
      } catch {
        // Nothing was ever staged outside the root.
      }
    }
  }

  #folderFor(target: string): string {
    const folder = this.#confine(path.join(path.dirname(target), `.pixelwright-${this.#ticket.id}`));
    if (path.basename(folder) !== `.pixelwright-${this.#ticket.id}`) {
      throw new PixelwrightError("denied", "its staging folder is a link", { file: target });
    }
    this.#folders.add(folder);
    return folder;
  }

  #confine(name: string): string {
    return confine(name, this.#ticket.folder, this.#root);
  }

  #isRemote(name: string): boolean {
    if (!URL_NAME.test(name) && !name.startsWith("|")) return false;
    if (fs.existsSync(path.resolve(this.#ticket.folder, name))) return false;
    const kind = name.startsWith("|") ? "pipes" : "urls";
    if (this.#policy[kind]) return true;
    throw new PixelwrightError("denied", `the worker does not allow ${kind}; start it with PIXELWRIGHT_ALLOW=${kind}`);
  }
}
