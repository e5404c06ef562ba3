// What an author pastes into a page to show a problem there.
import type { Problem } from "../../../wasm/api/kinds/index.ts";
import { writeLink } from "../../formats/problem/link.ts";
import { writeTextForm } from "../../formats/problem/text-form.ts";

export interface SnippetOptions {
  form: "element" | "markdown" | "iframe";
  /** The address of the folder that holds tropical-solver.js. */
  site: string;
  steps: "folded" | "all" | "one-by-one" | "none";
  theme: "auto" | "light" | "dark";
  readonly: boolean;
  exercise: boolean;
}

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const quoted = (text: string) => `"${escaped(text).replaceAll('"', "&quot;")}"`;

function address({ site }: SnippetOptions, file: string): string {
  return site.trim().replace(/[^/]$/, "$&/") + file;
}

function attributes({ steps, theme, readonly, exercise }: SnippetOptions): [name: string, value?: string][] {
  const chosen: [string, string?][] = steps === "folded" ? [] : [["steps", steps]];
  if (theme !== "auto") chosen.push(["theme", theme]);
  if (readonly) chosen.push(["readonly"]);
  if (exercise) chosen.push(["exercise"]);
  return chosen;
}

export const scriptTag = (options: SnippetOptions) =>
  `<script src=${quoted(address(options, "tropical-solver.js"))}></script>`;

const writers = {
  element(problem: Problem, options: SnippetOptions) {
    const written = attributes(options).map(([name, value]) => (value ? ` ${name}="${value}"` : ` ${name}`));
    const text = escaped(writeTextForm(problem)).replace(/^(?=.)/gm, "  ");
    return `${scriptTag(options)}\n<tropical-solver${written.join("")}>\n${text}</tropical-solver>`;
  },

  // With no script tag, which VitePress would take for the page's own code.
  markdown: (problem: Problem) => `\`\`\`tropical\n${writeTextForm(problem)}\`\`\``,

  async iframe(problem: Problem, options: SnippetOptions) {
    const parameters = [await writeLink(problem), ...attributes(options).map((pair) => pair.join("="))];
    const source = quoted(`${address(options, "embed.html")}#${parameters.join("&")}`);
    const title = quoted(problem.title || "A tropical problem");
    return `<iframe src=${source} title=${title} width="100%" height="720" frameborder="0" loading="lazy"></iframe>`;
  },
};

export async function writeSnippet(problem: Problem, options: SnippetOptions): Promise<string> {
  return writers[options.form](problem, options);
}
