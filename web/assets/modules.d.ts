// Imports that the build resolves: see web/tools/bundle.ts.

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "#assets" {
  export const engineSource: typeof import("./linked.ts").engineSource;
  export const fontSource: typeof import("./linked.ts").fontSource;
}
