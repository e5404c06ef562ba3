// The classic script that a host page includes. It loads the element from beside itself.
const script = document.currentScript as HTMLScriptElement;
import(new URL("assets/element.js", script.src).href);
