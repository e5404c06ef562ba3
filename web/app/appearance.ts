// Light or dark, and the notation, remembered from one visit to the next.
import type { MenuEntry } from "../components/menu.ts";
import type { Session } from "../components/session.ts";

const prefix = "tropical-solver:";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

// A preference is not worth a message where storage is blocked or full.
function recalled<Choice extends string>(name: string, choices: readonly [Choice, ...Choice[]]): Choice {
  try {
    return choices.find((choice) => choice === localStorage.getItem(prefix + name)) ?? choices[0];
  } catch {
    return choices[0];
  }
}

function remember(name: string, choice: string): void {
  try {
    localStorage.setItem(prefix + name, choice);
  } catch {}
}

let theme = recalled("theme", ["auto", "light", "dark"]);

function applyTheme(): void {
  document.documentElement.classList.toggle(
    "dark",
    theme === "auto" ? systemIsDark.matches : theme === "dark",
  );
}

export function restoreAppearance(session: Session): void {
  applyTheme();
  systemIsDark.addEventListener("change", applyTheme);
  let display = {
    notation: recalled("notation", ["tropical", "ordinary"]),
    zero: recalled("zero", ["value", "epsilon", "symbol"]),
  };
  session.set({ display });
  session.addEventListener("change", () => {
    if (session.settings.display === display) return;
    display = session.settings.display;
    for (const [name, choice] of Object.entries(display)) remember(name, choice);
  });
}

export function themeEntries(): MenuEntry[] {
  const names = { auto: "As the system", light: "Light", dark: "Dark" };
  return Object.entries(names).map(([choice, label]) => ({
    label,
    run() {
      theme = choice as typeof theme;
      remember("theme", choice);
      applyTheme();
    },
  }));
}
