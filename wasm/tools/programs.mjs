// The outside programs that tests drive, found in the same way for the set-up and for the tests.
import { spawnSync } from "node:child_process";
import { findMacApp, findProgram } from "./system.mjs";

/** @returns {string | undefined} */
export function findFirefox() {
  return process.env.FIREFOX ?? findProgram("firefox-esr", "firefox") ?? findMacApp("Firefox", "firefox");
}

/**
 * The Python that has these modules. Debian's packages are for its own, which may not be first on PATH.
 * @param {...string} modules
 * @returns {string | undefined}
 */
export function findPython(...modules) {
  const check = `import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))`;
  return ["/usr/bin/python3", "python3"].find(
    (python) => spawnSync(python, ["-c", check, ...modules]).status === 0,
  );
}

/** @returns {string | undefined} */
export function findMkDocsMaterial() {
  const python = findPython("mkdocs", "pymdownx");
  const check = `import mkdocs.utils as u; u.get_theme_dir("material")`;
  return python && spawnSync(python, ["-c", check]).status === 0 ? python : undefined;
}
