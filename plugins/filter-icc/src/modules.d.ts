declare module "lcms-wasm" {
  export default function instantiate(options: {
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): void;
    printErr(message: string): void;
  }): Promise<unknown>;
}

declare module "lcms-wasm/dist/lcms.wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
