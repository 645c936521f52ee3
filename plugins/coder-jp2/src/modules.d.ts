declare module "@cornerstonejs/codec-openjpeg/wasmjs" {
  export default function factory<Module>(options: object): Promise<Module>;
}
