// Runs Biome, clang-format, clang-tidy and the search for import cycles.
// With C++ files as arguments, clang-tidy reads only those.
import { execFile, execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { configure } from "../../wasm/tools/cmake.ts";
import { attempt, root } from "../../wasm/tools/system.mjs";
import { cppIncludes, cyclesIn, scriptImports } from "./cycles.js";

const cppFiles = ["core", "wasm", "tests"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /\.[ch]pp$/.test(name))
    .map((name) => join(folder, name)),
);

// The code is read as Emscripten compiles it, because the bindings and the SIMD kernels exist only there.
function compilerFlags() {
  configure("wasm");
  const emscripten = execFileSync("em++", ["--cflags"], { encoding: "utf8" }).trim().split(/\s+/);
  return [
    ...emscripten,
    "-std=c++20",
    "-msimd128",
    "-fexceptions",
    "-Icore",
    "-Iwasm/bindings",
    "-Itests/core",
    "-isystem",
    "build/wasm/include",
  ];
}

// The benchmark's peer is a native program, and Boost.Graph 1.74 does not compile with Emscripten's libc++.
const nativePeerFlags = ["-std=c++17"];

async function tidy(files) {
  const flags = compilerFlags();
  let clean = true;
  const work = async () => {
    for (let file = files.pop(); file; file = files.pop()) {
      const complaint = await new Promise((resolve) => {
        const args = [
          "--quiet",
          join(root, file),
          "--",
          ...(file.includes("boost_") ? nativePeerFlags : flags),
        ];
        execFile("clang-tidy", args, { cwd: root, maxBuffer: 1 << 26 }, (error, out) =>
          resolve(error && (out || error.message)),
        );
      });
      if (complaint) console.error(complaint);
      clean &&= !complaint;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return clean;
}

function hasNoCycles() {
  const cycles = cyclesIn([...scriptImports(), ...cppIncludes(cppFiles)]);
  for (const cycle of cycles) console.error(`These import each other: ${cycle.join(", ")}`);
  return cycles.length === 0;
}

const sources =
  process.argv.length > 2 ? process.argv.slice(2) : cppFiles.filter((file) => file.endsWith(".cpp"));
const outcomes = {
  Biome: attempt("npx", ["biome", "ci", "--error-on-warnings"]),
  imports: hasNoCycles(),
  "clang-format": attempt("clang-format", ["--dry-run", "--Werror", ...cppFiles]),
  "clang-tidy": await tidy(sources),
};
for (const [tool, clean] of Object.entries(outcomes)) console.log(`${tool}: ${clean ? "clean" : "FAILED"}`);
process.exit(Object.values(outcomes).every(Boolean) ? 0 : 1);
