import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { quote, TropicalError } from "../../wasm/api/errors.ts";

const usualPort = 4780;

/** Serves the built site on loopback. Saved work belongs to an address, so the port stays the same if it can. */
export async function serve(site: URL, wanted: string | undefined): Promise<void> {
  if (wanted !== undefined && !(/^\d+$/.test(wanted) && Number(wanted) < 65536)) {
    throw new TropicalError("usage", `--port: ${quote(wanted)} is not a port from 0 to 65535.`);
  }
  const server = createServer(sirv(fileURLToPath(site), { dev: true }));
  const listen = (port: number) => once(server.listen(port, "127.0.0.1"), "listening");
  await listen(Number(wanted ?? usualPort)).catch((error: NodeJS.ErrnoException) => {
    if (wanted === undefined) return listen(0);
    const cause = error.code === "EADDRINUSE" ? "is in use" : "is not open to this user";
    throw new TropicalError("usage", `--port: port ${wanted} ${cause}. Choose another.`);
  });
  console.log(`tropical-solver is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
}
