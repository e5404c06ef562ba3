import { internalError, loadFailure, TropicalError } from "../../wasm/api/errors.ts";

/** How Chromium, Firefox and WebKit each say that a script did not arrive. */
const failedImport = /dynamically imported module|module script failed/i;

/** Anything thrown, as an error to show. A bug is also reported as the uncaught exception that it is. */
export function asTropicalError(error: unknown): TropicalError {
  if (error instanceof TropicalError) return error;
  if (error instanceof TypeError && failedImport.test(error.message)) return loadFailure(error);
  if (error instanceof DOMException && /^Not(Readable|Found)Error$/.test(error.name)) {
    return new TropicalError("unreadable-file", `The file could not be read. ${error.message}`);
  }
  reportError(error);
  return internalError(error);
}
