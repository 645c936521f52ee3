// The package has no types. What is used of it is described in `protocol.ts`.
declare module "x11" {
  export function createClient(options: object, done: (error: Error | undefined, setup: never) => void): unknown;
}
