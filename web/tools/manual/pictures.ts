// Takes the manual's pictures from the built site: npx tsx web/tools/manual/pictures.ts [NAME…]
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { chromium, type Locator, type Page } from "playwright-core";
import sirv from "sirv";
import { findChromium, root } from "../../../wasm/tools/system.mjs";
import { write } from "../files.ts";

interface Picture {
  window: [width: number, height: number];
  /** Brings the app to the scene, and gives the part to take, or nothing for the whole window. */
  pose(page: Page): Promise<Locator | undefined>;
}

async function choose(page: Page, menu: string, item: string): Promise<void> {
  await page.locator(`summary[aria-label="${menu}"]`).click();
  await page.locator(".menu[open]").getByRole("button", { name: item }).first().click();
}

async function openExample(page: Page, title: string): Promise<void> {
  await choose(page, "Examples", title);
  await page.locator(".title", { hasText: title }).waitFor();
  await page.locator(".results:not(.stale)").waitFor();
}

const cell = (page: Page) => page.getByLabel("A, row 3, column 2", { exact: true });

const pictures: Record<string, Picture> = {
  "screenshot.png": { window: [1280, 900], pose: async () => undefined },
  "pictures/problem.webp": {
    window: [1280, 1000],
    async pose(page) {
      await cell(page).click();
      return page.locator('[data-field="A"]').first();
    },
  },
  "pictures/answer.webp": { window: [1280, 1000], pose: async (page) => page.locator(".answer") },
  "pictures/entry.webp": {
    window: [1280, 1600],
    async pose(page) {
      const step = page.locator('[data-step="product"]');
      await step.locator(".step-maths td").nth(2).click();
      await step.locator(".explanation").waitFor();
      return step;
    },
  },
  "pictures/plan.webp": {
    window: [800, 2400],
    async pose(page) {
      await openExample(page, "Refitting a kitchen");
      return page.locator('.answer [part~="chart"]').first();
    },
  },
  "pictures/dates.webp": {
    window: [800, 2400],
    async pose(page) {
      await openExample(page, "Opening a café");
      return page.locator('.answer [part~="chart"]').first();
    },
  },
  "pictures/calendar.webp": {
    window: [720, 2400],
    async pose(page) {
      await openExample(page, "Opening a café");
      await page.getByText("Working days and holidays").click();
      await page.locator(".calendar-editor").waitFor();
      return page.locator(".calendar-editor");
    },
  },
  "pictures/curve.webp": {
    window: [880, 1600],
    async pose(page) {
      await openExample(page, "A cubic curve");
      return page.locator('.answer [part~="chart"] svg').first();
    },
  },
  "pictures/explorer.webp": {
    window: [880, 2400],
    async pose(page) {
      await openExample(page, "Ties");
      await page.getByText("Explore the complete solution").click();
      await page.locator(".plane").waitFor();
      return page.locator(".explorer");
    },
  },
  "pictures/lecture.webp": {
    window: [960, 540],
    async pose(page) {
      // The full screen would be that of the headless browser, and not this window.
      await page.evaluate("Element.prototype.requestFullscreen = async () => {}");
      await choose(page, "Learn", "Lecture mode");
      await page.locator(".lecture .stage:focus").waitFor();
      for (const key of ["ArrowRight", "ArrowRight", "e", "ArrowRight", "ArrowRight", "ArrowRight"]) {
        await page.keyboard.press(key, { delay: 200 });
      }
      return undefined;
    },
  },
};

async function take(page: Page, name: string, part: Locator | undefined): Promise<Buffer> {
  // Fonts arrive, and transitions end.
  await page.waitForTimeout(1500);
  if (name.endsWith(".png")) return page.screenshot();
  const box = await part?.boundingBox();
  const margin = 10;
  const clip = box && {
    x: box.x - margin,
    y: box.y - margin,
    width: box.width + 2 * margin,
    height: box.height + 2 * margin,
    scale: 2,
  };
  const whole = { x: 0, y: 0, width: 0, height: 0, ...page.viewportSize(), scale: 2 };
  const tools = await page.context().newCDPSession(page);
  const { data } = await tools.send("Page.captureScreenshot", {
    format: "webp",
    quality: 70,
    clip: clip ?? whole,
  });
  return Buffer.from(data, "base64");
}

const asked = process.argv.slice(2);
const server = createServer(sirv(join(root, "dist/site")));
await once(server.listen(0, "127.0.0.1"), "listening");
const browser = await chromium.launch({ executablePath: findChromium() });
for (const [
  name,
  {
    window: [width, height],
    pose,
  },
] of Object.entries(pictures)) {
  if (asked.length > 0 && !asked.some((word) => name.includes(word))) continue;
  const page = await browser.newPage({ viewport: { width, height } });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  await page.locator(".answer").waitFor();
  const bytes = await take(page, name, await pose(page));
  await write(`docs/${name}`, bytes);
  console.log(`docs/${name}: ${Math.round(bytes.length / 1000)} KB`);
  await page.close();
}
await browser.close();
server.close();
