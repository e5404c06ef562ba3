// Finds where JSON goes wrong. Browsers word this each their own way, and some give no place.
import { quote, type TropicalError } from "../../../wasm/api/errors.ts";
import { type Passage, quoted, syntaxError } from "./source.ts";

const tokens = new RegExp(String.raw`${quoted}|[[\]{}:,\n]|[^\s[\]{}:,]+`, "g");
const wording = {
  value: "a value",
  key: "a name in double quotes",
  colon: "“:”",
  comma: "“,” or a closing bracket",
  end: "the end",
};
type Expected = keyof typeof wording;

function isLiteral(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

/** What may follow the token, or undefined if it is out of place. `closers` are the brackets still to come. */
function advance(
  expected: Expected,
  token: string,
  previous: string,
  closers: string[],
): Expected | undefined {
  if (token === closers.at(-1) && (expected === "comma" || previous === "[" || previous === "{")) {
    closers.pop();
    return closers.length > 0 ? "comma" : "end";
  }
  if (expected === "comma" && token === ",") return closers.at(-1) === "}" ? "key" : "value";
  if (expected === "colon" && token === ":") return "value";
  if (expected === "key" && token[0] === '"' && isLiteral(token)) return "colon";
  if (expected !== "value") return undefined;
  if (token !== "[" && token !== "{") return isLiteral(token) ? "comma" : undefined;
  closers.push(token === "[" ? "]" : "}");
  return token === "[" ? "value" : "key";
}

export function jsonFault({ text, line }: Passage): TropicalError {
  const closers: string[] = [];
  let expected: Expected = "value";
  let previous = "";
  for (const [token] of text.trimEnd().matchAll(tokens)) {
    if (token === "\n") {
      line++;
      continue;
    }
    const next = advance(expected, token, previous, closers);
    if (!next) return syntaxError(line, `the JSON has ${quote(token)} where ${wording[expected]} should be.`);
    expected = next;
    previous = token;
  }
  if (expected === "end")
    return syntaxError(line, "the JSON holds a character that it may not, such as a no-break space.");
  return syntaxError(line, `the JSON ends where ${wording[expected]} should be. Is it cut off?`);
}
