// The module that each thread of the pool runs.
import type { MessagePort } from "node:worker_threads";
import {
  type ByteSource,
  Catalogue,
  Engine,
  executeHere,
  type InputSlot,
  Limits,
  Log,
  type Outcome,
  Progress,
  provide,
  type Recipe,
  Routines,
} from "@pixelwright/core";
import { pluginAt } from "../discovery/read-plugin.js";
import { becomePoolWorker, nodeHost } from "../host.js";
import { unlessAborted } from "./abort.js";
import type { ThreadFunction } from "./call.js";
import { Channel } from "./channel.js";
import type { Order, PoolMethods, WorkerData, WorkerMethods } from "./protocol.js";
import { RemoteSink } from "./remote-sink.js";
import { fetchSource } from "./remote-source.js";

const { parentPort, workerData } = process.getBuiltinModule("node:worker_threads");
const data: WorkerData = workerData;
const controllers = new Map<number, AbortController>();

const pool = new Channel<PoolMethods, WorkerMethods>(parentPort as MessagePort, {
  perform,
  abort: (order) => controllers.get(order)?.abort(),
  assist: ({ routine, message, limits }) => {
    engine.limits.set(limits);
    return engine.job(async (context) => (await context.use(Routines, routine))(message, context));
  },
});

becomePoolWorker({
  threads: { assist: (request) => pool.ask("assist", request) },
  partialFiles: {
    add: (file) => pool.tell("addPartialFile", file),
    delete: (file) => pool.tell("deletePartialFile", file),
  },
});

const relays = [
  provide(Log, () => ({
    warn: (message: string) => pool.tell("warn", message),
    debug: (event: string, message: string) => pool.tell("debug", [event, message]),
  })),
  provide(Progress, () => reportProgress),
  provide(Catalogue, () => pool.ask("catalogue", undefined)),
];

const plugins = data.plugins.map(({ manifest, file }) => pluginAt(manifest, file));
const engine = new Engine([nodeHost(data.environment), ...plugins], {
  services: relays.filter(({ token }) => data.relayed.includes(token)),
  limits: new Limits({}, data.ledger),
  policy: data.policy,
  simd: data.simd,
});

function reportProgress(task: string, done: number, total: number): void {
  pool.tell("progress", [task, done, total]);
}

const runRecipe: ThreadFunction<Recipe, Outcome> = (recipe, { inputs, outputs, signal }) =>
  executeHere({ recipe, inputs, outputs, signal }, engine);

function inputsOf({ id, inputs }: Order, signal: AbortSignal): Record<string, InputSlot> {
  const fetch = (slot: string): Promise<ByteSource> =>
    fetchSource((offset) => unlessAborted(pool.ask("read", { order: id, slot, offset }), signal));
  return Object.fromEntries(Object.entries(inputs).map(([slot, bytes]) => [slot, bytes ?? (() => fetch(slot))]));
}

function outputsOf({ id, outputs }: Order, signal: AbortSignal): Record<string, RemoteSink> {
  const sinkFor = (slot: string): RemoteSink =>
    new RemoteSink(outputs[slot], (bytes) => pool.ask("write", { order: id, slot, bytes }, [bytes.buffer]), signal);
  return Object.fromEntries(Object.keys(outputs).map((slot) => [slot, sinkFor(slot)]));
}

async function perform(order: Order): Promise<unknown> {
  const controller = new AbortController();
  const { signal } = controller;
  const outputs = outputsOf(order, signal);
  controllers.set(order.id, controller);
  engine.limits.set(order.limits);
  try {
    const work = order.module === undefined ? runRecipe : (await import(order.module)).default;
    return await work(order.argument, { engine, plugins, inputs: inputsOf(order, signal), outputs, signal });
  } finally {
    controllers.delete(order.id);
    for (const sink of Object.values(outputs)) sink.flush();
  }
}

pool.tell("ready", undefined);
