// What stands round a page's content: the header, the navigation, and the way to the next page.
import { escaped } from "../../report/escaped.ts";
import { contentOf } from "./content.ts";
import { addressOf, contentsFile, type Group, isHeading, type Page, wordsOf } from "./pages.ts";

const link = (address: string, text: string, attributes = "") =>
  `<a href="${address}" ${attributes}>${escaped(text)}</a>`;
const list = (items: string[]) => `<ul>${items.map((item) => `<li>${item}</li>`).join("")}</ul>`;

function navigation(page: Page, groups: Group[]): string {
  const sections = [...page.anchors]
    .filter(([heading]) => isHeading(heading) && heading.depth === 2)
    .map(([heading, id]) => link(`#${id}`, wordsOf([heading])));
  const entry = ({ file, text }: Group["links"][number]) =>
    file === page.file
      ? link(addressOf(file), text, 'aria-current="page"') + list(sections)
      : link(addressOf(file), text);
  return groups.map(({ title, links }) => `<p>${escaped(title)}</p>${list(links.map(entry))}`).join("\n");
}

function neighbours(page: Page, groups: Group[]): string {
  const order = [{ file: contentsFile, text: "Contents" }, ...groups.flatMap(({ links }) => links)];
  const place = order.findIndex(({ file }) => file === page.file);
  return Object.entries({ prev: order[place - 1], next: order[place + 1] })
    .map(([rel, other]) => (other ? link(addressOf(other.file), other.text, `rel="${rel}"`) : ""))
    .join("");
}

export function htmlOf(page: Page, groups: Group[]): string {
  const content = contentOf(page);
  const embed = '<script src="../tropical-solver.js" defer></script>';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(page.title)} · tropical-solver</title>
<link rel="icon" href="../assets/icon.svg">
<link rel="stylesheet" href="manual.css">
<script src="manual.js"></script>
${content.includes("<tropical-solver") ? embed : ""}
</head>
<body>
<header>
<a class="skip" href="#content">Skip to the text</a>
<a class="home" href="index.html"><img src="../assets/icon.svg" alt="" width="28" height="28"><span>tropical-solver</span> manual</a>
<div role="search">
<input type="search" placeholder="Search" aria-label="Search the manual" autocomplete="off">
<div class="found" hidden><p role="status"></p><ul></ul></div>
</div>
<a class="app" href="../index.html"><span>Open the </span>app</a>
<button type="button" class="theme" aria-label="Switch between light and dark">◐</button>
<button type="button" class="pages" aria-controls="pages" aria-expanded="false">Pages</button>
</header>
<div class="columns">
<nav id="pages" aria-label="Pages">${navigation(page, groups)}</nav>
<main id="content">
${content}
<nav class="neighbours" aria-label="Previous and next">${neighbours(page, groups)}</nav>
</main>
</div>
</body>
</html>
`;
}
