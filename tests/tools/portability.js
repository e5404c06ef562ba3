// Reads the core with a new clang and its libc++, to find what a current Emscripten would refuse.
// With C++ files as arguments, it reads only those.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { newClang, newLibrary } from "../../wasm/tools/new-compiler.mjs";
import { root } from "../../wasm/tools/system.mjs";

const flags = [
  ...["-std=c++20", "-fsyntax-only", "-Icore", "-nostdinc++", "-isystem", newLibrary.headers],
  ...["-Wall", "-Wextra", "-Wno-missing-field-initializers"],
  // As in Emscripten, the iterators of arrays and string views are not pointers.
  "-D_LIBCPP_ABI_USE_WRAP_ITER_IN_STD_ARRAY",
  "-D_LIBCPP_ABI_USE_WRAP_ITER_IN_STD_STRING_VIEW",
];

/** Whether the compiler accepts a file, or the `text` that stands for "-", and what it says. */
function compile(file, text) {
  return new Promise((resolve) => {
    const args = [...flags, "-x", "c++", file];
    const done = (error, _, said) => resolve({ isAccepted: !error, said: said || (error?.message ?? "") });
    execFile(newClang.program, args, { cwd: root, maxBuffer: 1 << 26 }, done).stdin.end(text);
  });
}

/** Code that Debian's Emscripten accepts and a current one does not. A check that passes it proves nothing. */
const knownFaults = [
  ["#include <array>\nstd::array<int, 1> a;\nauto* first = a.begin();", /incompatible initializer/],
  ["#include <functional>\nstd::unary_function<int, int> f;", /unary_function/],
];
for (const [text, complaint] of knownFaults) {
  const { isAccepted, said } = await compile("-", text);
  if (isAccepted || !complaint.test(said)) throw new Error(`The check misses this fault:\n${text}\n${said}`);
}

const core = readdirSync(join(root, "core"), { recursive: true }).filter((name) => name.endsWith(".cpp"));
const waiting = process.argv.length > 2 ? process.argv.slice(2) : core.map((name) => join("core", name));
const count = waiting.length;
const refused = [];

async function work() {
  for (let file = waiting.pop(); file; file = waiting.pop()) {
    const { isAccepted, said } = await compile(file);
    process.stderr.write(said);
    if (!isAccepted) refused.push(file);
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));

console.log(
  `${newClang.program}: ${refused.length > 0 ? `FAILED on ${refused.join(", ")}` : `${count} files clean`}`,
);
process.exitCode = refused.length > 0 ? 1 : 0;
