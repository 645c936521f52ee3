import { defineSetting, param } from "@pixelwright/core";

export const address = defineSetting({
  name: "queue",
  summary: "The Redis server through which mogrify hands files to workers, as redis://host:port.",
  value: param.text().optional(),
});

export const runName = defineSetting({
  name: "queue:run",
  summary: "Names a run. Under a new name, files that an unfinished run has done are done again.",
  value: param.text().default(""),
});

export const window = defineSetting({
  name: "queue:window",
  summary: "The most files that one mogrify has in the queue at a time.",
  value: param.integer({ min: 1, max: 100_000 }).default(1000),
});

export const wait = defineSetting({
  name: "queue:wait",
  summary: "How many seconds mogrify waits for a first worker.",
  value: param.number({ min: 0 }).default(10),
});

export const lease = defineSetting({
  name: "queue:lease",
  summary: "How many seconds a worker may be silent before another takes over its file.",
  value: param.number({ min: 0.1 }).default(30),
});

export const SETTINGS = [address, runName, window, wait, lease];
