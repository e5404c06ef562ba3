// Writes the package's API, element, command and types to dist/lib and dist/types.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { root } from "../../wasm/tools/system.mjs";
import { type Assets, inlined } from "./assets.ts";
import { bundle } from "./bundle.ts";
import { write } from "./files.ts";

export async function buildLibrary(assets: Assets): Promise<void> {
  const modules = { outdir: "dist/lib", splitting: true, chunkNames: "chunks/[name]-[hash]" };
  await Promise.all([
    // Together, so that an app that imports both has one core and one TropicalError.
    bundle({
      ...modules,
      ...inlined(assets),
      entryPoints: { index: "web/index.ts", element: "web/embed/main.ts" },
    }),
    write("dist/lib/element-server.js", "// A server has no elements to define.\nexport {};\n"),
    bundle({
      ...modules,
      entryPoints: { cli: "web/cli/main.ts" },
      platform: "node",
      // The list of kinds leads to their pages too, which the command never loads.
      external: ["*/view.ts", "*/questions.ts", "*/topics.ts", "*/examples.ts"],
      chunkNames: "cli/[name]-[hash]",
      // Some bundled libraries are CommonJS, and require Node's own modules.
      // The bundler does not see this text, so it takes a name that none of them imports.
      banner: {
        js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
      },
    }),
  ]);
}

export async function writeTypes(): Promise<void> {
  const args = ["node_modules/typescript/bin/tsc", "--project", "web/tools/tsconfig.types.json"];
  const [status] = await once(spawn(process.execPath, args, { cwd: root, stdio: "inherit" }), "close");
  if (status !== 0) throw new Error("TypeScript could not write the package's types.");
}
