import { realpathSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { type Command, type Context, defineSetting, ownSetting, param, usage } from "@pixelwright/core";
import { connect } from "../connection.js";
import { Ledger } from "../ledger.js";
import { address, lease } from "../settings.js";
import { CHILD_VARIABLE, supervise } from "./supervise.js";
import { takeJobs } from "./take-jobs.js";

const root = defineSetting({
  name: "root",
  summary: "The shared folder under which jobs may read and write.",
  value: param.text().optional(),
});
const processes = defineSetting({
  name: "processes",
  summary: "How many files to work on at once; by default one for each core.",
  value: param.integer({ min: 1, max: 1024 }).optional(),
});

export const worker: Command = {
  usage: "-queue <address> -root <folder> [options]",
  settings: [address, root, processes],
  async run(parsed, { context: outer, environment, process: own, printError }) {
    const url = ownSetting(parsed, address);
    const folder = ownSetting(parsed, root);
    const steps = parsed.flatMap((argument) => (argument.kind === "option" ? argument.steps : []));
    const isStray = parsed.some(({ kind }) => kind === "file") || steps.some((step) => step.step !== "set");
    if (url === undefined || folder === undefined || isStray) {
      throw usage("worker needs -queue <address> and -root <folder>, and takes no files or operations");
    }
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw usage(`-root: expected a folder, found none at ${folder}`);
    }
    const context = outer.with(
      Object.fromEntries(steps.flatMap((step) => (step.step === "set" ? [[step.name, step.value]] : []))),
    );
    const leaseSeconds = context.setting(lease);
    const isChild = own !== undefined && environment[CHILD_VARIABLE] !== undefined;
    own?.takeTimeToStop();

    const connection = await connect(url, (message) => context.warn(message));
    try {
      if (!isChild) await printError(`taking jobs from ${connection.shown} for ${folder}\n`);
      if (own && !isChild) {
        connection.redis.disconnect();
        await supervise(own, ownSetting(parsed, processes) ?? availableParallelism(), context);
      } else {
        const deny = /\bdelegates\b/i.test(environment.PIXELWRIGHT_ALLOW ?? "") ? [] : (["delegates"] as const);
        const workplace = { ledger: new Ledger(connection.redis), root: realpathSync.native(folder), deny, context };
        await takeJobs(connection, workplace, leaseSeconds, toldToStop(context, isChild));
      }
    } finally {
      connection.redis.disconnect();
      if (isChild && process.connected) process.disconnect();
    }
    return 0;
  },
};

function toldToStop({ signal }: Context, isChild: boolean): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted || (isChild && !process.connected)) resolve();
    signal?.addEventListener("abort", () => resolve());
    if (isChild) process.once("disconnect", resolve);
  });
}
