// The script of every page of the manual. It runs in the head, so that a dark page is never drawn light.

const themeKey = "tropical-solver:theme"; // The app's own, so that the two agree.
const page = document.documentElement;
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

// A preference is not worth a message where storage is blocked or full.
function applyTheme(): void {
  let theme: string | null = null;
  try {
    theme = localStorage.getItem(themeKey);
  } catch {}
  page.classList.toggle("dark", theme === "dark" || (theme !== "light" && systemIsDark.matches));
}

function switchTheme(): void {
  const isDark = page.classList.toggle("dark");
  try {
    localStorage.setItem(themeKey, isDark === systemIsDark.matches ? "auto" : isDark ? "dark" : "light");
  } catch {}
}

function addCopyButton(block: Element): void {
  const text = block.textContent ?? "";
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Copy" });
  const say = (word: string) => () => button.replaceChildren(word);
  button.onclick = () => navigator.clipboard.writeText(text).then(say("Copied"), say("Not copied"));
  button.onblur = say("Copy");
  block.append(button);
}

function setUpPageList(): void {
  const [button, list] = [document.querySelector("button.pages"), document.querySelector("#pages")];
  const show = (isShown: boolean) => {
    page.classList.toggle("lists-pages", isShown);
    button?.setAttribute("aria-expanded", String(isShown));
    const current = list?.querySelector<HTMLElement>("[aria-current]");
    if (list && current) list.scrollTop = current.offsetTop - list.clientHeight / 3;
  };
  button?.addEventListener("click", () => show(!page.classList.contains("lists-pages")));
  addEventListener("hashchange", () => page.classList.contains("lists-pages") && show(false));
  show(false);
}

function setUpSearch(): void {
  const field = document.querySelector<HTMLInputElement>("input[type=search]");
  const load = () =>
    document.head.append(Object.assign(document.createElement("script"), { src: "search.js" }));
  if (document.activeElement === field) load();
  else field?.addEventListener("focus", load, { once: true });
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target !== document.body) return;
    event.preventDefault();
    field?.focus();
  });
}

page.classList.add("scripted");
applyTheme();
systemIsDark.addEventListener("change", applyTheme);

document.addEventListener("DOMContentLoaded", () => {
  document.querySelector("button.theme")?.addEventListener("click", switchTheme);
  setUpPageList();
  setUpSearch();
  if (navigator.clipboard) document.querySelectorAll(".code").forEach(addCopyButton);
});
