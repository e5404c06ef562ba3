// A picture in TikZ.
import { tex } from "../../report/phrase.ts";
import {
  type Colour,
  type Label,
  type Outline,
  onPaper,
  type Picture,
  rounded,
  type Xy,
} from "../../report/picture.ts";
import { latexText } from "./characters.ts";

/** TikZ is not among the base packages, and the document must compile without it. */
export const tikzPreamble = tex`\IfFileExists{tikz.sty}
  {\usepackage{tikz}\newcommand{\withtikz}[1]{##1}}
  {\newcommand{\withtikz}[1]{(A picture is left out here: it needs the package TikZ.)}}`;

const pageWidth = 450;

export function tikzPicture({ width, shapes }: Picture): string {
  const scale = Math.min(0.75, Math.floor((100 * pageWidth) / width) / 100);
  const points = (pixels: number) => `${(pixels * scale).toFixed(2)}pt`;
  const place = ([x, y]: Xy) => `(${rounded(x)},${rounded(y)})`;
  const names = new Map<Colour, string>();
  const named = (colour: Colour) => {
    if (!names.has(colour)) names.set(colour, `tropical-${colour.replace("#", "")}`);
    return names.get(colour);
  };

  const label = ({ type, at, text, size, colour, anchor }: Label) => {
    const side = { start: "west", end: "east", middle: "center" }[anchor ?? "middle"];
    const content = type === "math" ? `$${text}$` : latexText(text);
    return tex`\node[anchor=${side},text=${named(colour)},scale=${((size * scale) / 10).toFixed(2)}] at ${place(at)} {${content}};`;
  };
  const outline = (shape: Outline) => {
    const options = [
      shape.fill && `fill=${named(shape.fill)}`,
      shape.opacity && `fill opacity=${shape.opacity}`,
      shape.stroke && `draw=${named(shape.stroke)},line width=${points(shape.width ?? 1)}`,
      shape.isDashed && "dashed",
    ];
    const path =
      shape.type === "dot"
        ? `${place(shape.at)} circle (${points(shape.radius)})`
        : [...shape.points.map(place), ...(shape.type === "area" ? ["cycle"] : [])].join(" -- ");
    return tex`\path[${options.filter(Boolean).join(",")}] ${path};`;
  };

  const drawn = shapes.map((shape) => ("text" in shape ? label(shape) : outline(shape)));
  return [
    tex`\begin{tikzpicture}[x=${scale}pt,y=-${scale}pt,line cap=round,line join=round,inner sep=0]`,
    ...[...names].map(
      ([colour, name]) => tex`\definecolor{${name}}{HTML}{${onPaper(colour).slice(1).toUpperCase()}}`,
    ),
    ...drawn,
    tex`\end{tikzpicture}`,
  ].join("\n");
}

export const latexPicture = (picture: Picture): string =>
  `\\begin{center}\\withtikz{%\n${tikzPicture(picture)}}\\end{center}`;
