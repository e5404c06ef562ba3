// Where a lesson's text comes from: the site's own files, or a link that carries a teacher's.
import { lessonFile } from "#assets";
import { quote, TropicalError } from "../../../wasm/api/errors.ts";
import { damagedLink, pack, unpack } from "../../formats/common/link-packing.ts";
import { decode } from "../../formats/sheet/binary.ts";
import { requireLessonSize } from "./lesson.ts";
import { allWithin, tokensOf } from "./markup.ts";

export const contents = "contents";
const linkVersion = 1;

export const addressOf = (name: string): string => `#lesson=${name}`;

/** The lesson that a link such as "star.md" leads to. */
export const lessonNamedBy = (href: string): string | undefined => /^(?:\.\/)?([\w-]+)\.md$/.exec(href)?.[1];

export async function siteLesson(name: string): Promise<string> {
  const bytes = /^[\w-]+$/.test(name) ? await lessonFile(name) : undefined;
  if (!bytes) throw new TropicalError("bad-link", `There is no lesson called ${quote(name)} here.`);
  return (await decode(bytes)).text;
}

export async function linkedLesson(parameter: string): Promise<string> {
  const [, version, data = ""] = /^(\d+)\.(.+)/s.exec(parameter) ?? [];
  if (Number(version) > linkVersion) {
    throw new TropicalError("newer-version", "This lesson's link needs a newer version of tropical-solver.");
  }
  if (Number(version) !== linkVersion) throw damagedLink();
  return unpack(data);
}

/** The address holds the whole lesson, so that it survives a reload and can be handed out. */
export async function addressOfFile(file: File): Promise<string> {
  // No encoding takes more than four bytes for a character.
  requireLessonSize(file.size / 4);
  const { text } = await decode(new Uint8Array(await file.arrayBuffer()));
  if (text.includes("\0")) {
    throw new TropicalError(
      "unknown-format",
      `${quote(file.name)} is not text. A lesson is a Markdown file.`,
    );
  }
  requireLessonSize(text.length);
  return `#own-lesson=${linkVersion}.${await pack(text)}`;
}

export interface Chapter {
  name: string;
  title: string;
}

/** The lessons in the order in which the contents link to them. */
export async function chapters(): Promise<Chapter[]> {
  return allWithin(tokensOf(await siteLesson(contents))).flatMap((token) => {
    const name = token.type === "link" ? lessonNamedBy(token.href) : undefined;
    return name && token.type === "link" ? [{ name, title: token.text }] : [];
  });
}
