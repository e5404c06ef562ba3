// Finds import cycles between files, and between folders that stand side by side. Type imports count too.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { graphlib } from "@dagrejs/dagre";

/** Pairs of files, the first of which imports the second. The parser is swc's, since TypeScript 7 offers none. */
export function scriptImports() {
  const json = execFileSync("npx", ["depcruise", "--output-type", "json", "wasm", "web"], {
    maxBuffer: 1 << 26,
  });
  return JSON.parse(json).modules.flatMap(({ source, dependencies }) =>
    dependencies.map(({ resolved }) => [source, resolved]),
  );
}

export function cppIncludes(files) {
  return files.flatMap((file) =>
    Array.from(readFileSync(file, "utf8").matchAll(/^#include "(.*)"/gm), ([, name]) => [
      file,
      name.startsWith("tropical/") ? join("core", name) : join(dirname(file), name),
    ]),
  );
}

/** The folders in which two paths part, if both go on into one. */
function siblingFolders(pair) {
  const [from, to] = pair.map((path) => path.split("/"));
  const depth = from.findIndex((name, index) => name !== to[index]) + 1;
  const areFolders = depth > 0 && from.length > depth && to.length > depth;
  return areFolders ? [[from, to].map((path) => `${path.slice(0, depth).join("/")}/`)] : [];
}

/** Each cycle as the files or folders in it. */
export function cyclesIn(imports) {
  const graph = new graphlib.Graph();
  for (const [from, to] of [...imports, ...imports.flatMap(siblingFolders)]) graph.setEdge(from, to);
  return graphlib.alg.findCycles(graph).map((cycle) => cycle.sort());
}
