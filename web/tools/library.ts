// Writes the package's API and command to dist/lib.
import { bundle } from "./bundle.ts";

export async function buildLibrary(): Promise<void> {
  await Promise.all([
    bundle({ entryPoints: ["web/index.ts"], outdir: "dist/lib", splitting: true }),
    bundle({
      entryPoints: { cli: "web/cli/main.ts" },
      outdir: "dist/lib",
      platform: "node",
      splitting: true,
      chunkNames: "cli/[name]-[hash]",
      // Some bundled libraries are CommonJS, and require Node's own modules.
      banner: {
        js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
      },
    }),
  ]);
}
