import type { Core } from "../core.ts";

export const projectKinds = {};
export const projectOperations = (_core: Core) => ({});
