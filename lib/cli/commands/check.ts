import type { PreparedEntry, SpecEntry } from "../../engine/entry.ts";
import { runEntries } from "../../engine/run_entries.ts";
import { InputError } from "../../input_error.ts";
import type { Arguments } from "../arguments.ts";
import { findSpecs } from "../build/find_specs.ts";
import { loadSpec } from "../build/load_spec.ts";
import { EXIT } from "../exit_status.ts";
import { refuseWarnings } from "../strict.ts";
import { print, printable, printError, warn } from "../terminal.ts";

/** A line for each entry. */
async function checkSpecFile(path: string, strict: boolean): Promise<string[]> {
  const lines: string[] = [];
  const prepared = ({ id }: SpecEntry, { describe, warnings }: PreparedEntry): void => {
    if (strict) refuseWarnings(warnings);
    lines.push(`${path}: ${id}: ${describe()}`);
    for (const { message } of warnings) warn(`${path}: ${id}: ${message}`);
  };
  await runEntries(loadSpec(path).inputs, { prepared, checkOnly: true });
  return lines;
}

export async function run(given: Arguments): Promise<number> {
  let status: number = EXIT.done;
  for (const { path } of findSpecs(given.operands).specs) {
    try {
      const lines = await checkSpecFile(path, given.has("strict"));
      if (!given.has("quiet")) print(lines.map((line) => `ok: ${printable(line)}\n`).join(""));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      printError(error.message);
      status = EXIT.badInput;
    }
  }
  return status;
}
