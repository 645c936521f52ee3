import type { Rectangle } from "@pixelwright/core";
import type { FrameState, PictureState, State } from "./protocol.js";

interface Store {
  /** The server's. All the rest is this page's own. */
  state: State;
  frame: number;
  /** Shown in place of the document's picture while a tool is open. */
  preview?: PictureState | undefined;
  /** The region of interest, to which operations are confined. */
  region?: Rectangle | undefined;
  /** How many requests that may take long are under way. */
  busy: number;
  playing: boolean;
  ended: boolean;
  hasEscapes?: boolean;
}

const current: Store = { state: { serial: 0, entries: [], index: 0 }, frame: 0, busy: 0, playing: false, ended: false };
const listeners: (() => void)[] = [];

export const store: Readonly<Store> = current;

export function onChange(listener: () => void): void {
  listeners.push(listener);
}

/** Calls `listener` when what `select` gives has changed. */
export function watch(select: () => unknown, listener: () => void): void {
  let last = select();
  onChange(() => {
    const before = last;
    last = select();
    if (last !== before) listener();
  });
}

export function update(changes: Partial<Store>): void {
  Object.assign(current, changes);
  current.frame = Math.max(0, Math.min(current.frame, frames().length - 1));
  for (const listener of listeners) listener();
}

export function receive(state: State): void {
  if (state.serial < current.state.serial) return;
  const [before, after] = [current.state.document, state.document];
  update({
    state,
    ...(before?.picture.revision !== after?.picture.revision && { preview: undefined }),
    ...(before?.id !== after?.id && { frame: 0, region: undefined }),
  });
}

export function frames(): readonly FrameState[] {
  return current.state.document?.picture.frames ?? [];
}

/** The frame that edits apply to, whatever a preview makes of it. */
export function currentFrame(): FrameState {
  return frames()[current.frame] ?? { width: 1, height: 1, delay: 0 };
}
