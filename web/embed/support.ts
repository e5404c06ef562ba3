// Whether this browser can run the solver. Much older browsers run this too, so it uses nothing recent.

/** Why the solver cannot run here, if it cannot. */
export function obstacle(): string | undefined {
  const isRecent =
    "adoptedStyleSheets" in document &&
    "toSorted" in Array.prototype &&
    CSS.supports("selector(:has(*))") &&
    CSS.supports("color", "color-mix(in srgb, red, blue)");
  if (!isRecent) {
    return "This browser is too old for tropical-solver, which needs Safari or iOS 16.4, Chrome or Edge 111, or Firefox 121.";
  }
  return typeof WebAssembly === "object"
    ? undefined
    : "tropical-solver needs WebAssembly, which is turned off in this browser. Apple’s Lockdown Mode does that.";
}
