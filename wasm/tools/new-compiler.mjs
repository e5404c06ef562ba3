// A clang and a libc++ as new as those of a current Emscripten, which Debian does not have.
import { mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { attempt, root } from "./system.mjs";

const version = 22;
const folder = join(root, `build/libc++-${version}`);

export const newClang = { package: `clang-${version}`, program: `clang++-${version}` };
export const newLibrary = {
  package: `libc++-${version}-dev`,
  headers: join(folder, `usr/lib/llvm-${version}/include/c++/v1`),
};

/** Unpacked and not installed, since installing it removes any other libc++ and the programs that use that. */
export function unpackNewLibrary() {
  const scratch = `${folder}.part`;
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  const isUnpacked =
    attempt("env", ["-C", scratch, "apt-get", "download", newLibrary.package]) &&
    attempt("dpkg", ["--extract", ...readdirSync(scratch).map((name) => join(scratch, name)), scratch]);
  if (isUnpacked) renameSync(scratch, folder);
  return isUnpacked;
}
