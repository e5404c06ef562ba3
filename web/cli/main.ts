#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { requireChoice, suggestion } from "../../wasm/api/choices.ts";
import { quote, TropicalError } from "../../wasm/api/errors.ts";

const usage = `Usage:
  tropical-solver serve [--port N]     Serve the web app on this computer.
  tropical-solver solve FILE           Solve the problem in FILE, or in standard input if FILE is -.
  tropical-solver --version

Options of solve:
  --format text|json|latex|markdown|html|xml   xml is a schedule for MS Project.
  --no-steps          Leave out the derivation.
  --problem KIND      These four override the file.
  --objective NAME
  --horizon T
  --semifield NAME

The exit status is 0 for any answer, infeasible and unbounded included, and 2 for bad input.`;

const text = { type: "string" } as const;

/** Node's own message for an unknown flag is about positional arguments. */
function known<Options extends object>(args: string[], options: Options): Options {
  const flags = Object.keys(options).map((name) => `--${name}`);
  const given = args.slice(0, args.includes("--") ? args.indexOf("--") : undefined);
  const unknown = given
    .map((arg) => arg.replace(/=.*/s, ""))
    .find((arg) => arg.startsWith("--") && !flags.includes(arg));
  if (unknown)
    throw new TropicalError("usage", `There is no option ${quote(unknown)}. ${suggestion(unknown, flags)}`);
  return options;
}

async function main([command, ...args]: string[]): Promise<void> {
  if (
    !command ||
    [command, ...args].some((word) => word === "--help" || word === "-h") ||
    command === "help"
  ) {
    return console.log(usage);
  }
  if (command === "--version") {
    return console.log(
      JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version,
    );
  }
  if (requireChoice(command, ["serve", "solve"], { field: "command" }) === "serve") {
    const { values } = parseArgs({ args, options: known(args, { port: text }) });
    return (await import("./serve.ts")).serve(new URL("../site", import.meta.url), values.port);
  }
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: known(args, {
      format: text,
      "no-steps": { type: "boolean" },
      problem: text,
      objective: text,
      horizon: text,
      semifield: text,
    }),
  });
  const [file] = positionals;
  if (file === undefined || positionals.length > 1) {
    throw new TropicalError("usage", "solve takes one file, or - for standard input. See --help.");
  }
  process.stdout.write(await (await import("./solve.ts")).solveFile(file, values));
}

// A reader such as head may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  console.error(`tropical-solver: the answer could not be written (${error.message}).`);
  process.exitCode = 1;
});

main(process.argv.slice(2)).catch((error: NodeJS.ErrnoException) => {
  if (!(error instanceof TropicalError) && !error.code?.startsWith("ERR_PARSE_ARGS")) throw error;
  console.error(`tropical-solver: ${error.message}`);
  process.exitCode = 2;
});
