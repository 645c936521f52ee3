// tsyringe's index demands a global polyfill of Reflect, which only its decorators need. Its parts are imported here,
// where no public declaration leads, because they are bundled and a user's compiler would look for them in vain.
export { instance as root } from "tsyringe/dist/esm2015/dependency-container.js";
export { default as instanceCachingFactory } from "tsyringe/dist/esm2015/factories/instance-caching-factory.js";
