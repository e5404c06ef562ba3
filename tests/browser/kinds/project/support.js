import { readFile } from "node:fs/promises";
import { resultOf } from "../../../support/browser.js";

export const field = (page, heading, row) => page.getByLabel(`${heading}, row ${row}`, { exact: true });
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const headline = (page, text) =>
  page.locator('.solution[aria-busy="false"] > .spoken', { hasText: text }).waitFor();

export const openerWith = (open) => async (t, example, options) => {
  const page = await open(t, "", options);
  await resultOf(page);
  await page
    .locator("tropical-solver")
    .evaluate((element, id) => element.setAttribute("example", id), example);
  await page.locator("tropical-task-table").waitFor();
  await resultOf(page);
  return page;
};

export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFile(await download.path(), "utf8");
}
