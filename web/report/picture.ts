// A drawing as data, so that the page and the documents show the same one. Lengths are pixels, and y points down.

import { escaped } from "./escaped.ts";

export type Xy = readonly [x: number, y: number];

/** The colours that follow the page's theme, as they are on paper. */
export const paperColours = {
  ink: "#1d2427",
  quiet: "#59656a",
  line: "#dce1df",
  ground: "#ffffff",
  accent: "#08695f",
};

export type Colour = keyof typeof paperColours | `#${string}`;

export interface Paint {
  fill?: Colour;
  /** Of the fill. */
  opacity?: number;
  stroke?: Colour;
  width?: number;
  isDashed?: boolean;
}

/** `text` is never the user's. As mathematics it is TeX with no commands: "(-1)x^{2}y". */
export interface Label {
  type: "words" | "math";
  at: Xy;
  text: string;
  size: number;
  colour: Colour;
  anchor?: "start" | "end";
}

export type Outline = Paint &
  ({ type: "line" | "area"; points: readonly Xy[] } | { type: "dot"; at: Xy; radius: number });

export type Shape = Outline | Label;

export interface Picture {
  description: string;
  width: number;
  height: number;
  shapes: Shape[];
}

export const onPaper = (colour: Colour): string =>
  paperColours[colour as keyof typeof paperColours] ?? colour;

export const rounded = (length: number): number => Math.round(length * 10) / 10;

function mathMarkup({ text, size }: Label): string {
  let height = 0;
  return text.replaceAll("-", "−").replace(/\^\{(.*?)\}|([a-z]+)|[^a-z^]+/g, (whole, raised, letters) => {
    const rise = (raised ? size * 0.38 : 0) - height;
    height += rise;
    const font = letters ? ' font-style="italic" font-family="Tropical_Math, Times New Roman, serif"' : "";
    const small = raised ? ` font-size="${rounded(size * 0.72)}"` : "";
    return `<tspan dy="${rounded(-rise)}"${font}${small}>${escaped(raised ?? whole)}</tspan>`;
  });
}

function labelMarkup(label: Label, colourOf: (colour: Colour) => string): string {
  const { type, at, text, size, colour, anchor = "middle" } = label;
  const font = type === "math" ? ' font-family="Tropical_Main, Times New Roman, serif"' : "";
  // The colour is on a tspan, since the page's charts have a rule for their text.
  return `<text x="${rounded(at[0])}" y="${rounded(at[1] + size * 0.33)}" font-size="${rounded(size)}"
    text-anchor="${anchor}"${font}><tspan fill="${colourOf(colour)}">${type === "math" ? mathMarkup(label) : escaped(text)}</tspan></text>`;
}

function outlineMarkup(shape: Outline, colourOf: (colour: Colour) => string): string {
  const { fill, opacity, stroke, width = 1, isDashed } = shape;
  const paint = [
    `fill="${fill ? colourOf(fill) : "none"}"`,
    opacity ? ` fill-opacity="${opacity}"` : "",
    stroke ? ` stroke="${colourOf(stroke)}" stroke-width="${rounded(width)}"` : "",
    isDashed ? ' stroke-dasharray="3 4"' : "",
  ].join("");
  if (shape.type === "dot")
    return `<circle cx="${rounded(shape.at[0])}" cy="${rounded(shape.at[1])}" r="${rounded(shape.radius)}" ${paint}/>`;
  const points = shape.points.map(([x, y]) => `${rounded(x)},${rounded(y)}`).join(" ");
  return `<${shape.type === "area" ? "polygon" : "polyline"} points="${points}" ${paint}/>`;
}

export function svgMarkup(shapes: readonly Shape[], colourOf = onPaper): string {
  const drawn = shapes.map((shape) =>
    "text" in shape ? labelMarkup(shape, colourOf) : outlineMarkup(shape, colourOf),
  );
  return `<g stroke-linecap="round" stroke-linejoin="round">${drawn.join("")}</g>`;
}
