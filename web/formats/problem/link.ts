// A problem in the fragment of an address: "v=1&data=…", where the data is its JSON, packed.
import { TropicalError } from "../../../wasm/api/errors.ts";
import { requireProblem } from "../../../wasm/api/fields.ts";
import type { Problem } from "../../../wasm/api/kinds/index.ts";
import { parseJson } from "../common/json.ts";
import { damagedLink, pack, unpack } from "../common/link-packing.ts";
import { compactJson, formatVersion } from "./problem-file.ts";

/** The fragment, without "#". Further parameters may be added after it. */
export async function writeLink(problem: Problem): Promise<string> {
  return `v=${formatVersion}&data=${await pack(compactJson(problem))}`;
}

/** Undefined if the fragment is not a problem's. The numbers are checked when the problem is solved. */
export async function readLink(fragment: string): Promise<Problem | undefined> {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ""));
  const [version, data] = [parameters.get("v"), parameters.get("data")];
  if (version === null || (data === null && [...parameters.keys()][0] !== "v")) return undefined;
  if (Number(version) > formatVersion) {
    const message = `This link is in format version ${Number(version)}, from a newer tropical-solver. This one reads version ${formatVersion}.`;
    throw new TropicalError("newer-version", message);
  }
  if (version !== `${formatVersion}` || !data) throw damagedLink();
  const problem = await parseJson({ text: await unpack(data), line: 1 }, Object.create(null));
  requireProblem(problem);
  return problem;
}
