import { InputError } from "../../input_error.ts";
import { settingsOf } from "../../spec/dataset_context.ts";
import { summarise } from "../../nonparametric/summarise.ts";
import type { Arguments } from "../arguments.ts";
import { findSpecs } from "../build/find_specs.ts";
import { loadSpec, locate, throwAll } from "../build/load_spec.ts";
import { checkedDataset } from "../../analysis/prepare_dataset.ts";
import { EXIT } from "../exit_status.ts";
import { plural, print, printable, printError, warn } from "../terminal.ts";

/** A line for each dataset, with the counts and columns by which a misread file shows. */
async function checkSpecFile(path: string): Promise<string[]> {
  const located = loadSpec(path);
  const { spec, sources } = located;
  const lines: string[] = [];
  const errors: unknown[] = [];
  for (const [index, dataset] of spec.datasets.entries()) {
    try {
      const { observations, reading } = (await checkedDataset(dataset, sources, settingsOf(spec))).loaded;
      const { failures, suspensions } = summarise(observations);
      const skipped = reading.skipped.map(({ rows, reason }) => `; ${plural(rows, "row")} skipped (${reason})`).join(
        "",
      );
      const roles = reading.columns.map(({ role, header }) =>
        `${role === `stress ${header}` ? "stress" : role}=${header}`
      ).join(", ");
      lines.push(
        `${path}: ${dataset.id}: ${plural(failures, "failure")}, ${plural(suspensions, "suspension")}${skipped}${
          roles && `; columns ${roles}`
        }`,
      );
      for (const warning of reading.warnings) warn(`${path}: ${dataset.id}: ${warning}`);
    } catch (error) {
      errors.push(locate(error, located, index));
    }
  }
  throwAll(errors);
  return lines;
}

export async function run(given: Arguments): Promise<number> {
  let status: number = EXIT.done;
  for (const { path } of findSpecs(given.operands).specs) {
    try {
      const lines = await checkSpecFile(path);
      if (!given.has("quiet")) print(lines.map((line) => `ok: ${printable(line)}\n`).join(""));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      printError(error.message);
      status = EXIT.badInput;
    }
  }
  return status;
}
