// The classic script that a host page includes. It loads the element from beside itself.
import { obstacle } from "./support.ts";

const script =
  (document.currentScript as HTMLScriptElement | null) ??
  document.querySelector<HTMLScriptElement>('script[src*="tropical-solver.js"]');
const beside = (name: string) => new URL(`assets/${name}`, script?.src || document.baseURI).href;

/** Everything in one classic script, for where modules are refused: on disk, or across origins without CORS. */
function loadStandalone(): Promise<unknown> {
  return new Promise((onload, onerror) => {
    const source = { src: beside("standalone.js"), nonce: script?.nonce, onload, onerror };
    document.head.append(Object.assign(document.createElement("script"), source));
  });
}

function load(): void {
  // The problem's text stays out of sight while the element is on its way, and shows if it never comes.
  const styles = new CSSStyleSheet();
  const showUndefined = (rules: string) =>
    styles.replaceSync(`tropical-solver:not(:defined, [hidden]) { display: block; ${rules} }
      tropical-solver[show]:not(:defined) { max-height: 240px }`);
  showUndefined("visibility: hidden; height: 600px; overflow: hidden");
  document.adoptedStyleSheets.push(styles);

  const modules = beside("element.js");
  (modules.startsWith("file:") ? loadStandalone() : import(modules).catch(loadStandalone)).catch(() => {
    showUndefined("white-space: pre-wrap; font-family: monospace");
    console.error(`tropical-solver could not load ${modules}. Keep the folder "assets" beside the script.`);
  });
}

/** Each element gives the reason, above its problem as text. */
function refuse(reason: string): void {
  customElements.define(
    "tropical-solver",
    class extends HTMLElement {
      constructor() {
        super();
        this.attachShadow({
          mode: "open",
        }).innerHTML = `<p role="alert">${reason}</p><pre><slot></slot></pre>`;
      }
    },
  );
}

const included = Symbol.for("tropical-solver");
if (!(included in window || customElements.get("tropical-solver"))) {
  Reflect.set(window, included, true);
  const reason = obstacle();
  if (reason) refuse(reason);
  else load();
}
