import type { Context } from "@pixelwright/core";

/** For what an operation's `apply` needs alike for every frame: `prepare` runs once for each step's `values`. */
export function oncePerStep<Values extends object, Prepared>(
  prepare: (values: Values, context: Context) => Promise<Prepared>,
): (values: Values, context: Context) => Promise<Prepared> {
  const known = new WeakMap<Values, Promise<Prepared>>();
  return (values, context) => {
    const prepared = known.get(values) ?? prepare(values, context);
    known.set(values, prepared);
    return prepared;
  };
}
