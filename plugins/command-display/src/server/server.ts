import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { messageOf } from "@pixelwright/core";
import type { Session } from "../session/session.js";
import { Audience } from "./audience.js";
import { answer, respond, send } from "./routes.js";

export interface ViewerServer {
  readonly address: string;
  /** Has a secret of its own, because unlike the page it may name any file. */
  readonly remoteAddress: string;
  /** Resolves when the last page has closed, or the job is aborted. */
  readonly ended: Promise<void>;
  close(): void;
}

const LOOPBACK = "127.0.0.1";
const SECRET_BYTES = 24;
const FORBIDDEN = 403;
const BAD_REQUEST = 400;

const newSecret = (): string => randomBytes(SECRET_BYTES).toString("base64url");

function isSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Another site can reach loopback through a browser, or through a name that it points here. Either shows in a header. */
function isFromOwnPage({ headers: { host = "", origin } }: IncomingMessage, port: number): boolean {
  const isOwnHost = [`${LOOPBACK}:${port}`, `localhost:${port}`].includes(host);
  return isOwnHost && (origin === undefined || origin === `http://${host}`);
}

export async function serve(session: Session, signal: AbortSignal | undefined): Promise<ViewerServer> {
  const pageSecret = newSecret();
  const remoteSecret = newSecret();
  const server = createServer();
  await once(server.listen(0, LOOPBACK), "listening");
  const { port } = server.address() as AddressInfo;
  const audience = new Audience(session, signal);

  async function admit(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, secret = "", ...route] = (request.url ?? "").split("?")[0].split("/");
    const isOwn = isFromOwnPage(request, port);
    if (isOwn && isSecret(secret, pageSecret)) return respond(route, { request, response, session, audience });
    if (isOwn && isSecret(secret, remoteSecret)) {
      return answer(({ path }: { path: string }) => session.openNamed(path), { request, response, session });
    }
    send(response, "Use the address that the command printed.", "text/plain", FORBIDDEN);
  }

  server.on("request", (request, response) => {
    admit(request, response).catch((error) => {
      if (response.headersSent) response.destroy();
      else send(response, messageOf(error), "text/plain", BAD_REQUEST);
    });
  });
  return {
    address: `http://${LOOPBACK}:${port}/${pageSecret}/`,
    remoteAddress: `http://${LOOPBACK}:${port}/${remoteSecret}/`,
    ended: audience.gone,
    close(): void {
      audience.dismiss();
      server.close();
      server.closeAllConnections();
    },
  };
}
