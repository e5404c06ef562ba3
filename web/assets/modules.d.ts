// Imports that the build resolves: see web/tools/bundle.ts.

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "#assets" {
  export const engineSource: typeof import("./linked.ts").engineSource;
  export const fontSource: typeof import("./linked.ts").fontSource;
  export const lessonFile: typeof import("./linked.ts").lessonFile;
  export const siteAddress: typeof import("./linked.ts").siteAddress;
}

declare module "#font-files" {
  /** Each font's WOFF2 file, in base64. */
  const files: Record<string, string>;
  export default files;
}

declare module "#lesson-files" {
  /** Each lesson's text, by its name. */
  const files: Record<string, string>;
  export default files;
}

declare module "#worker-script" {
  const script: string;
  export default script;
}
