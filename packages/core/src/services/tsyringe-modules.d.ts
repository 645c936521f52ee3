declare module "tsyringe/dist/esm2015/dependency-container.js" {
  export { container as instance } from "tsyringe";
}

declare module "tsyringe/dist/esm2015/factories/instance-caching-factory.js" {
  export { instanceCachingFactory as default } from "tsyringe";
}
