import type { Report } from "../report/report.ts";
import { writeText } from "./text.ts";

/** The documents that a report can become, by the name that the command's --format takes. */
export const documentFormats: Record<string, (report: Report) => string | Promise<string>> = {
  text: writeText,
  latex: async (report) => (await import("./latex/report.ts")).writeLatex(report),
  markdown: async (report) => (await import("./markdown.ts")).writeMarkdown(report),
  html: async (report) => (await import("./html/report.ts")).writeHtml(report),
};
