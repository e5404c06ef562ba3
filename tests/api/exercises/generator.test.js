import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { generate, generateVariants } from "../../../web/teach/exercise/generator/generate.ts";
import { codeOf, orderOf } from "../../../web/teach/exercise/generator/order.ts";
import { topics } from "../../support/examples.js";
import { allOrders, engine } from "../../support/exercises.js";
import { times } from "../../support/random.js";

// Max-plus from its definitions. Small integers and halves are exact in doubles.
const numbers = (rows) => rows.map((row) => row.map((entry) => entry ?? -Infinity));
const product = (a, b) =>
  a.map((row) => b[0].map((_, j) => Math.max(...row.map((entry, l) => entry + b[l][j]))));
const identity = (n) => times(n, (i) => times(n, (j) => (i === j ? 0 : -Infinity)));
const powers = (a) => a.reduce((found) => [...found, product(found.at(-1), a)], [identity(a.length)]);
const sum = (all) => all[0].map((row, i) => row.map((_, j) => Math.max(...all.map((a) => a[i][j]))));
const trace = (a) => Math.max(...a.map((row, i) => row[i]));
const byCount = (count) => ["infeasible", "plain"][count] ?? "ties";

function kindOfMaximum({ problem, A, B = A, C, p, q }) {
  const star = C ? sum(powers(numbers(C))) : identity(A[0].length);
  if (trace(star) > 0) return "infeasible";
  if (problem === "inequality") return "plain";
  const [d, e] = [A, B].map((given) => (given ? product(numbers(given), star) : star));
  const values = star.flatMap((_, k) => {
    const beta = Math.max(...e.map((row, i) => row[k] - (q?.[i] ?? 0)));
    return d.map((row, s) => beta - row[k] + (p?.[s] ?? 0));
  });
  const delta = Math.max(...values);
  return delta === Infinity ? "unbounded" : byCount(values.filter((value) => value === delta).length);
}

function kindOfEquation({ A, d }) {
  const a = numbers(A);
  const x = a[0].map((_, j) => Math.min(...a.map((row, i) => d[i] - row[j])));
  const covers = (set) =>
    a.every((row, i) => row.some((entry, j) => (set >> j) & 1 && entry + x[j] === d[i]));
  const isMinimal = (set) => covers(set) && x.every((_, j) => !((set >> j) & 1 && covers(set ^ (1 << j))));
  return byCount(times(2 ** x.length, Number).filter(isMinimal).length);
}

/** Counts the components of the critical graph. */
function kindOfEigen({ A }) {
  const means = powers(numbers(A)).map((power, m) => (m === 0 ? -Infinity : trace(power) / m));
  const lowered = numbers(A).map((row) => row.map((entry) => entry - Math.max(...means)));
  const paths = sum(powers(lowered).slice(1));
  const leaders = paths.filter((row, i) => row.findIndex((there, j) => there + paths[j][i] === 0) === i);
  return byCount(leaders.length);
}

const kindOf = (problem) =>
  (
    ({ equation: kindOfEquation, eigen: kindOfEigen, expression: () => "plain" })[problem.problem] ??
    kindOfMaximum
  )(problem);

// The topics of other kinds are held to the same by `assertTopic`, in their own tests.
const firstTopics =
  "product conjugate star finish-spread start-spread constrained general equation eigen".split(" ");
const firstOrders = (seed) => allOrders(seed).filter(({ topic }) => firstTopics.includes(topic.id));

test("every topic is checked and frozen, here or in its kind's tests", () => {
  const folder = new URL("../kinds/", import.meta.url);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".test.js"));
  const text = files.map((name) => readFileSync(new URL(name, folder), "utf8")).join("");
  const checked = [...firstTopics, ...[...text.matchAll(/assertTopic\(\s*"([^"]+)"/g)].map(([, id]) => id)];
  assert.deepEqual(checked.sort(), topics.map(({ id }) => id).sort());
});

test("every exercise has the kind and the size asked for, in numbers fit for hand work", async () => {
  const mixed = new Map();
  for (const order of [11, 222, 3333].flatMap(firstOrders)) {
    const problem = await generate(engine, order);
    const { problem: _, expression, variables, ...fields } = problem;
    const matrices = Object.values(variables ?? fields);
    if (order.outcome === "mixed")
      mixed.set(order.topic, new Set(mixed.get(order.topic)).add(kindOf(problem)));
    else assert.equal(kindOf(problem), order.outcome, codeOf(order));
    assert.equal(Math.min(matrices[0].length, matrices[0][0].length), order.size, codeOf(order));
    const entries = matrices.flat(2).filter((entry) => entry !== null);
    assert.ok(
      entries.every((entry) => Number.isInteger(entry) && Math.abs(entry) <= 13),
      codeOf(order),
    );
  }
  assert.ok(mixed.size > 0);
  for (const [topic, kinds] of mixed) assert.deepEqual(kinds.add("mixed"), new Set(topic.outcomes));
});

test("links of version 1 give the same exercises for ever", async () => {
  const frozen = JSON.parse(readFileSync(new URL("generator-version-1.json", import.meta.url)));
  for (const [code, problem] of Object.entries(frozen.samples)) {
    assert.deepEqual(await generate(engine, orderOf(code, topics)), problem);
  }
  const digest = createHash("sha256");
  for (const order of firstOrders(2026)) digest.update(JSON.stringify(await generate(engine, order)));
  assert.equal(digest.digest("hex"), frozen.digestOfEveryKindWithSeed2026);
});

test("a code reads back, and one that is cut off, impossible or newer is refused", () => {
  for (const order of allOrders(4821)) assert.deepEqual(orderOf(codeOf(order), topics), order);
  const code = "1.start-spread.4821.3bd";
  const cut = times(code.length, (length) => code.slice(0, length));
  for (const bad of [...cut, "1.eigen.1.3ad", "1.star.1.9aa", "1.star.1.3da", "1.constructor.1.3aa"]) {
    assert.throws(() => orderOf(bad, topics), { code: "bad-link" });
  }
  assert.throws(() => orderOf("2.anything", topics), { code: "newer-version" });
});

test("variants differ, and a kind with too few of them says so", async () => {
  const variants = await generateVariants(engine, orderOf("1.star.999999990.2aa", topics), 25);
  assert.equal(new Set(variants.map(({ problem }) => JSON.stringify(problem))).size, 25);
  for (const { order, problem } of variants)
    assert.deepEqual(await generate(engine, orderOf(codeOf(order), topics)), problem);
  await assert.rejects(
    generateVariants(engine, orderOf("1.start-spread.1.2ab", topics), 60),
    /Only \d+ different/,
  );
});
