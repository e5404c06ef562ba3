// Code blocks marked "tropical" come alive, whenever they appear. The element goes inside its block, and nothing
// is taken out, so that a framework that owns the page still finds its nodes where it left them.
import { isParsed, textIn } from "../element/author-text.ts";

const marked = `.language-tropical, .lang-tropical, .highlight-tropical, pre.tropical, code.tropical,
  .tropical[class*="highlight"], [data-lang="tropical"], [data-language="tropical"], pre[lang="tropical"]`;
const live = "data-tropical-live";

// Not "display", by which a host hides the blocks of its other tabs.
const plainBox = [
  "background",
  "border",
  "box-shadow",
  "color",
  "font",
  "max-height",
  "overflow",
  "padding",
  "width",
];

const styles = new CSSStyleSheet();
styles.replaceSync(`
  [${live}] { ${plainBox.map((name) => `${name}: unset !important`).join(";")}; margin: 1em 0 !important }
  [${live}] > tropical-solver { flex: 1; grid-column: 1 / -1 }
  [${live}] > :not(tropical-solver), [${live}]::before, [${live}]::after { display: none !important }`);

/** The block's further classes, as the element's attributes. */
const options: Record<string, [name: string, value: string]> = {
  "tropical-readonly": ["readonly", ""],
  "tropical-exercise": ["exercise", ""],
  "tropical-all-steps": ["steps", "all"],
  "tropical-no-steps": ["steps", "none"],
  "tropical-one-by-one": ["steps", "one-by-one"],
};

/** A comment, since many generators pass nothing on from a block but its text. */
const showLine = /^# *show *[:=]([a-z ,]+)$/im;

/** From that line, the attribute `show` or `data-show`, or classes such as `tropical-show-answer`. */
function partsAskedBy(text: string, nodes: Element[]): string {
  const asked = nodes.flatMap((node) => [
    node.getAttribute("show") ?? node.getAttribute("data-show"),
    ...Array.from(node.classList, (name) => /^tropical-show-(.+)/.exec(name)?.[1]?.replaceAll("-", " ")),
  ]);
  return [showLine.exec(text)?.[1], ...asked].join(" ").trim();
}

/** The outermost of the nodes that a generator marks for each block. */
function blocks(): Element[] {
  const found = Array.from(document.querySelectorAll(marked), (node) => node.closest("pre") ?? node);
  return [...new Set(found)].filter(
    (block) => !block.parentElement?.closest(`${marked}, tropical-solver, [contenteditable="true"]`),
  );
}

function codeOf(block: Element): Element | undefined {
  if (!block.matches("pre")) {
    // Line numbers may have a <pre> of their own, before the code.
    const pre = [...block.querySelectorAll("pre")].at(-1);
    return pre?.querySelector("code") ?? pre;
  }
  if (!block.querySelector("code")) {
    // Bare text cannot be hidden by a style.
    const code = document.createElement("code");
    code.append(...block.childNodes);
    block.append(code);
  }
  return block.querySelector("code") ?? undefined;
}

function enliven(block: Element): void {
  const code = codeOf(block);
  if (!code) return;
  const written = textIn(code);
  // Only the text form has comments. It keeps the line, so that errors count lines as the author does.
  const text = /^\s*[\w-]+ *=/m.test(written) ? written : written.replace(showLine, "");
  const element = block.querySelector("tropical-solver") ?? document.createElement("tropical-solver");
  if (element.textContent !== text) element.textContent = text;
  const show = partsAskedBy(written, [block, code]);
  if (show) element.setAttribute("show", show);
  else element.removeAttribute("show");
  if (element.isConnected) return;
  for (const [name, attribute] of Object.entries(options)) {
    if (block.matches(`.${name}`) || code.matches(`.${name}`)) element.setAttribute(...attribute);
  }
  block.setAttribute(live, "");
  block.append(element);
  if (!document.adoptedStyleSheets.includes(styles)) document.adoptedStyleSheets.push(styles);
}

function scan(): void {
  const present = blocks().filter(isParsed);
  // A framework may reuse a block's nodes for code in another language.
  for (const block of document.querySelectorAll(`[${live}]`)) {
    if (present.includes(block)) continue;
    block.removeAttribute(live);
    block.querySelector("tropical-solver")?.remove();
  }
  present.forEach(enliven);
}

export function watchFences(): void {
  let isDue = false;
  // A busy host changes its page all the time, so changes are taken in batches.
  const scanSoon = () => {
    if (isDue) return;
    isDue = true;
    setTimeout(() => {
      isDue = false;
      scan();
    }, 30);
  };
  new MutationObserver(scanSoon).observe(document, { childList: true, characterData: true, subtree: true });
  document.addEventListener("DOMContentLoaded", scan);
  scan();
}
