// The library as a C++ programmer gets it: installed, and found by a project of their own.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, machine } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { findProgram, root } from "../../wasm/tools/system.mjs";

const [build, prefix, user] = ["build", "installed", "user"].map((name) =>
  join(root, "build/library-test", name),
);
const run = (program, ...args) => execFileSync(program, args, { cwd: root, encoding: "utf8" });
const jobs = ["--parallel", String(availableParallelism())];
const page = readFileSync(join(root, "docs/cpp.md"), "utf8");
const block = (language) => page.split(`\`\`\`${language}\n`)[1].split("```")[0];

// ThreadSanitizer cannot start where the kernel scatters memory too widely.
const execute = (name) =>
  findProgram("setarch")
    ? run("setarch", machine(), "-R", join(user, "build", name))
    : run(join(user, "build", name));

for (const folder of [prefix, user]) rmSync(folder, { recursive: true, force: true });
const options = [
  "BUILD_TESTING=OFF",
  "CMAKE_BUILD_TYPE=None",
  "TROPICAL_SANITIZE=thread",
  `CMAKE_INSTALL_PREFIX=${prefix}`,
];
run("cmake", "-S", ".", "-B", build, ...options.map((option) => `-D${option}`));
run("cmake", "--build", build, "--target", "install", ...jobs);

mkdirSync(user);
writeFileSync(join(user, "main.cpp"), block("cpp"));
writeFileSync(
  join(user, "CMakeLists.txt"),
  `${block("cmake")}add_executable(threads "${join(root, "tests/library/threads.cpp")}")
  target_link_libraries(threads PRIVATE tropical::core)\n`,
);
run("cmake", "-S", user, "-B", join(user, "build"), `-DCMAKE_PREFIX_PATH=${prefix}`);
run("cmake", "--build", join(user, "build"), ...jobs);

test("the program in docs/cpp.md prints Δ of the paper's first example", () => {
  assert.equal(execute("example"), "4\n");
});

test("two threads agree under ThreadSanitizer, and only the one that asked rounds and hears progress", () => {
  assert.ok(readFileSync(join(user, "build/threads")).includes("__tsan_init"));
  const [exact, rounded] = execute("threads").split("\n");
  assert.deepEqual([exact.slice(0, 2), rounded.slice(0, 2)], ["10", "01"]);
  assert.equal(exact.slice(2), rounded.slice(2));
});

test("the kernels and the packed forms are not installed", () => {
  const headers = readdirSync(join(prefix, "include/tropical"), { recursive: true });
  assert.deepEqual(
    headers.filter((name) => /^(kernels|dense)\//.test(name)),
    ["dense/grid.hpp"],
  );
});
