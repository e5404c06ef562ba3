import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessible,
  assertFitsWidth,
  cell,
  paste,
  phone,
  resultOf,
  showExample,
  useBrowser,
} from "../../../support/browser.js";

const { open } = await useBrowser();

test("the calculator takes over the matrix, and its palette types into the line", async (t) => {
  const page = await open(t);
  await resultOf(page);
  await page.getByRole("combobox", { name: "Problem" }).selectOption("expression");
  const line = page.getByRole("textbox", { name: "Expression" });
  await line.fill("");
  await page.getByRole("button", { name: "Norm" }).click();
  await page.keyboard.type("AA");
  await page.getByRole("button", { name: "Conjugate transpose" }).click();
  assert.equal(await line.inputValue(), "norm(AA⁻)");
  assert.equal((await resultOf(page)).value, "4");

  await page.locator('[data-step="step-2"] td').nth(2).focus();
  await page.locator('[data-step="step-2"] .explanation').waitFor();
  await assertAccessible(page);

  await line.fill("A ⊕ ⊗ A");
  await page.getByRole("alert").filter({ hasText: "column 5" }).waitFor();
  assert.equal(await page.locator(".pointer mark").textContent(), "⊗");
  await line.fill("A^*");
  assert.equal((await resultOf(page)).status, "infeasible");
  assert.ok((await page.locator('[data-field="A"] td.fault').count()) > 0);
});

test("variables are added, renamed, pasted and removed, on a phone", async (t) => {
  const page = await showExample(await open(t, "", phone), "Calculator");
  await page.getByRole("button", { name: "Add a scalar" }).tap();
  await page.getByLabel("Name of a", { exact: true }).fill("rate");
  await page.keyboard.press("Enter");
  await cell(page, "rate", 1, 1).fill("1/2");
  await paste(cell(page, "b", 1, 1), "b = [1; 2; 3]\nM = [0 1 2;]");
  await cell(page, "M", 1, 3).waitFor();
  await page.getByRole("textbox", { name: "Expression" }).fill("rate M b");
  assert.equal((await resultOf(page)).value, "5.5");
  await assertFitsWidth(page);

  await page.getByRole("button", { name: "Remove rate" }).tap();
  await page.getByRole("alert").filter({ hasText: "no variable “rate”" }).waitFor();
});
