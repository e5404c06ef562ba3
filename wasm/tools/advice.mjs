// What to tell someone whose missing packages cannot be installed for them.

export const useWsl = `tropical-solver does not build on Windows itself. Use WSL: run

  wsl --install -d Debian

then install Node 20.19 or later there, clone the project there, and run this command again.`;

/**
 * How a Mac gets the equivalent of a Debian package: a command, and the name to give it.
 * @type {Record<string, [command: string, name: string]>}
 */
const onMac = {
  make: ["xcode-select", "--install"],
  "g++": ["xcode-select", "--install"],
  emscripten: ["brew install", "emscripten"],
  cmake: ["brew install", "cmake"],
  "libboost-dev": ["brew install", "boost"],
  "doctest-dev": ["brew install", "doctest"],
  "poppler-utils": ["brew install", "poppler"],
  "clang-format": ["brew install", "clang-format"],
  "chromium-headless-shell": ["brew install --cask", "google-chrome"],
  "firefox-esr": ["brew install --cask", "firefox"],
  "texlive-latex-base": ["brew install --cask", "basictex"],
  "python3-sphinx": ["python3 -m pip install", "sphinx"],
  mkdocs: ["python3 -m pip install", "mkdocs"],
  "mkdocs-material": ["python3 -m pip install", "mkdocs-material"],
  "python3-scipy": ["python3 -m pip install", "scipy"],
  "clang-tidy": ["python3 -m pip install", "clang-tidy"],
};

/** @param {string[]} packages */
function macAdvice(packages) {
  /** @type {Map<string, Set<string>>} */
  const commands = new Map();
  for (const [command, name] of packages.flatMap((wanted) => (onMac[wanted] ? [onMac[wanted]] : []))) {
    commands.set(command, (commands.get(command) ?? new Set()).add(name));
  }
  const lines = Array.from(commands, ([command, names]) => `  ${command} ${[...names].join(" ")}`);
  const debianOnly = packages.filter((name) => !onMac[name]);
  return [
    lines.length > 0 && `Some tools are missing. Run this, and try again:\n\n${lines.join("\n")}`,
    debianOnly.length > 0 && `This command needs Debian, for ${debianOnly.join(", ")}. “npm start” does not.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

/**
 * @param {string[]} packages The missing ones, by their names in Debian.
 * @param {{ platform: string, hasApt: boolean }} system
 * @returns {string}
 */
export function adviceFor(packages, { platform, hasApt }) {
  if (platform === "darwin") return macAdvice(packages);
  return hasApt
    ? `They could not be installed from here. Run this, and try again:\n\n  sudo apt-get install --no-install-recommends ${packages.join(" ")}`
    : `Install your system's equivalents of these Debian packages, and try again:\n\n  ${packages.join(" ")}`;
}
