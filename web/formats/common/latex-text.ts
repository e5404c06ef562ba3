// Users' text in LaTeX, both ways.

const commands: Record<string, string> = {
  "\\": "textbackslash",
  "^": "textasciicircum",
  "~": "textasciitilde",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
};
const characters = new Map(Object.entries(commands).map(([character, name]) => [name, character]));

export function escapeLatex(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/[\\^~<>|#$%&_{}]/g, (mark) => (mark in commands ? `\\${commands[mark]}{}` : `\\${mark}`));
}

export function unescapeLatex(text: string): string {
  return text.replace(
    /\\([#$%&_{}])|\\([a-z]+)(?:\{\}| )?/g,
    (whole, mark?: string, name = "") => mark ?? characters.get(name) ?? whole,
  );
}
