// What the scripts need from the machine. Plain JavaScript, because it runs before npm has installed anything.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * The path of the first of these programs that is on PATH.
 * @param {...string} names
 * @returns {string | undefined}
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/**
 * A Mac's applications are not on PATH.
 * @param {string} app
 * @param {string} program
 * @returns {string | undefined}
 */
export function findMacApp(app, program) {
  return [`/Applications/${app}.app/Contents/MacOS/${program}`].find(existsSync);
}

/** @returns {string | undefined} */
export function findChromium() {
  // The headless shell comes first: the others build a whole window, with its toolbar, for each test.
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  return process.env.CHROMIUM ?? findProgram(...names) ?? findMacApp("Google Chrome", "Google Chrome");
}

/**
 * Runs a program from the project's root, in view, and says whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @returns {boolean}
 */
export function attempt(program, args, env = {}) {
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio: "inherit",
    env: { ...process.env, ...env },
  });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  return status === 0;
}

/**
 * As `attempt`, but a failure ends this script.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function run(program, args, env) {
  if (!attempt(program, args, env)) process.exit(1);
}
