import { Commands, Dispatchers, definePlugin, provide } from "@pixelwright/core";
import type { QueueClient, QueueOptions } from "./client.js";
import { address, SETTINGS } from "./settings.js";

export type { QueueClient, QueueOptions };

/** Connects to the workers' Redis server, to have them run recipes. */
export async function openQueue(url: string, options: QueueOptions = {}): Promise<QueueClient> {
  return (await import("./client.js")).openClient(url, options);
}

export default definePlugin({
  name: "queue",
  summary: "Spread mogrify over many machines.",
  settings: SETTINGS,
  provides: [
    provide(Dispatchers, async () => (await import("./dispatcher.js")).dispatcher, { name: address.name }),
    provide(Commands, async () => (await import("./worker/command.js")).worker, {
      name: "worker",
      summary: "Change the files that mogrify -queue hands out.",
    }),
  ],
});
