import type { Core } from "./core.ts";

export const denseOperations = (_core: Core) => ({});
