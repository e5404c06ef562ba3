import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { findPython } from "../../wasm/tools/programs.mjs";
import { Skipped } from "./measure.js";

const script = fileURLToPath(new URL("scipy_peer.py", import.meta.url));
const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };

let found;

function findScipy() {
  const python = findPython("scipy");
  if (!python) throw new Skipped("its peer, SciPy, is not installed");
  const version = execFileSync(python, ["-c", "import scipy; print(scipy.__version__)"], {
    encoding: "utf8",
  });
  return { python, version: version.trim() };
}

/** C* in max-plus by one of SciPy's routines, with its best time. They minimize, so signs are turned. */
export function scipyStar(method, c) {
  found ??= findScipy();
  const { python, version } = found;
  const input = c.data.map((weight) => -weight);
  const bytes = execFileSync(python, [script, method, String(c.rows), c.rows > 256 ? "3" : "12"], {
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
