// What an author pastes into a page to show a problem there.
import type { Problem } from "../../../wasm/api/kinds/index.ts";
import { type Part, parts } from "../../components/session.ts";
import { writeLink } from "../../formats/problem/link.ts";
import { writeTextForm } from "../../formats/problem/text-form.ts";

export interface SnippetOptions {
  form: "element" | "markdown" | "iframe";
  /** The address of the folder that holds tropical-solver.js. */
  site: string;
  steps: "folded" | "all" | "one-by-one" | "none";
  shown: readonly Part[];
  theme: "auto" | "light" | "dark";
  readonly: boolean;
  exercise: boolean;
}

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const quoted = (text: string) => `"${escaped(text).replaceAll('"', "&quot;")}"`;

function address({ site }: SnippetOptions, file: string): string {
  return site.trim().replace(/[^/]$/, "$&/") + file;
}

/** An exercise has a layout of its own. */
const showWords = ({ shown, exercise, form }: SnippetOptions) =>
  shown.length === parts.length || (exercise && form !== "markdown") ? "" : shown.join(" ");

/** About right for a small problem, in pixels. A frame scrolls if it needs more. */
function frameHeight(options: SnippetOptions): number {
  const heights = { problem: 250, answer: 170, chart: 210, steps: 230 };
  const wanted = options.shown.reduce((sum, part) => sum + heights[part], 60);
  return showWords(options) ? Math.min(720, wanted) : 720;
}

function attributes(options: SnippetOptions): [name: string, value?: string][] {
  const { steps, theme, readonly, exercise } = options;
  const chosen: [string, string?][] = steps === "folded" ? [] : [["steps", steps]];
  if (showWords(options)) chosen.push(["show", showWords(options)]);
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
  markdown(problem: Problem, options: SnippetOptions) {
    const show = showWords(options) && `# show: ${showWords(options)}\n`;
    return `\`\`\`tropical\n${show}${writeTextForm(problem)}\`\`\``;
  },

  async iframe(problem: Problem, options: SnippetOptions) {
    const parameters = [
      await writeLink(problem),
      ...attributes(options).map((pair) => pair.join("=").replaceAll(" ", "+")),
    ];
    const source = quoted(`${address(options, "embed.html")}#${parameters.join("&")}`);
    const title = quoted(problem.title || "A tropical problem");
    return `<iframe src=${source} title=${title} width="100%" height="${frameHeight(options)}" frameborder="0" loading="lazy"></iframe>`;
  },
};

export async function writeSnippet(problem: Problem, options: SnippetOptions): Promise<string> {
  return writers[options.form](problem, options);
}
