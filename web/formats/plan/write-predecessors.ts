// Apart from the reader, which a page that only shows a problem does not need.
import { limitFields } from "../../../wasm/api/kinds/project/plan-request.ts";
import { storedFields } from "../../../wasm/api/kinds/project/request.ts";
import type { Link } from "../../../wasm/api/kinds/project/types.ts";

/** The columns that the text form's activities may have after id, name and duration. */
export const activityColumns = ["predecessors", "parent", ...limitFields, "dummy", ...storedFields];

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
