// The files that wasm/tools/build.ts writes, under the names that package.json gives them.

declare module "#core" {
  type Receiver = (instance: WebAssembly.Instance, module: WebAssembly.Module) => void;
  export default function createCore(settings: {
    instantiateWasm(imports: WebAssembly.Imports, receive: Receiver): object;
  }): Promise<import("./core.ts").Core>;
}

declare module "#core-base64" {
  const base64: string;
  export default base64;
}
