import { messageOf, PixelwrightError, usage } from "@pixelwright/core";
import { Redis } from "ioredis";

const CONNECT_MILLISECONDS = 5000;
const RECONNECT_MILLISECONDS = 250;
const REFUSED_LOGIN = /WRONGPASS|NOAUTH|invalid password/i;

export interface Connection {
  readonly redis: Redis;
  /** The address without its user name and password. No message may show any other form of it. */
  readonly shown: string;
}

/** Fails at once if the server is not there, but afterwards waits out any outage. */
export async function connect(url: string, warn: (message: string) => void): Promise<Connection> {
  const parsed = URL.parse(url);
  if (
    !parsed?.hostname ||
    !["redis:", "rediss:"].includes(parsed.protocol) ||
    /@/.test(parsed.pathname + parsed.search + parsed.hash)
  ) {
    throw usage("-queue: expected an address such as redis://host:6379, with any password percent-encoded");
  }
  const shown = `${parsed.protocol}//${parsed.host}`;
  let state: "new" | "up" | "down" = "new";
  let failure: unknown;
  const redis = new Redis(url, {
    password: process.env.PIXELWRIGHT_QUEUE_PASSWORD,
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
    return { redis, shown };
  } catch (error) {
    redis.disconnect();
    // The cause is left out, since it holds the command that carried the password.
    const reason = messageOf(failure ?? error);
    if (REFUSED_LOGIN.test(reason))
      throw new PixelwrightError("denied", `${shown} refuses the login: the password is wrong or missing`);
    throw new PixelwrightError("io", `no Redis server answers at ${shown}${reason && ` (${reason})`}`);
  } finally {
    clearTimeout(giveUp);
  }
}
