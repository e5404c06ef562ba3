import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { root, run } from "./system.mjs";

export type Platform = "wasm" | "native";

// Debian's Emscripten finds its own Node modules only when run by Debian's Node.
const env = { NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter) };

export function configure(platform: Platform): void {
  if (existsSync(join(root, "build", platform, "Makefile"))) return;
  const args = ["-S", ".", "-B", `build/${platform}`, "-G", "Unix Makefiles", "--log-level=WARNING"];
  if (platform === "wasm") run("emcmake", ["cmake", ...args], env);
  else run("cmake", [...args, "-DCMAKE_BUILD_TYPE=None", "-DTROPICAL_SANITIZE=address,undefined"]);
}

export function buildTarget(platform: Platform, target: string): void {
  configure(platform);
  const jobs = String(availableParallelism());
  run("cmake", ["--build", `build/${platform}`, "--target", target, "--parallel", jobs], env);
}
