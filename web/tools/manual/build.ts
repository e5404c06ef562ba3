// Writes the manual to dist/site/manual. Its scripts are classic, so that it also works from disk.
import { faces } from "../../assets/fonts.ts";
import type { Section } from "../../manual/search.ts";
import { allWithin } from "../../teach/lesson/markup.ts";
import { classicScript, styleSheet } from "../bundle.ts";
import { copy, write } from "../files.ts";
import { htmlOf } from "./frame.ts";
import { addressOf, contentsFile, groupsOf, isHeading, type Page, readPages, wordsOf } from "./pages.ts";

const folder = "dist/site/manual";

function sectionsOf({ file, title, tokens, anchors }: Page): Section[] {
  const starts = tokens.flatMap((token, index) => (isHeading(token) ? [index] : []));
  return starts.map((start, number) => {
    const [heading, ...body] = tokens.slice(start, starts[number + 1]);
    const isTop = !heading || number === 0;
    return {
      id: addressOf(file) + (isTop ? "" : `#${anchors.get(heading)}`),
      page: title,
      heading: isTop ? title : wordsOf([heading]),
      text: wordsOf(body),
    };
  });
}

/** Formulas are set in the embed's own font files, which a page with an example loads anyway. */
async function styles(): Promise<string> {
  const fonts = faces.map(({ file, family, style, ranges }) => {
    const codes = ranges.map((range) => `U+${range.map((code) => code.toString(16)).join("-")}`);
    const source = `url(../assets/fonts/${file}.woff2)`;
    return `@font-face{font-family:${family};font-style:${style};src:${source};unicode-range:${codes}}`;
  });
  const sheets = [
    "node_modules/katex/dist/katex.min.css",
    "web/report/typeset.css",
    "web/manual/frame.css",
    "web/manual/text.css",
  ];
  return [...fonts, ...(await Promise.all(sheets.map(styleSheet)))].join("\n");
}

export async function buildManual(): Promise<void> {
  const pages = await readPages();
  const groups = groupsOf(pages);
  const sections = pages.filter(({ file }) => file !== contentsFile).flatMap(sectionsOf);
  const pictures = allWithin(pages.flatMap(({ tokens }) => tokens)).flatMap((token) =>
    token.type === "image" ? [token.href] : [],
  );
  const search = { define: { manualSections: JSON.stringify(sections) }, charset: "utf8" } as const;
  await Promise.all([
    ...pages.map((page) => write(`${folder}/${addressOf(page.file)}`, htmlOf(page, groups))),
    ...[...new Set(pictures)].map((picture) => copy(`docs/${picture}`, `${folder}/${picture}`)),
    styles().then((css) => write(`${folder}/manual.css`, css)),
    classicScript("web/manual/main.ts").then((script) => write(`${folder}/manual.js`, script)),
    classicScript("web/manual/search.ts", search).then((script) => write(`${folder}/search.js`, script)),
  ]);
}
