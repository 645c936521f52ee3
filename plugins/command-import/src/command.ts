import { setTimeout as sleep } from "node:timers/promises";
import { type Argument, type Command, type Context, type Image, ownSetting, suffixOf, usage } from "@pixelwright/core";
import { capture, chooseTarget } from "./capture.js";
import { Connection } from "./connection.js";
import * as options from "./options.js";

const MILLISECONDS = 1000;
const DEFAULT_OUTPUT = "magick.miff";
const DEFAULT_FORMAT = "MIFF";
const USUAL_VOLUME = 0;

const { border, descend, frame, pause, screen, silent, snaps, window } = options;

export const importCommand: Command = {
  usage: "[options] [output]",
  settings: [border, descend, frame, pause, screen, silent, snaps, window],
  async run(parsed, { context, environment, outputSteps }) {
    const names = parsed.flatMap((argument) => (argument.kind === "file" ? argument.name : []));
    if (names.length > 1) throw usage(`import writes one file, but found ${names.length} names: ${names.join(", ")}`);
    const [output = DEFAULT_OUTPUT] = names;
    const steps = parsed.flatMap((argument) => (argument.kind === "option" ? argument.steps : []));
    const hasFormat = context.registry.formatsNamed(suffixOf(output)).length > 0;
    const writes = (await outputSteps(output)).map((step) =>
      step.step === "write" && !hasFormat ? { ...step, format: step.format ?? DEFAULT_FORMAT } : step,
    );
    const chosen = steps.findLast((step) => step.step === "set" && step.name === options.display.name);
    const server = chosen?.step === "set" ? String(chosen.value) : environment.DISPLAY;
    const images = await context.job(async (job) => takeSnapshots(await Connection.open(job, server), parsed, job));
    await context.run([...steps, ...writes], images);
    return 0;
  },
};

async function takeSnapshots(x: Connection, parsed: readonly Argument[], context: Context): Promise<Image[]> {
  const count = ownSetting(parsed, snaps);
  context.limits.check("frames", count);
  const [withBorder, withChildren, withFrame, fromScreen] = [border, descend, frame, screen].map((flag) =>
    ownSetting(parsed, flag),
  );
  const how = { border: withBorder, descend: withChildren, frame: withFrame, screen: fromScreen };
  const ring = (): void => void (ownSetting(parsed, silent) || x.client.Bell(USUAL_VOLUME));
  const target = await chooseTarget(x, ownSetting(parsed, window));
  const images: Image[] = [];
  ring();
  for (let scene = 0; scene < count; scene++) {
    await Promise.race([sleep(ownSetting(parsed, pause) * MILLISECONDS, undefined, { ref: false }), x.lost]);
    images.push((await capture(x, target, how, context)).withMetadata({ scene }));
  }
  ring();
  ring();
  // A round trip, so that the bell has rung before the connection closes.
  await x.ask("GetGeometry", x.screen.root);
  return images;
}
