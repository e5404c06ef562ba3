// WebKitGTK on a display of its own, through plain WebDriver. Playwright drives only its own build of WebKit.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { setTimeout as pause } from "node:timers/promises";

const patience = 120_000;
export const keys = { control: "\uE009", enter: "\uE007" };

/** Asks again until `attempt` gives something, and fails with its last error. */
async function eventually(attempt, what) {
  const deadline = Date.now() + patience;
  let cause;
  while (Date.now() < deadline) {
    const found = await attempt().catch((error) => {
      cause = error;
    });
    if (found) return found;
    await pause(100);
  }
  throw new Error(`Gave up waiting for ${what}.`, { cause });
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs in the page: the first element in view, in any shadow root, that matches and holds the text. */
function find(selector, text = "") {
  const within = (root) =>
    [...root.querySelectorAll("*")].flatMap((node) => [
      node,
      ...(node.shadowRoot ? within(node.shadowRoot) : []),
    ]);
  return within(document).find(
    (node) => node.matches(selector) && node.textContent.includes(text) && node.getClientRects().length > 0,
  );
}

/** Runs in the page: the middle of an element, once a click there would reach it. */
function middleOf(node) {
  const read = () => node.getBoundingClientRect();
  if (read().top < 0 || read().bottom > innerHeight - 80) node.scrollIntoView({ block: "center" });
  const { left, top, width, height } = read();
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  return node.contains(node.getRootNode().elementFromPoint(x, y)) && { x, y };
}

class Page {
  constructor(send) {
    this.send = send;
  }

  /** By way of a blank page, so that a change of fragment alone loads afresh too. */
  async open(url) {
    await this.send("url", { url: "about:blank" });
    await this.send("url", { url });
  }

  /** Calls a function in the page, where it may use `find`. */
  run(action, ...args) {
    return this.send("execute/sync", { script: `${find}; return (${action})(...arguments)`, args });
  }

  until(condition, ...args) {
    return eventually(() => this.run(condition, ...args), `${condition} with ${JSON.stringify(args)}`);
  }

  see(selector, text) {
    return this.until((...wanted) => Boolean(find(...wanted)), selector, text ?? "");
  }

  /** With a real pointer, since WebDriver's own click does not reach into a shadow root. */
  async click(selector, text = "") {
    const locate = () => this.until(`(...wanted) => (${middleOf})(find(...wanted))`, selector, text);
    const at = await eventually(async () => {
      const [first, second] = [await locate(), await pause(100).then(locate)];
      return first.x === second.x && first.y === second.y && second;
    }, `${selector} to keep still`);
    const actions = [
      { type: "pointerMove", ...at },
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ];
    await this.send("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  }

  async choose(menu, item) {
    await this.click(`summary[aria-label="${menu}"]`);
    await this.click(".menu[open] button", item);
  }

  /** Types each character, while `held` is down. */
  type(text, held) {
    const press = (value, inside = []) => [{ type: "keyDown", value }, ...inside, { type: "keyUp", value }];
    const typed = [...text].flatMap((key) => press(key));
    return this.send("actions", {
      actions: [{ type: "key", id: "keys", actions: held ? press(held, typed) : typed }],
    });
  }
}

/** Call once at the top of a test file. The tests share the one page, and its storage. */
export async function useWebKit() {
  const home = mkdtempSync(join(tmpdir(), "tropical-"));
  const started = [];
  const start = async (program, args, options) => {
    // Each leads a group of its own, so that the browser ends with its driver.
    const child = spawn(program, args, { detached: true, stdio: ["ignore", "pipe", "ignore"], ...options });
    await once(child, "spawn");
    started.unshift(child);
    return child;
  };
  const stop = () => {
    for (const child of started.splice(0)) if (child.exitCode === null) process.kill(-child.pid);
  };
  process.on("exit", stop);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
  after(() => {
    stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  });

  const screen = await start("Xvfb", ["-displayfd", "1", "-screen", "0", "1440x1000x24", "-nolisten", "tcp"]);
  const [display] = await once(screen.stdout, "data", { signal: AbortSignal.timeout(patience) });
  const port = await freePort();
  // Without compositing, it needs no imitation of a graphics card.
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    DISPLAY: `:${parseInt(display, 10)}`,
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  await start("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], { env, stdio: "ignore" });

  async function request(path, body) {
    const response = await fetch(
      `http://127.0.0.1:${port}/${path}`,
      body && { method: "POST", body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    assert.ok(response.ok, `${path}: ${value?.error} ${value?.message}`);
    return value;
  }

  const { sessionId } = await eventually(() => request("session", { capabilities: {} }), "WebKit to start");
  return new Page((path, body) => request(`session/${sessionId}/${path}`, body));
}
