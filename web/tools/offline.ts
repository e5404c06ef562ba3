// offline.html: the app's own page, with all that it refers to put inside it.
import { type Assets, inlined } from "./assets.ts";
import { classicScript } from "./bundle.ts";
import { readText, write } from "./files.ts";

export function offlineScript(assets: Assets): Promise<string> {
  return classicScript("web/app/main.ts", inlined(assets));
}

export async function writeOfflinePage(script: string, notices: string): Promise<void> {
  const [page, css, icon, check] = await Promise.all([
    readText("web/app/index.html"),
    readText("web/app/app.css"),
    readText("web/app/icon.svg"),
    readText("dist/site/assets/check.js"),
  ]);
  const shell = page
    .replaceAll("assets/icon.svg", `data:image/svg+xml,${encodeURIComponent(icon)}`)
    .replace('<script src="assets/check.js"></script>', () => `<script>${check}</script>`)
    // The file travels alone.
    .replace(/<a id="manual".*?<\/a>/s, "")
    .replace('<link rel="stylesheet" href="assets/app.css">', () => `<style>${css}</style>`);
  const [before, after = ""] = shell.split('<script type="module" src="assets/app.js"></script>');
  if (!after || (before + after).includes("assets/")) {
    throw new Error("web/app/index.html refers to a file that offline.html would lack.");
  }
  // esbuild escapes "</script", but "<!--" too can keep a script from ending.
  const inline = `<script type="module">${script.replaceAll("<!--", "\\x3C!--")}</script>`;
  const comment = `<!--\n${notices.replace(/--+!?>/g, "")}-->\n`;
  await write("dist/site/offline.html", before + inline + after + comment);
}
