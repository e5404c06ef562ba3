import { download } from "./download.ts";

const painted = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "opacity",
  "font-family",
  "font-size",
  "font-style",
  "font-weight",
  "paint-order",
];

/** Saves a chart with its styles written in, so that it looks the same in any program. */
export function saveSvg(chart: SVGSVGElement, fileName: string): void {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll("*");
  for (const [index, original] of chart.querySelectorAll("*").entries()) {
    const style = getComputedStyle(original);
    for (const name of painted) copies[index]?.setAttribute(name, style.getPropertyValue(name));
  }
  copy.style.background = getComputedStyle(chart).getPropertyValue("--ground");
  const markup = new XMLSerializer().serializeToString(copy).replace(/<!--.*?-->/g, "");
  // XML cannot hold control characters, which a label might.
  download(fileName, "image/svg+xml", markup.replace(/\p{Cc}/gu, " "));
}
