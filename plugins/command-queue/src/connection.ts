import { messageOf, PixelwrightError, usage } from "@pixelwright/core";
import { Redis } from "ioredis";

const CONNECT_MILLISECONDS = 5000;
const RECONNECT_MILLISECONDS = 250;
const REFUSED_LOGIN = /WRONGPASS|NOAUTH|invalid password/i;
const REFUSED_DATABASE = /DB index|SELECT/;

export interface Connection {
  readonly redis: Redis;
  /** The address without its user name and password. No message may show any other form of it. */
  readonly shown: string;
}

/**
 * The address as ioredis must be given it. It would take a query as options of its own, a path that is no number as
 * database 0, `REDISS:` as leave to do without TLS, and a user name alone as an empty password.
 */
function parseAddress(url: string): URL {
  const parsed = URL.parse(url);
  const isPlain = parsed && /^rediss?:(\/\d*)?$/.test(parsed.protocol + parsed.pathname + parsed.search + parsed.hash);
  if (!isPlain || !parsed.hostname || !isPercentEncoded(parsed.username) || !isPercentEncoded(parsed.password)) {
    throw usage("-queue: expected an address such as redis://host:6379, with any password percent-encoded");
  }
  parsed.password ||= encodeURIComponent(process.env.PIXELWRIGHT_QUEUE_PASSWORD ?? "");
  return parsed;
}

function isPercentEncoded(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/** Fails at once if the server is not there, but afterwards waits out any outage. */
export async function connect(url: string, warn: (message: string) => void): Promise<Connection> {
  const parsed = parseAddress(url);
  const shown = `${parsed.protocol}//${parsed.host}`;
  let state: "new" | "up" | "down" = "new";
  let failure: unknown;
  const redis = new Redis(parsed.href, {
    lazyConnect: true,
    connectTimeout: CONNECT_MILLISECONDS,
    maxRetriesPerRequest: null,
    retryStrategy: () => (state === "new" ? null : RECONNECT_MILLISECONDS),
  });
  redis.on("error", (error) => {
    failure ??= error;
  });
  redis.on("reconnecting", () => {
    if (state === "up") warn(`the connection to ${shown} is lost; waiting for it to come back`);
    state = "down";
  });
  redis.on("ready", () => {
    state = "up";
  });
  // Something that is not Redis may accept the connection and then say nothing.
  const giveUp = setTimeout(() => redis.disconnect(), CONNECT_MILLISECONDS);
  try {
    await redis.connect();
    // When the database cannot be selected, ioredis only emits an error, and goes on in database 0.
    if (failure) throw failure;
    return { redis, shown };
  } catch (error) {
    redis.disconnect();
    // The cause is left out, since it holds the command that carried the password.
    const reason = messageOf(failure ?? error);
    if (REFUSED_LOGIN.test(reason)) {
      throw new PixelwrightError("denied", `${shown} refuses the login: the password is wrong or missing`);
    }
    if (REFUSED_DATABASE.test(reason)) throw usage(`${shown} has no database ${redis.options.db}`);
    throw new PixelwrightError("io", `no Redis server answers at ${shown}${reason && ` (${reason})`}`);
  } finally {
    clearTimeout(giveUp);
  }
}
