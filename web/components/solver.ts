import { engineSource } from "#assets";
import { EngineClient } from "../../wasm/worker/client.ts";

/** The one solver that all elements on a page share. */
export const solver = new EngineClient(engineSource);
