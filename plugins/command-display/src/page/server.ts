import { toast } from "./chrome/toast.js";
import type { Calls, Reply } from "./protocol.js";
import { receive, store, update } from "./store.js";

type Result<Name extends keyof Calls> = Awaited<ReturnType<Calls[Name]>>;

/** Asks the server for something, and takes in the state that comes with the answer. */
export async function call<Name extends keyof Calls>(
  name: Name,
  ...[request]: Parameters<Calls[Name]>
): Promise<Result<Name>> {
  const weight = name === "pixel" ? 0 : 1;
  update({ busy: store.busy + weight });
  try {
    const response = await fetch(`call/${name}`, { method: "POST", body: JSON.stringify(request ?? {}) });
    if (!response.ok) throw new Error(await response.text());
    const { state, result, error, warnings }: Reply = await response.json();
    receive(state);
    for (const warning of warnings) toast(warning);
    if (error !== undefined) throw new Error(error);
    return result as Result<Name>;
  } finally {
    update({ busy: store.busy - weight });
  }
}

/** The command runs for as long as some page is listening. */
export function listen(): void {
  const events = new EventSource("events");
  events.onmessage = ({ data }) => receive(JSON.parse(data));
  events.onerror = () => {
    events.close();
    update({ ended: true, playing: false });
  };
}

export async function fetchPixels(address: string): Promise<ImageData> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(await response.text());
  return new ImageData(new Uint8ClampedArray(await response.arrayBuffer()), Number(response.headers.get("x-width")));
}
