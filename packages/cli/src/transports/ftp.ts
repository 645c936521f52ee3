// Just enough of RFC 959 and RFC 2428 to fetch one file in passive mode.
import type { Socket } from "node:net";
import { usage } from "@pixelwright/core";

const net = process.getBuiltinModule("node:net");

const DEFAULT_PORT = 21;
const PORT_HIGH_UNIT = 256;
const LONGEST_REPLY = 64 * 1024;
/** A reply ends with a line that has its code and a space. */
const LAST_LINE = /^\d{3} .*(?=\r?\n)/m;

class Conversation {
  readonly #socket: Socket;
  readonly #chunks: AsyncIterator<Buffer>;
  #heard = "";

  constructor(socket: Socket) {
    this.#socket = socket;
    this.#chunks = socket[Symbol.asyncIterator]();
  }

  /** The next reply, whose first digit must be one of `accepted`. */
  async hear(accepted: string): Promise<string> {
    let match = LAST_LINE.exec(this.#heard);
    for (; !match; match = LAST_LINE.exec(this.#heard)) {
      const { done, value } = await this.#chunks.next();
      if (done || this.#heard.length > LONGEST_REPLY) throw new Error("the server gave no whole reply");
      this.#heard += value.toString();
    }
    const [reply] = match;
    this.#heard = this.#heard.slice(match.index + reply.length);
    if (!accepted.includes(reply[0])) throw new Error(`the server answered ${reply}`);
    return reply;
  }

  ask(command: string, accepted: string): Promise<string> {
    if (/[\r\n\0]/.test(command)) throw usage("an FTP URL cannot hold a line break");
    this.#socket.write(`${command}\r\n`);
    return this.hear(accepted);
  }
}

/** Only the port is taken from the reply, so that a server cannot direct the connection to another host. */
async function passivePort(server: Conversation): Promise<number> {
  const extended = /\|\|\|(\d+)\|/.exec(await server.ask("EPSV", "25"));
  if (extended) return Number(extended[1]);
  const reply = await server.ask("PASV", "2");
  const [, high, low] = /(?:\d+,){4}(\d+),(\d+)/.exec(reply) ?? [];
  if (low === undefined) throw new Error(`expected a port from the server, found ${reply}`);
  return Number(high) * PORT_HIGH_UNIT + Number(low);
}

/** Aborting `signal` closes the connections, and the caller does so in the end. */
export async function* download(url: URL, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const host = url.hostname.replace(/^\[|\]$/g, "");
  // Whoever reads a socket gets its error.
  const connect = (port: number): Socket => net.connect({ host, port, signal }).on("error", () => {});
  const server = new Conversation(connect(Number(url.port) || DEFAULT_PORT));
  await server.hear("2");
  const greeting = await server.ask(`USER ${decodeURIComponent(url.username) || "anonymous"}`, "23");
  if (greeting.startsWith("3")) await server.ask(`PASS ${decodeURIComponent(url.password) || "anonymous@"}`, "2");
  await server.ask("TYPE I", "2");
  const data = connect(await passivePort(server));
  await server.ask(`RETR ${decodeURIComponent(url.pathname.slice(1))}`, "1");
  yield* data;
  await server.hear("2");
}
