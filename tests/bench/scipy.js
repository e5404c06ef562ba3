import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Skipped } from "./measure.js";

const script = fileURLToPath(new URL("scipy_peer.py", import.meta.url));
const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };

function findScipy() {
  // Debian's package serves Debian's Python, which need not be the first on the path.
  for (const python of ["/usr/bin/python3", "python3"]) {
    const probe = spawnSync(python, ["-c", "import scipy; print(scipy.__version__)"], { encoding: "utf8" });
    if (probe.status === 0) return { python, version: probe.stdout.trim() };
  }
  throw new Skipped("its peer, SciPy, is not installed");
}

/** C* in max-plus by one of SciPy's routines, with its best time. They minimize, so signs are turned. */
export function scipyStar(method, c) {
  const { python, version } = findScipy();
  const input = c.data.map((weight) => -weight);
  const bytes = execFileSync(python, [script, method, String(c.rows), "3"], {
    input,
    env,
    maxBuffer: 2 ** 30,
  });
  const reply = new Float64Array(Uint8Array.from(bytes).buffer);
  return {
    peer: `SciPy ${version} \`${method}\``,
    time: reply[0],
    star: reply.slice(1).map((length) => -length),
  };
}
