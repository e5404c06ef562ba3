// A look at a solver's WASM heap, which the API does not show.
import { createSolver } from "../../web/index.ts";

/**
 * A fresh solver, with the size of its memory and the most of it that has ever been in use, in bytes.
 * The allocator writes a mark at the end of what it has claimed, and nothing beyond.
 * Its memory refuses to grow past `limit` bytes, as on a small device.
 */
export async function solverWithHeap(limit = Number.POSITIVE_INFINITY) {
  const { instantiate } = WebAssembly;
  let memory;
  WebAssembly.instantiate = async (...parts) => {
    const instance = await instantiate(...parts);
    memory = Object.values(instance.exports).find((exported) => exported instanceof WebAssembly.Memory);
    memory.grow = (pages) => {
      if (memory.buffer.byteLength + pages * 65536 > limit) throw new RangeError("Out of memory");
      return WebAssembly.Memory.prototype.grow.call(memory, pages);
    };
    return instance;
  };
  try {
    return {
      solver: await createSolver(),
      heapSize: () => memory.buffer.byteLength,
      highWater: () => 4 * (new Int32Array(memory.buffer).findLastIndex((word) => word !== 0) + 1),
    };
  } finally {
    WebAssembly.instantiate = instantiate;
  }
}
