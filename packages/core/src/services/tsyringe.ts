// tsyringe needs this polyfill. It is imported here, where no public declaration leads, because both are bundled and a
// user's compiler would look for them in vain.
import "reflect-metadata/lite";

export { container as root, instanceCachingFactory } from "tsyringe";
