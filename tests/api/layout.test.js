import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { test } from "node:test";
import { kinds } from "../../wasm/api/kinds/index.ts";
import { cppIncludes, cyclesIn, scriptImports } from "../tools/cycles.js";

const sources = ["core", "wasm", "web"]
  .flatMap((top) => readdirSync(top, { recursive: true }).map((name) => `${top}/${name}`))
  .filter((path) => statSync(path).isFile());
const imports = [...scriptImports(), ...cppIncludes(sources.filter((path) => /\.[ch]pp$/.test(path)))];
const modules = [...new Set(Object.values(kinds).map(({ module }) => module))];
const isOf = (module, path) => new RegExp(`/kinds/${module}[./]`).test(path);

test("the search for cycles sees type imports, lazy imports, includes, and cycles of folders alone", () => {
  const closedBy = (...pair) => cyclesIn([...imports, pair]).flat();
  assert.ok(closedBy("web/kinds/example.ts", "web/kinds/kind.ts").includes("web/kinds/kind.ts"));
  assert.ok(
    closedBy("web/kinds/eigen/view.ts", "web/kinds/eigen/index.ts").includes("web/kinds/eigen/view.ts"),
  );
  assert.ok(
    closedBy("core/tropical/base/new.hpp", "core/tropical/algebra/new.hpp").includes("core/tropical/base/"),
  );
});

test("the shared parts of the core and of the page import no kind", () => {
  const shared = /^(core\/tropical\/(?!kinds\/|tropical\.hpp)|web\/(components|report|export|teach)\/)/;
  const fromShared = imports.filter(([from]) => shared.test(from));
  assert.ok(fromShared.length > 500);
  // Lessons and exercises compute with the calculator.
  const isAllowed = (from, to) => from.startsWith("web/teach/") && to === "wasm/api/kinds/expression.ts";
  assert.deepEqual(
    fromShared.filter(([from, to]) => modules.some((module) => isOf(module, to)) && !isAllowed(from, to)),
    [],
  );
});

test("outside its own files and the lessons, eigen is named in the lists alone", () => {
  const others = sources.filter((path) => !isOf("eigen", path) && !path.endsWith(".md"));
  assert.deepEqual(others.filter((path) => /\beigen\b/.test(readFileSync(path, "utf8"))).sort(), [
    "core/tropical/tropical.hpp",
    "wasm/api/kinds/index.ts",
    "web/index.ts",
    "web/kinds/index.ts",
  ]);
});
