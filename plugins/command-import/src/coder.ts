import type { Coder } from "@pixelwright/core";
import { capture, chooseTarget } from "./capture.js";
import { Connection } from "./connection.js";

const coder: Coder = {
  async *read(source, context) {
    const name = await source.text();
    yield await context.job(async (job) => {
      const x = await Connection.open(job, process.env.DISPLAY);
      return capture(x, await chooseTarget(x, name), {}, job);
    });
  },
};

export default coder;
