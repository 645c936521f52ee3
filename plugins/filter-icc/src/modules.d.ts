declare module "lcms-wasm" {
  export default function instantiate<Module>(options: object): Promise<Module>;
}

declare module "lcms-wasm/dist/lcms.wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
