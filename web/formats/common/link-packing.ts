// Text as a link carries it: in zlib, in base64url.
// The platform's streams do the packing, because they verify the checksum: a garbled link is never misread.
import { TropicalError } from "../../../wasm/api/errors.ts";
import { toBase64 } from "./base64.ts";
import { megabyte } from "./limits.ts";

export const maxLinkBytes = 16 * megabyte;

/** Deflate expands at most 1,032 times, so a piece of this size unpacks to about a megabyte at worst. */
const pieceLength = 1024;

function requireLinkSize(bytes: number): void {
  if (bytes <= maxLinkBytes) return;
  const message = `The problem is too large for a link, which holds at most ${maxLinkBytes / megabyte} MB when unpacked. Pass it on as a file.`;
  throw new TropicalError("too-large", message);
}

export function damagedLink(): TropicalError {
  const message = "This link is cut off or damaged. Copy the whole of it, or ask for its content as a file.";
  return new TropicalError("damaged-link", message);
}

export async function pack(text: string): Promise<string> {
  const bytes = new Blob([text]);
  requireLinkSize(bytes.size);
  const packed = await new Response(
    bytes.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const data = toBase64(new Uint8Array(packed)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  // Chat programs take a last "-" or "_" for punctuation. A lone letter after it holds no byte.
  return data.replace(/[-_]$/, "$&A");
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

export async function unpack(data: string): Promise<string> {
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
