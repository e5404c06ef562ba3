// A chart as an SVG file, with its styles written in, so that it looks the same in any program.
import { download } from "./download.ts";
import { oneLine } from "./outline.ts";

const inherited = [
  ...["fill", "fill-opacity", "paint-order", "marker-start", "marker-end", "visibility"],
  ...["", "-width", "-opacity", "-dasharray", "-linecap", "-linejoin"].map((part) => `stroke${part}`),
  ...["font-family", "font-size", "font-style", "font-weight", "text-anchor", "dominant-baseline"],
];

/** Drawing programs know no color(), and paint a transparent colour black. */
function portable(value: string): string {
  if (value === "rgba(0, 0, 0, 0)") return "none";
  const channels = value.match(/^color\(srgb (\S+) (\S+) (\S+?)(?: \/ (\S+))?\)$/);
  if (!channels) return value;
  const rgb = channels.slice(1, 4).map((channel) => Math.round(Number(channel) * 255));
  return channels[4] ? `rgba(${[...rgb, channels[4]].join(", ")})` : `rgb(${rgb.join(", ")})`;
}

/** A copy of what is drawn, which states each property only where it differs from the parent's. */
function drawnCopy(original: Element, parent?: CSSStyleDeclaration): Element {
  const copy = original.cloneNode() as Element;
  const style = getComputedStyle(original);
  for (const name of ["tabindex", "style", "part"]) copy.removeAttribute(name);
  for (const name of inherited) {
    const value = style.getPropertyValue(name);
    if (value === parent?.getPropertyValue(name)) copy.removeAttribute(name);
    else copy.setAttribute(name, portable(value));
  }
  if (style.opacity !== "1") copy.setAttribute("opacity", style.opacity);
  if (style.display === "none" && original instanceof SVGGraphicsElement)
    copy.setAttribute("display", "none");
  for (const child of original.childNodes) {
    if (child instanceof Element) copy.append(drawnCopy(child, style));
    else if (child instanceof Text) copy.append(child.data);
  }
  return copy;
}

export function saveSvg(chart: SVGSVGElement, fileName: string): void {
  const copy = drawnCopy(chart);
  const box = chart.viewBox.baseVal?.width
    ? chart.viewBox.baseVal
    : new DOMRect(0, 0, chart.clientWidth, chart.clientHeight);
  const ground = document.createElementNS(chart.namespaceURI, "rect");
  for (const name of ["x", "y", "width", "height"] as const) ground.setAttribute(name, `${box[name]}`);
  for (const name of ["width", "height"] as const) copy.setAttribute(name, `${box[name]}`);
  ground.setAttribute("fill", getComputedStyle(chart).getPropertyValue("--ground") || "none");
  copy.prepend(ground);
  // XML cannot hold control characters, which a label might.
  const markup = oneLine(new XMLSerializer().serializeToString(copy));
  download(fileName, "image/svg+xml", `<?xml version="1.0" encoding="UTF-8"?>\n${markup}\n`);
}
