// The server of `npm run dev`: the built site, with a script in each page that follows the builds.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";

/** Not the port of `npm start`, so that work saved there is safe from unfinished code. */
const usualPort = 4781;

// A hidden tab hangs up, since a browser allows only six connections to one server.
const follower = (build: string) => `<script type="module">
  const box = document.createElement("pre");
  box.role = "alert";
  box.style = "position: fixed; inset: 0; z-index: 9999; margin: 0; padding: 1em; overflow: auto;" +
    "white-space: pre-wrap; background: #200; color: #fdd";
  let events;
  function follow() {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("/builds");
    events.onmessage = ({ data }) => {
      const { build, failure } = JSON.parse(data);
      if (failure) document.body.append(Object.assign(box, { textContent: failure }));
      else if (build !== "${build}") location.reload();
    };
  }
  document.addEventListener("visibilitychange", follow);
  follow();
</script>`;

export interface LiveServer {
  address: string;
  /** Tells open pages that a build has ended. */
  announce(failure: string | undefined): void;
}

export async function serveLive(site: string): Promise<LiveServer> {
  const files = sirv(site, { dev: true });
  const listeners = new Set<ServerResponse>();
  let latest: { build: string; failure?: string } = { build: randomUUID() };
  const tell = (listener: ServerResponse) => listener.write(`data: ${JSON.stringify(latest)}\n\n`);

  const server = createServer(async (request, response) => {
    const [path = "/"] = (request.url ?? "/").split("?");
    if (path === "/builds") {
      listeners.add(response.writeHead(200, { "content-type": "text/event-stream" }));
      response.on("close", () => listeners.delete(response));
      tell(response);
    } else if (/^(\/manual)?\/((?!offline)[\w-]+\.html)?$/.test(path)) {
      const script = follower(latest.build);
      const file = join(site, path.endsWith("/") ? `${path}index.html` : path);
      const page = await readFile(file, "utf8").catch(() => "<!doctype html><p>Building…</p>");
      response.writeHead(200, { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" });
      response.end(page + script);
    } else files(request, response);
  });
  const listen = (port: number) => once(server.listen(port, "127.0.0.1"), "listening");
  await listen(usualPort).catch(() => listen(0));

  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    announce(failure) {
      latest = { build: randomUUID(), failure };
      listeners.forEach(tell);
    },
  };
}
