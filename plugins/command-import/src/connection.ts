import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import path from "node:path";
import { type Context, messageOf, PixelwrightError, throwIfAborted } from "@pixelwright/core";
import { createClient } from "x11";
import { display } from "./options.js";
import type { Client, Queries, Screen, Setup } from "./protocol.js";

type Callback = (error: Error | null, reply: never) => boolean;

const failure = (reason: string): PixelwrightError => new PixelwrightError("io", reason);

const HANDSHAKE_MILLISECONDS = 5000;

/** The package throws from a callback, which ends the process, when the file of cookies exists and cannot be read. */
async function checkAuthority(): Promise<void> {
  const { XAUTHORITY } = process.env;
  for (const file of XAUTHORITY
    ? [XAUTHORITY]
    : [".Xauthority", "Xauthority"].map((name) => path.join(homedir(), name))) {
    try {
      await readFile(file);
      return;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "ENOENT") throw failure(`cannot read the X authority file ${file} (${code})`);
    }
  }
}

/** A link to an X server, with promises for its replies. It is closed when the job ends. */
export class Connection {
  readonly client: Client;
  readonly setup: Setup;
  readonly screen: Screen;
  /** Rejects when the server goes away or the job is aborted, so that no wait lasts for ever. */
  readonly lost: Promise<never>;

  private constructor(client: Client, setup: Setup, lost: Promise<never>) {
    this.client = client;
    // The package shares one table of atoms among all connections, though each server numbers them in its own way.
    client.atoms = {};
    this.setup = setup;
    this.screen = setup.screen[Number(client.screenNum)];
    this.lost = lost;
    if (!this.screen) throw failure(`the X server has no screen ${client.screenNum}`);
  }

  static async open(context: Context, fallback: string | undefined): Promise<Connection> {
    // A service that runs a stranger's words must not hand out its screen.
    if (!context.policy.delegates) {
      throw new PixelwrightError("denied", "an X server is an external program; allow delegates in the policy");
    }
    const name = context.setting(display) ?? fallback;
    if (!name) throw failure("there is no X display to capture from; set DISPLAY, or give -display");
    await checkAuthority();
    throwIfAborted(context.signal);
    let lose = (_error: Error): void => {};
    const lost = new Promise<never>((_, reject) => {
      lose = reject;
    });
    const abort = (): void => lose(new PixelwrightError("aborted", "the job was aborted"));
    context.signal?.addEventListener("abort", abort);
    context.defer(() => context.signal?.removeEventListener("abort", abort));
    const connecting = new Promise<Connection>((resolve, reject) => {
      // To X the host "unix" means a local socket, but the package would look it up on the network.
      const options = { display: name.replace(/^unix:/, "unix/:"), shm: false, disableBigRequests: true };
      const client = createClient(options, (error, setup: Setup) => {
        if (error) reject(error);
        else resolve(Promise.resolve().then(() => new Connection(client, setup, lost)));
      }) as Client;
      client.on("error", (error) => lose(failure(`the X server ${name} reports: ${messageOf(error).trim()}`)));
      client.on("end", () => lose(failure(`the X server ${name} closed the connection`)));
      context.defer(() => {
        // There is no stream until the socket has connected, which may be after the job has ended.
        const close = (): void => void client.stream?.destroy();
        client.on("connect", close);
        close();
      });
    });
    const opened = connecting.catch((error) => {
      throw failure(`cannot open the X display ${name}: ${messageOf(error)}`);
    });
    // The package waits for ever on a server that accepts the connection and then says nothing.
    const giveUp = setTimeout(() => lose(failure(`the X display ${name} does not answer`)), HANDSHAKE_MILLISECONDS);
    return Promise.race([opened, lost]).finally(() => clearTimeout(giveUp));
  }

  ask<Name extends keyof Queries>(
    name: Name,
    ...values: Parameters<Queries[Name]>
  ): Promise<ReturnType<Queries[Name]>> {
    const requests = this.client as unknown as Record<Name, (...values: [...unknown[], Callback]) => void>;
    const reply = new Promise<ReturnType<Queries[Name]>>((resolve, reject) => {
      requests[name](...values, (error, result) => {
        if (error) reject(failure(`the X server refused ${name}: ${error.message}`));
        else resolve(result);
        // This tells the package that the error has been dealt with.
        return true;
      });
    });
    return Promise.race([reply, this.lost]);
  }
}
