// Markdown tokens as Lit templates. A lesson may come from anybody's link, so its HTML stays text.
import { html, nothing } from "lit";
import type { MarkedToken, Token, Tokens } from "marked";
import { addressOf, lessonNamedBy } from "./sources.ts";

/** Draws a token in its own way, or returns undefined to leave it to Markdown. */
export type Special = (token: Token) => unknown;

function linkView(href: string, content: unknown): unknown {
  const lesson = lessonNamedBy(href);
  if (lesson) return html`<a href=${addressOf(lesson)}>${content}</a>`;
  if (href.startsWith("#")) return html`<a href=${href}>${content}</a>`;
  const isSafe = /^(https?|mailto):/i.test(href);
  return isSafe ? html`<a href=${href} target="_blank" rel="noopener noreferrer">${content}</a>` : content;
}

// The app's name is the page's first-level heading.
function headingView(depth: number, content: unknown): unknown {
  if (depth === 1) return html`<h2 tabindex="-1">${content}</h2>`;
  return depth === 2 ? html`<h3>${content}</h3>` : html`<h4>${content}</h4>`;
}

/** Only what looks like "&nbsp;" reaches the parser, so no markup can. */
const withEntities = (text: string) =>
  text.replace(
    /&#?\w+;/g,
    (entity) => new DOMParser().parseFromString(`<p>${entity}`, "text/html").body.textContent,
  );

export function proseView(tokens: readonly Token[], special: Special): unknown[] {
  const within = (inner: Token[]) => proseView(inner, special);

  const tableView = ({ header, rows }: Tokens.Table) =>
    html`<div class="scrolls" tabindex="0"><table class="data">
      <thead><tr>${header.map((cell) => (cell.text ? html`<th scope="col">${within(cell.tokens)}</th>` : html`<td></td>`))}</tr></thead>
      <tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${within(cell.tokens)}</td>`)}</tr>`)}</tbody>
    </table></div>`;

  const listView = ({ ordered, start, items }: Tokens.List) => {
    const content = items.map((item) => html`<li>${within(item.tokens)}</li>`);
    return ordered ? html`<ol start=${start || 1}>${content}</ol>` : html`<ul>${content}</ul>`;
  };

  const plainView = (token: MarkedToken): unknown => {
    switch (token.type) {
      case "heading":
        return headingView(token.depth, within(token.tokens));
      case "paragraph":
        return html`<p>${within(token.tokens)}</p>`;
      case "blockquote":
        return html`<blockquote>${within(token.tokens)}</blockquote>`;
      case "list":
        return listView(token);
      case "table":
        return tableView(token);
      case "code":
        return html`<pre tabindex="0"><code>${token.text}</code></pre>`;
      case "codespan":
        return html`<code>${token.text}</code>`;
      case "strong":
        return html`<strong>${within(token.tokens)}</strong>`;
      case "em":
        return html`<em>${within(token.tokens)}</em>`;
      case "del":
        return html`<del>${within(token.tokens)}</del>`;
      case "link":
        return linkView(token.href, within(token.tokens));
      // Showing it would be a request to another site.
      case "image":
        return linkView(token.href, token.text || token.href);
      case "hr":
        return html`<hr>`;
      case "br":
        return html`<br>`;
      case "text":
        return token.tokens ? within(token.tokens) : withEntities(token.text);
      case "escape":
        return token.text;
      case "space":
      case "def":
        return nothing;
      default:
        return token.raw.startsWith("<!--") ? nothing : token.raw;
    }
  };

  return tokens.map((token) => special(token) ?? plainView(token as MarkedToken));
}
