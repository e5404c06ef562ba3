// The row on the page: from a keystroke to the frame that shows its derivation.
import { writeLink } from "../../web/formats/problem/link.ts";
import { cell, launchChromium, resultOf, serve } from "../support/browser.js";
import { ms, requireAgreement, Skipped } from "./measure.js";

const edits = 21;

/** Runs in the page. A task queued from a frame's callback runs once that frame is painted. */
function timeNextEdit(element) {
  globalThis.nextEdit = new Promise((resolve) => {
    const follow = ({ timeStamp }) => {
      const painted = () => resolve(performance.now() - timeStamp);
      const solved = () => requestAnimationFrame(() => setTimeout(painted));
      element.addEventListener("solve", solved, { once: true });
    };
    addEventListener("beforeinput", follow, { capture: true, once: true });
  });
}

export async function* edit(solver, problem) {
  const browser = await launchChromium().catch(() => {
    throw new Skipped("Chromium is not installed");
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(`${(await serve()).url}#${await writeLink(problem)}`);
    await resultOf(page);
    const times = [];
    for (let count = 0; count < edits; count++) {
      await cell(page, "A", 1, 1).selectText();
      await page.locator("tropical-solver").evaluate(timeNextEdit);
      await page.keyboard.press(String(count % 10));
      times.push(await page.evaluate(() => globalThis.nextEdit));
    }
    const edited = await page.locator("tropical-solver").evaluate((element) => element.problem);
    requireAgreement("Δ", (await resultOf(page)).delta, solver.solve(edited).delta);
    // The first edit also pays for compiling the code that every edit runs.
    const [first, ...later] = times;
    later.sort((a, b) => a - b);
    yield {
      work: "an edit on the page, 10 × 10 with A and C",
      ours: `first ${ms(first)}; then median ${ms(later[later.length >> 1])}, worst ${ms(later.at(-1))}`,
      peer: "",
      theirs: "",
      ratio: "",
      target: "50 ms",
      met: Math.max(...times) <= 50,
    };
  } finally {
    await browser.close();
  }
}
