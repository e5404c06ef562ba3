// The manual's search, which loads when its field is first entered.
import MiniSearch, { type SearchOptions, type SearchResult } from "minisearch";

export interface Section {
  /** Its address. */
  id: string;
  page: string;
  heading: string;
  text: string;
}

/** Written in by the build. */
declare const manualSections: Section[];

const mostShown = 12;

/** So that "minimise" finds "minimizing". */
const stem = (term: string) => term.toLowerCase().replace(/(?<=mi)[sz](?:e[sd]?|ing|ation)$/, "z");

const index = new MiniSearch<Section>({
  fields: ["heading", "page", "text"],
  processTerm: stem,
  storeFields: ["heading", "page", "text"],
  searchOptions: { boost: { heading: 4, page: 1.5 }, prefix: true, combineWith: "AND" },
});
index.addAll(manualSections);

/** Sections with all the words; failing that, with slips of typing forgiven; failing that, with any of them. */
function matches(query: string): SearchResult[] {
  const tries: SearchOptions[] = [{}, { fuzzy: 0.2 }, { combineWith: "OR" }];
  return tries.map((options) => index.search(query, options)).find(({ length }) => length > 0) ?? [];
}

function element(tag: string, ...content: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  node.append(...content);
  return node;
}

/** The words round the first match, with the matches marked. */
function excerpt(text: string, terms: string[]): (Node | string)[] {
  const pieces = text.split(/([\s\p{P}]+)/u);
  const isMatch = (piece: string) => terms.includes(stem(piece));
  const start = Math.max(0, pieces.findIndex(isMatch) - 10);
  const end = start + 44;
  const shown = pieces.slice(start, end).map((piece) => (isMatch(piece) ? element("mark", piece) : piece));
  return [start > 0 ? "… " : "", ...shown, end < pieces.length ? "…" : ""];
}

function item({ id, page, heading, text, terms }: SearchResult): HTMLElement {
  const title = element("b", page === heading ? page : `${page} › ${heading}`);
  return element("li", Object.assign(element("a", title, ...excerpt(text, terms)), { href: id }));
}

function setUp(area: Element, field: HTMLInputElement, panel: HTMLElement): void {
  function search(): void {
    const query = field.value.trim();
    const found = matches(query).slice(0, mostShown);
    panel.hidden = !query;
    panel
      .querySelector("p")
      ?.replaceChildren(found.length > 0 ? "Best matches" : `Nothing found for “${query}”.`);
    panel.querySelector("ul")?.replaceChildren(...found.map(item));
  }

  function onKey(event: KeyboardEvent): void {
    const stops = [field, ...panel.querySelectorAll("a")];
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) {
      event.preventDefault();
      stops[stops.indexOf(event.target as HTMLInputElement) + move]?.focus();
    } else if (event.key === "Enter" && event.target === field) stops[1]?.click();
    else if (event.key === "Escape") {
      field.focus();
      panel.hidden = true;
    }
  }

  field.addEventListener("input", search);
  field.addEventListener("focus", search);
  area.addEventListener("keydown", (event) => onKey(event as KeyboardEvent));
  for (const name of ["click", "focusin"]) {
    addEventListener(name, ({ target }) => {
      const isLeft = !area.contains(target as Node) || (name === "click" && (target as Element).closest("a"));
      if (isLeft) panel.hidden = true;
    });
  }
  search();
}

const area = document.querySelector("[role=search]");
const [field, panel] = [area?.querySelector("input"), area?.querySelector<HTMLElement>(".found")];
if (area && field && panel) setUp(area, field, panel);
