import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { collect, Limits, messageOf, usage } from "@pixelwright/core";
import type { Reply } from "../page/protocol.js";
import { callsOf } from "../session/calls.js";
import type { Bitmap } from "../session/frame.js";
import type { Session } from "../session/session.js";
import type { Audience } from "./audience.js";

interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly session: Session;
}

const OK = 200;
const NOT_FOUND = 404;
const LARGEST_REQUEST = 2 ** 22;

const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Pixelwright</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">
<script type="module" src="main.js"></script>
`;

export function send(response: ServerResponse, body: string | Uint8Array, type: string, status = OK): void {
  response.writeHead(status, { ...HEADERS, "content-type": type }).end(body);
}

/** On loopback, bare pixels arrive sooner than any format could be encoded. */
function sendBitmap(response: ServerResponse, { width, rgba }: Bitmap): void {
  send(response.setHeader("x-width", width), rgba, "application/octet-stream");
}

/** Calls `work` with the request's JSON, and replies with its result or its error, and the state that it left. */
export async function answer(work: (body: never) => Promise<unknown>, exchange: Exchange): Promise<void> {
  const { request, response, session } = exchange;
  if (request.method !== "POST") throw usage(`expected POST, found ${request.method}`);
  const body = JSON.parse(Buffer.from(await collect(request, new Limits({ memory: LARGEST_REQUEST }))).toString());
  const outcome = await work(body as never).then(
    (result) => ({ result }),
    (error) => ({ error: messageOf(error) }),
  );
  const reply: Reply = { ...outcome, state: session.state(), warnings: session.warnings.splice(0) };
  send(response, JSON.stringify(reply), "application/json");
}

export async function respond([route, ...rest]: string[], exchange: Exchange & { audience: Audience }): Promise<void> {
  const { response, session, audience } = exchange;
  const asset = (): Promise<Buffer> => readFile(new URL(`./page/${route}`, import.meta.url));
  switch (route) {
    case "":
      return send(response, PAGE, "text/html");
    case "main.js":
      return send(response, await asset(), "text/javascript");
    case "style.css":
      return send(response, await asset(), "text/css");
    case "events":
      return audience.admit(response);
    case "tile": {
      const [revision, frame, level, column, row] = rest.map(Number);
      return sendBitmap(response, await session.document.frame({ revision, frame }).tile(level, column, row));
    }
    case "thumbnail":
      return sendBitmap(response, await session.thumbnail(Number(rest[0])));
    case "call": {
      const calls = callsOf(session, () => void response.on("close", () => audience.dismiss()));
      const call = Object.entries(calls).find(([name]) => name === rest[0]);
      if (call) return answer(call[1], exchange);
    }
  }
  send(response, "There is no such page.", "text/plain", NOT_FOUND);
}
