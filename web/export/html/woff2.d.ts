// The build turns an import `with { type: "bytes" }` into the file's content.
declare module "*.woff2" {
  const bytes: Uint8Array;
  export default bytes;
}
