// Installs what is missing for the given purposes: node wasm/tools/setup.mjs build test
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { adviceFor, useWsl } from "./advice.mjs";
import { newClang, newLibrary, unpackNewLibrary } from "./new-compiler.mjs";
import { findFirefox, findMkDocsMaterial, findPython } from "./programs.mjs";
import { attempt, findChromium, findProgram, root, run } from "./system.mjs";

/** @param {string} path */
const hasHeader = (path) =>
  ["/usr/include", "/usr/local/include", "/opt/homebrew/include"].some((folder) =>
    existsSync(join(folder, path)),
  );

/**
 * For each purpose, the Debian packages that it needs, each with a test for an equivalent already here.
 * @type {Record<string, Record<string, () => unknown>>}
 */
const needs = {
  build: {
    emscripten: () => findProgram("emcc"),
    cmake: () => findProgram("cmake"),
    make: () => findProgram("make"),
    "libboost-dev": () => hasHeader("boost/multiprecision/cpp_int.hpp"),
  },
  test: {
    "g++": () => findProgram("g++", "clang++"),
    "doctest-dev": () => hasHeader("doctest/doctest.h"),
    "chromium-headless-shell": findChromium,
    "firefox-esr": findFirefox,
    "webkit2gtk-driver": () => process.platform !== "linux" || findProgram("WebKitWebDriver"),
    xvfb: () => process.platform !== "linux" || findProgram("Xvfb"),
    "python3-sphinx": () => findPython("sphinx"),
    mkdocs: () => findPython("mkdocs"),
    "mkdocs-material": findMkDocsMaterial,
    "texlive-latex-base": () => findProgram("pdflatex"),
    "poppler-utils": () => findProgram("pdftotext"),
  },
  lint: {
    "g++": () => findProgram("g++", "clang++"),
    "doctest-dev": () => hasHeader("doctest/doctest.h"),
    "clang-format": () => findProgram("clang-format"),
    "clang-tidy": () => findProgram("clang-tidy"),
  },
  portability: {
    [newClang.package]: () => findProgram(newClang.program),
    [newLibrary.package]: () => existsSync(newLibrary.headers),
    "libboost-dev": () => hasHeader("boost/multiprecision/cpp_int.hpp"),
  },
  bench: {
    "python3-scipy": () => findPython("scipy"),
  },
};

/** @param {string[]} packages */
function installWithApt(packages) {
  console.log(`These Debian packages are missing and will be installed: ${packages.join(", ")}`);
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !findProgram("sudo")) return false;

  // sudo may ask for a password only where somebody can type it.
  const sudo = process.stdin.isTTY ? [] : ["-n"];
  const env = { DEBIAN_FRONTEND: "noninteractive" };
  /** @param {string[]} args */
  const apt = (args) =>
    isRoot ? attempt("apt-get", args, env) : attempt("sudo", [...sudo, "apt-get", ...args]);
  apt(["update"]); // One unreachable source fails this, though the install may still work.
  const installed = packages.filter((name) => name !== newLibrary.package);
  return (
    apt(["install", "-y", "--no-install-recommends", ...installed]) &&
    (installed.length === packages.length || unpackNewLibrary())
  );
}

/**
 * @param {string} advice
 * @returns {never}
 */
function giveUp(advice) {
  console.error(`${advice}\n`);
  process.exit(1);
}

/** @param {string} path */
const readJson = (path) =>
  existsSync(join(root, path)) ? JSON.parse(readFileSync(join(root, path), "utf8")) : undefined;

// Versions are compared, and not the files' times: npm itself runs this, as "prepare", right after installing.
function installNodePackages() {
  const locked = readJson("package-lock.json")?.packages;
  const isInstalled = (/** @type {string} */ name) => {
    const version = readJson(`node_modules/${name}/package.json`)?.version;
    return version && (!locked || version === locked[`node_modules/${name}`]?.version);
  };
  if (Object.keys(readJson("package.json").devDependencies).every(isInstalled)) return;
  console.log("Installing the npm packages.");
  run("npm", [locked ? "ci" : "install", "--ignore-scripts", "--include=dev"]);
}

const purposes = process.argv.slice(2);
if (process.platform === "win32" && purposes.length > 0) giveUp(useWsl);

const wanted = purposes.flatMap((purpose) => Object.entries(needs[purpose] ?? {}));
const missing = [...new Set(wanted.filter(([, isPresent]) => !isPresent()).map(([name]) => name))];
const system = {
  platform: process.platform,
  hasApt: process.platform === "linux" && !!findProgram("apt-get"),
};
if (missing.length > 0 && !(system.hasApt && installWithApt(missing))) giveUp(adviceFor(missing, system));
installNodePackages();
