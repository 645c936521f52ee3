import fs from "node:fs";
import path from "node:path";
import { type ChildJobOptions, Escapes, PixelwrightError, type Step, suffixOf, usage } from "@pixelwright/core";
import { intersect, wholeOf } from "@pixelwright/pixels";
import { commandFor } from "../command-line/command-for.js";
import type { Calls, Edit, Setup } from "../page/protocol.js";
import { entryOfFile } from "./entry.js";
import { factsOf, readPixel } from "./facts.js";
import { describePicture } from "./revision.js";
import type { Session } from "./session.js";
import { DENIED_TO_PAGE, existing, vetEdit } from "./vet.js";

type RequestOf<Name extends keyof Calls> = Parameters<Calls[Name]>[0];

/** What the page can ask of a session. */
export function callsOf(session: Session, quit: () => void): Calls {
  const { context, folders } = session;
  const { registry } = context;

  function checkMutable(): void {
    if (session.options.immutable) throw new PixelwrightError("denied", "this viewer does not change pictures");
  }

  function prepare(edit: Edit, frame: number): [Edit, number, ChildJobOptions] {
    checkMutable();
    const { slot, image } = session.clipboard;
    const inputs = { [slot]: image ? [image] : [] };
    return [vetEdit(edit, registry, { folders, clipboardSlot: slot }), frame, { inputs, deny: DENIED_TO_PAGE }];
  }

  return {
    setup: async () => setupOf(session),
    show: ({ index }) => session.inTurn(() => session.show(index)),
    open: ({ path: name }) =>
      session.inTurn(() =>
        session.add({ ...entryOfFile(existing(folders.resolve(name))), job: { deny: DENIED_TO_PAGE } }),
      ),
    canvas: (request) => session.inTurn(() => session.add({ name: "Untitled", steps: canvasSteps(request) })),
    reload: () => session.inTurn(() => session.reload()),
    // A preview does not wait its turn, since it must be able to stop the one before it.
    async preview({ edit, frame }) {
      if (!edit) return void session.document.dropTrial();
      const picture = await session.document.try(...prepare(edit, frame));
      return picture && describePicture(picture);
    },
    edit: ({ edit, frame }) => session.inTurn(() => session.document.apply(...prepare(edit, frame))),
    travel: ({ position }) => session.inTurn(() => session.document.travel(position)),
    copy: (request) => session.inTurn(() => copy(request, session)),
    save: (request) =>
      session.inTurn(() => {
        checkMutable();
        return save(request, session);
      }),
    remove: ({ id }) =>
      session.inTurn(() => {
        checkMutable();
        return session.remove(id);
      }),
    command: () => session.inTurn(() => commandOf(session)),
    files: async () => folders.list().filter((file) => registry.formatsNamed(suffixOf(file)).some(({ read }) => read)),
    facts: async (place) => factsOf(session.document.frame(place)),
    pixel: async (place) => readPixel(session.document.frame(place), place),
    quit: async () => quit(),
  };
}

function setupOf({ context: { registry }, options, folders }: Session): Setup {
  const { animate, immutable, backdrop, slideSeconds, pauseSeconds } = options;
  const operations = registry.operations
    .filter((operation) => registry.operation(operation.name) === operation)
    .map(({ plugin, ...operation }) => ({ ...operation, family: plugin.manifest.name }));
  const hasEscapes = registry.provider(Escapes) !== undefined;
  return { animate, immutable, backdrop, slideSeconds, pauseSeconds, operations, hasEscapes, folder: folders.first };
}

function canvasSteps({ size, color }: RequestOf<"canvas">): Step[] {
  const read: Step = { step: "read", from: { text: String(color) }, format: "XC" };
  return [{ step: "group", steps: [{ step: "set", name: "size", value: size }, read] }];
}

async function copy({ area, frame }: RequestOf<"copy">, { document, clipboard }: Session): Promise<void> {
  const { picture, stages } = document;
  const source = picture.frames[frame];
  const within = intersect(area, wholeOf(source.image));
  if (!within) throw usage("the rectangle lies outside the picture");
  const piece = (await source.part(within)).withMetadata({ page: undefined });
  clipboard.put(piece, { stages, frame: picture.frames.length > 1 ? frame : undefined, area: within });
}

async function save(request: RequestOf<"save">, session: Session): Promise<"saved" | "exists"> {
  const { document, folders, context } = session;
  const file = folders.resolve(request.path);
  const format = context.registry.formatsNamed(suffixOf(file)).find(({ write }) => write === true);
  if (!format) throw usage(`${path.basename(file)}: expected a name that ends in a format's suffix, such as .png`);
  if (request.overwrite !== true && fs.existsSync(file)) return "exists";
  const { quality } = request;
  const steps: Step[] = [
    // With a file for each frame, others than the one that was agreed to could be overwritten.
    { step: "unset", name: "adjoin" },
    ...(quality ? [{ step: "set", name: "quality", value: quality } as const] : []),
    { step: "write", to: { path: file }, format: format.name },
  ];
  const onWarning = (message: string): void => void session.warnings.push(message);
  await context.job((job) => document.write(steps, job), { onWarning });
  return "saved";
}

function commandOf({ document, clipboard, context }: Session): Promise<string> {
  const { name, ext } = path.parse(document.entry.path ?? "picture.png");
  const canWrite = context.registry.formatsNamed(suffixOf(`${name}${ext}`)).some(({ write }) => write === true);
  const output: Step = { step: "write", to: { path: `${name}-edited${canWrite ? ext : ".png"}` } };
  return commandFor([...document.stages, [...document.settings, output]], clipboard.origins, context.registry);
}
