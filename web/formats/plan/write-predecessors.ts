// Apart from the reader, which a page that only shows a problem does not need.
import type { Link } from "../../../wasm/api/kinds/project/types.ts";

function writeItem({ from, type = "FS", lag = 0, maxLag }: Omit<Link, "to">): string {
  const isPlain =
    /^[\p{L}\p{N}_]+(?:[-. ][\p{L}\p{N}_]+)*$/u.test(from) &&
    !/[\d ](?:FS|SS|FF|SF)|^(?:none|na|nil|null|nan)$/i.test(from);
  const id = isPlain ? from : JSON.stringify(from);
  const most = (maxLag ?? "") === "" ? "" : `..${maxLag}`;
  const least = /^0?$/.test(`${lag}`) && !most ? "" : `+${lag || 0}`.replace(/^\+(?=[-+])/, "");
  if (type === "FS" && !least) return id;
  return `${id}${/\d$/.test(id) ? "" : " "}${type}${least}${most}`;
}

/** The links into one activity, as `readPredecessors` reads them. */
export function writePredecessors(links: readonly Omit<Link, "to">[]): string {
  return links.map(writeItem).join(", ");
}
