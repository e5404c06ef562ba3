import assert from "node:assert/strict";
import { test } from "node:test";
import { keyOf } from "../../../web/teach/exercise/progress.ts";
import { begin, skipTo, submit } from "../../support/exercises.js";
import { paperExamples } from "../../support/paper.js";

const { problem, steps } = paperExamples[0];

// Format version 1, as the first release wrote it.
const key = "tropical-solver:exercise:ariwjn-2w";
const frozen = `{"version":1,"steps":{
  "conjugate":{"mistakes":1,"hinted":false,"answer":["-4","-2","0","-1","-2","-1","-1","0","−6/2"],"status":"right"},
  "product":{"mistakes":0,"hinted":true,"answer":["","","","","","","","",""],"status":"shown"},
  "delta":{"mistakes":2,"hinted":true,"answer":["3"],"status":"open"}}}`;

function storageWith(text) {
  const items = new Map(text === undefined ? [] : [[key, text]]);
  return {
    items,
    getItem: (name) => items.get(name) ?? null,
    removeItem: (name) => items.delete(name),
    setItem(name, value) {
      if (this.isFull) throw new DOMException("Full", "QuotaExceededError");
      items.set(name, value);
    },
  };
}

const openStep = async (storage) => (await begin(problem, storage)).current.question.id;

test("progress of version 1 is restored", async () => {
  const { done, current, progress } = await begin(problem, storageWith(frozen));
  assert.deepEqual(
    done.map((turn) => turn.progress.status),
    ["right", "shown"],
  );
  assert.deepEqual(
    [current.question.id, current.progress.answer, progress.warning],
    ["delta", ["3"], undefined],
  );
  assert.ok(current.hint);
});

test("the key depends on the mathematics alone", () => {
  const respelled = { title: "Homework", A: problem.A.map((row) => row.map(String)), semifield: "max-plus" };
  assert.equal(keyOf({ ...respelled, problem: "finish-spread", version: 1 }), key);
  assert.notEqual(keyOf({ ...problem, semifield: "min-plus" }), key);
});

test("stored answers are marked again", async () => {
  assert.equal(await openStep(storageWith(frozen.replace("−6/2", "3"))), "conjugate");
});

test("damaged progress is set aside, and new work is saved", async () => {
  for (const text of [frozen.slice(0, 90), "", "null", '{"version":1,"steps":{"x":{"answer":7}}}']) {
    const storage = storageWith(text);
    const attempt = await begin(problem, storage);
    assert.match(attempt.progress.warning, /damaged/);
    await submit(attempt, steps.conjugate);
    assert.equal(storage.items.get(`${key}:damaged`), text);
    assert.equal(await openStep(storage), "product");
  }
});

test("progress of a newer version stays as it is", async () => {
  const storage = storageWith('{"version":2}');
  const attempt = await skipTo(await begin(problem, storage), "delta");
  attempt.progress.clear();
  assert.match(attempt.progress.warning, /newer version/);
  assert.deepEqual([...storage.items], [[key, '{"version":2}']]);
});

test("full storage is reported, and saving catches up when there is room", async () => {
  const storage = Object.assign(storageWith(), { isFull: true });
  const attempt = await skipTo(await begin(problem, storage), "delta");
  assert.match(attempt.progress.warning, /full or blocked/);
  storage.isFull = false;
  await submit(attempt, "4");
  assert.deepEqual([attempt.progress.warning, await openStep(storage)], [undefined, "scores"]);
});

test("a tab that is behind does not erase the later steps of another", async () => {
  const storage = storageWith();
  const behind = await begin(problem, storage);
  await skipTo(await begin(problem, storage), "scores");
  await submit(behind, steps.conjugate);
  assert.equal(await openStep(storage), "scores");
});
