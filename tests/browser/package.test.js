// The tarball of what is built, installed in an empty folder.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { root } from "../../wasm/tools/system.mjs";
import { serve, useBrowser } from "../support/browser.js";
import {
  assertLive,
  elementTag,
  firstExample,
  installPackage,
  lendPackage,
  pageOf,
  scratchFolder,
  shell,
  writeFiles,
} from "../support/embedding.js";

const { open } = await useBrowser();
const folder = scratchFolder(after);
await installPackage(folder);
const installed = join(folder, "node_modules/tropical-solver");

test("it brings no other package, and only built files and the manual", () => {
  const visible = (path) => readdirSync(path).filter((name) => !name.startsWith("."));
  assert.deepEqual(visible(join(folder, "node_modules")), ["tropical-solver"]);
  assert.deepEqual(
    visible(installed).filter((name) => name !== "README.md"),
    ["dist", "docs", "package.json"],
  );
});

test("the API works in Node, where importing the element does nothing", async () => {
  writeFiles(folder, {
    "use.js": `import "tropical-solver/element";
      import { createSolver, readProblem } from "tropical-solver";
      const solver = await createSolver();
      console.log(solver.solve(await readProblem("4,1,1\\n2,2,0\\n0,1,3", { name: "a.csv" })).delta, typeof HTMLElement);`,
  });
  assert.equal(await shell(folder, "node use.js"), "4 undefined\n");
});

test("its types accept right use and refuse wrong use, with or without the DOM", async () => {
  writeFiles(folder, {
    "api.ts": `import { createSolver, type Problem, TropicalError } from "tropical-solver";
      const solver = await createSolver();
      const result = solver.solve({ problem: "finish-spread", A: [[4, "1/2"], [null, 0]] });
      export const delta: string = result.status === "optimal" ? result.delta : new TropicalError("a", "b").code;
      // @ts-expect-error
      export const wrong: Problem = { problem: "finish-spread", B: [[1]] };`,
    "page.ts": `import "tropical-solver/element";
      const element = document.createElement("tropical-solver");
      element.problem = { problem: "eigen", A: [[1]] };
      element.addEventListener("solve", ({ detail }) => detail.status);
      // @ts-expect-error
      element.steps = "some";`,
  });
  const tsc = `node "${join(root, "node_modules/typescript/bin/tsc")}" --noEmit --strict --target es2022`;
  assert.equal(await shell(folder, `${tsc} --module nodenext --lib es2022 api.ts`), "");
  assert.equal(await shell(folder, `${tsc} --module preserve --lib es2022,dom page.ts`), "");
});

test("npx tropical-solver solve", async () => {
  writeFiles(folder, { "first.txt": firstExample });
  const solve = (format) => shell(folder, `npx tropical-solver solve first.txt --format ${format}`);
  assert.equal(JSON.parse(await solve("json")).delta, "4");
  assert.match(await solve("markdown"), /\\Delta = 4/);
  const page = await solve("html");
  assert.match(page, /class="katex"/);
  assert.doesNotMatch(page, /<script/);
});

test("tropical-solver serve", async (t) => {
  const server = spawn(join(folder, "node_modules/.bin/tropical-solver"), ["serve", "--port", "0"]);
  t.after(() => server.kill());
  const [printed] = await once(server.stdout, "data");
  await assertLive(await open(t, `${printed}`.match(/http\S+/)[0]));
});

test("the element in a Vite app, which links to the full app only when told where it is", async (t) => {
  lendPackage(folder, "vite", "vite");
  writeFiles(folder, {
    "index.html": pageOf(`<script type="module">import "tropical-solver/element";</script>${elementTag()}`),
  });
  await shell(folder, "npx vite build");
  const server = await serve(join(folder, "dist"));
  t.after(() => server.close());
  const page = await open(t, server.url);
  await assertLive(page);
  assert.equal(page.workers().length, 1);
  const link = page.getByRole("link").filter({ hasNotText: "The paper" });
  assert.equal(await link.count(), 0);
  await page.locator("tropical-solver").evaluate((element) => element.setAttribute("app", "/solver/"));
  assert.equal(await link.getAttribute("href"), `${server.url}solver/`);
});

test("the site and the offline file carry the notices of what they bundle", () => {
  for (const file of ["NOTICES.txt", "offline.html"]) {
    const text = readFileSync(join(installed, "dist/site", file), "utf8");
    for (const work of ["Boost Software License", "Emscripten Authors", "SIL OPEN FONT LICENSE"]) {
      assert.ok(text.includes(work), `${file}: ${work}`);
    }
    for (const name of ["katex", "lit-html", "papaparse"]) {
      const licence = readFileSync(join(root, "node_modules", name, "LICENSE"), "utf8");
      assert.ok(text.includes(licence.trim()), `${file}: ${name}`);
    }
  }
});
