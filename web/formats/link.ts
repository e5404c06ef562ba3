// A problem in the fragment of an address: "v=1&data=…", where the data is its JSON, in zlib, in base64url.
// The platform's streams do the packing, because they verify the checksum: a garbled link is never misread.
import { TropicalError } from "../../wasm/api/errors.ts";
import { requireProblem } from "../../wasm/api/fields.ts";
import type { Problem } from "../../wasm/api/problems.ts";
import { toBase64 } from "./base64.ts";
import { parseJson } from "./json.ts";
import { megabyte } from "./limits.ts";
import { compactJson, formatVersion } from "./problem-file.ts";

export const maxLinkBytes = 16 * megabyte;

/** Deflate expands at most 1,032 times, so a piece of this size unpacks to about a megabyte at worst. */
const pieceLength = 1024;

function requireLinkSize(bytes: number): void {
  if (bytes <= maxLinkBytes) return;
  const message = `The problem is too large for a link, which holds at most ${maxLinkBytes / megabyte} MB when unpacked. Pass it on as a file.`;
  throw new TropicalError("too-large", message);
}

function damagedLink(): TropicalError {
  const message = "This link is cut off or damaged. Copy the whole of it, or ask for the problem as a file.";
  return new TropicalError("damaged-link", message);
}

/** The fragment, without "#". Further parameters may be added after it. */
export async function writeLink(problem: Problem): Promise<string> {
  const json = new Blob([compactJson(problem)]);
  requireLinkSize(json.size);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const data = toBase64(new Uint8Array(packed)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  // Chat programs take a last "-" or "_" for punctuation. A lone letter after it holds no byte.
  return `v=${formatVersion}&data=${data.replace(/[-_]$/, "$&A")}`;
}

function piecesOf(data: string): ReadableStream<BufferSource> {
  // Mail breaks long links into lines, and sentences end in a full stop.
  const letters = data
    .replace(/[^\w-]/g, "")
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  const bytes = atob(letters.length % 4 === 1 ? letters.slice(0, -1) : letters);
  let next = 0;
  return new ReadableStream({
    pull(stream) {
      if (next >= bytes.length) return stream.close();
      stream.enqueue(Uint8Array.from(bytes.slice(next, next + pieceLength), (byte) => byte.charCodeAt(0)));
      next += pieceLength;
    },
  });
}

async function unpack(data: string): Promise<string> {
  requireLinkSize(data.length);
  let size = 0;
  const meter = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, stream) {
      size += piece.length;
      requireLinkSize(size);
      stream.enqueue(piece);
    },
  });
  try {
    return await new Response(
      piecesOf(data).pipeThrough(new DecompressionStream("deflate")).pipeThrough(meter),
    ).text();
  } catch {
    requireLinkSize(size);
    throw damagedLink();
  }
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
