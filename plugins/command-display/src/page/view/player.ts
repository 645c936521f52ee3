// Moving through frames and files: by hand, as an animation, and as a slide show.
import { complain } from "../chrome/toast.js";
import { clamp } from "../dom.js";
import { call } from "../server.js";
import { currentFrame, frames, store, update, watch } from "../store.js";
import { viewport } from "./viewport.js";

const MILLISECONDS_PER_TICK = 10;
const MILLISECONDS = 1000;
/** For a frame that states no delay, as browsers have it. */
const DEFAULT_TICKS = 10;
const FASTEST = 16;

interface Playback {
  direction: 1 | -1;
  autoReverse: boolean;
  /** Plays for ever, whatever the file says. */
  repeat: boolean;
  speed: number;
  pauseSeconds: number;
  slideShow?: symbol | undefined;
}

export const playback: Playback = { direction: 1, autoReverse: false, repeat: false, speed: 1, pauseSeconds: 0 };

let performing: symbol | undefined;

const sleep = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));
const wrap = (index: number, count: number): number => ((index % count) + count) % count;
const isFrame = (index: number): boolean => index >= 0 && index < frames().length;

export function adjustPlayback(changes: Partial<Playback>): void {
  Object.assign(playback, changes);
  playback.speed = clamp(playback.speed, 1 / FASTEST, FASTEST);
  update({});
}

export function stepFrames(count: number): void {
  update({ playing: false, frame: wrap(store.frame + count, frames().length) });
}

export async function stepFiles(count: number): Promise<void> {
  const { index, entries } = store.state;
  if (entries.length > 1) await call("show", { index: wrap(index + count, entries.length) });
}

/** Through the pages of a file, and then on to the next. */
export async function advance(count: number): Promise<void> {
  if (isFrame(store.frame + count) || store.state.entries.length === 1) stepFrames(count);
  else await stepFiles(frames().length > 1 ? Math.sign(count) : count);
}

export function togglePlay(): void {
  const isAtEnd = !store.playing && !playback.autoReverse && !isFrame(store.frame + playback.direction);
  if (isAtEnd) stepFrames(playback.direction);
  update({ playing: !store.playing && frames().length > 1 });
}

async function play(): Promise<void> {
  const turn = Symbol();
  performing = turn;
  let plays = 0;
  await viewport.settled;
  // Each frame is due a delay after the last was due, so that lateness does not add up.
  let due = performance.now();
  while (performing === turn) {
    const isAtEnd = !isFrame(store.frame + playback.direction);
    if (isAtEnd && playback.autoReverse) adjustPlayback({ direction: playback.direction === 1 ? -1 : 1 });
    else if (isAtEnd && ++plays === store.state.document?.picture.iterations && !playback.repeat) break;
    const next = wrap(store.frame + playback.direction, frames().length);
    const delay = ((currentFrame().delay || DEFAULT_TICKS) * MILLISECONDS_PER_TICK) / playback.speed;
    due = Math.max(due + delay + (isAtEnd ? playback.pauseSeconds * MILLISECONDS : 0), performance.now());
    await Promise.all([viewport.preload(next), sleep(due - performance.now())]);
    if (performing === turn) update({ frame: next });
  }
  if (performing === turn) update({ playing: false });
}

export async function toggleSlideShow(seconds: number): Promise<void> {
  const show = playback.slideShow ? undefined : Symbol();
  adjustPlayback({ slideShow: show });
  while (show && !store.ended) {
    await viewport.settled;
    await sleep(seconds * MILLISECONDS);
    if (playback.slideShow !== show) return;
    await advance(1);
  }
}

watch(
  () => store.playing,
  () => {
    performing = undefined;
    if (!store.playing) return;
    play().catch((error) => {
      update({ playing: false });
      complain(error);
    });
  },
);
watch(
  () => store.state.document?.id,
  () => update({ playing: false }),
);
