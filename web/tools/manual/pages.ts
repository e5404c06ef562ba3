// The pages in docs, and their order, which docs/README.md gives.
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { Token, Tokens } from "marked";
import { root } from "../../../wasm/tools/system.mjs";
import { allWithin, tokensOf } from "../../teach/lesson/markup.ts";
import { readText } from "../files.ts";

export interface Page {
  file: string;
  title: string;
  tokens: Token[];
  /** Each heading's anchor, spelled as GitHub spells it, so that a link works in both places. */
  anchors: Map<Token, string>;
}

export interface Group {
  title: string;
  links: { file: string; text: string }[];
}

export const contentsFile = "README.md";

export const addressOf = (file: string) =>
  file === contentsFile ? "index.html" : file.replace(/md$/, "html");

export const isHeading = (token: Token): token is Tokens.Heading => token.type === "heading";

/** The words of some Markdown, without its markup. */
export function wordsOf(tokens: Token[]): string {
  const words = (token: Token): string => {
    if (token.type === "table")
      return [token.header, ...token.rows].flat().map(inner).filter(Boolean).join(" · ");
    if (token.type === "list") return token.items.map(inner).join(" ");
    if (token.type === "image" || token.type === "html") return "";
    if (token.type === "code" || token.type === "paragraph") return ` ${inner(token)} `;
    return "source" in token ? token.source : inner(token);
  };
  const inner = (token: { type?: string; tokens?: Token[]; text?: string }) =>
    token.tokens?.map(words).join("") ?? token.text ?? " ";
  return tokens.map(words).join("").replace(/\s+/g, " ").trim();
}

export function pageFrom(file: string, text: string): Page {
  const tokens = tokensOf(text);
  const headings = tokens.filter(isHeading);
  const uses = new Map<string, number>();
  const anchors = new Map<Token, string>();
  for (const heading of headings) {
    const slug = wordsOf([heading])
      .toLowerCase()
      .replace(/[^\p{Alphabetic}\p{M}\p{Nd}_ -]/gu, "")
      .replaceAll(" ", "-");
    const earlier = uses.get(slug) ?? 0;
    uses.set(slug, earlier + 1);
    anchors.set(heading, earlier ? `${slug}-${earlier}` : slug);
  }
  return { file, title: wordsOf(headings.slice(0, 1)), tokens, anchors };
}

export async function readPages(): Promise<Page[]> {
  const files = (await readdir(join(root, "docs"))).filter((file) => file.endsWith(".md")).sort();
  return Promise.all(files.map(async (file) => pageFrom(file, await readText(`docs/${file}`))));
}

/** Each heading of the contents names a group, and each item of a list under it begins with a page's link. */
export function groupsOf(pages: Page[]): Group[] {
  const groups: Group[] = [];
  for (const token of pages.find(({ file }) => file === contentsFile)?.tokens ?? []) {
    if (isHeading(token) && token.depth === 2) groups.push({ title: wordsOf([token]), links: [] });
    for (const item of token.type === "list" ? token.items : []) {
      const link = allWithin([item]).find((inner): inner is Tokens.Link => inner.type === "link");
      if (link) groups.at(-1)?.links.push({ file: link.href, text: wordsOf([link]) });
    }
  }
  return groups;
}

/** Whether a code block holds a whole problem: in the text form, as JSON, or as a table. */
export function holdsProblem({ lang = "", text }: Tokens.Code): boolean {
  if (lang === "json") return /^\{[^{]*"problem": "/.test(text);
  return lang ? /^(tropical|csv|tsv)\b/.test(lang) : /^(problem|expression) *=/m.test(text);
}
