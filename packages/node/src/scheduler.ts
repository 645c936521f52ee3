import type { Scheduler } from "@pixelwright/core";

const immediate = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

let lastTurn = Promise.resolve();

/** Resumes one job in each turn of the event loop, so that a stall is one slice long however many jobs there are. */
export const scheduler: Scheduler = {
  nextTurn() {
    lastTurn = lastTurn.then(immediate);
    return lastTurn;
  },
};
