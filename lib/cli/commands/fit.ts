import { assembleResults } from "../../kinds/entries.ts";
import { MAX_FILE_BYTES } from "../../table/limits.ts";
import { InputError } from "../../input_error.ts";
import type { DatasetResults } from "../../life/results/dataset.ts";
import { settingsOf } from "../../spec/envelope.ts";
import type { Spec } from "../../kinds/schemas.ts";
import type { Arguments } from "../arguments.ts";
import { analyseDataset } from "../../life/analyse_dataset.ts";
import { checkedDataset, type LoadedDataset } from "../../life/prepare_dataset.ts";
import { dated, sourceDate } from "../build/spec_settings.ts";
import { jsonText } from "../bytes.ts";
import { EXIT } from "../exit_status.ts";
import { readInput, readStream, tooLarge } from "../files.ts";
import { fitTable } from "../fit_table.ts";
import { Scheduler } from "../pool/scheduler.ts";
import { specFromFlags, withFlagNamed } from "../spec_from_flags.ts";
import { refuseWarnings } from "../strict.ts";
import { print, printable, warn } from "../terminal.ts";

/** The file's bytes are let go once it is read. */
function loadDataset(spec: Spec, path: string): Promise<LoadedDataset> {
  const [dataset] = spec.datasets;
  const name = dataset.file!;
  const bytes = path === "-" ? readStream(Deno.stdin, MAX_FILE_BYTES) : readInput(path, MAX_FILE_BYTES);
  if (!bytes) throw tooLarge(name, MAX_FILE_BYTES);
  return checkedDataset(dataset, new Map([[name, { name, bytes }]]), settingsOf(spec));
}

async function fit(spec: Spec, given: Arguments): Promise<DatasetResults> {
  using scheduler = new Scheduler(given);
  scheduler.progress.tally.expect(1);
  try {
    const { dataset, loaded } = await loadDataset(spec, given.operands[0]);
    if (given.has("strict")) refuseWarnings(loaded.reading.doubts);
    const settings = settingsOf(spec);
    return await scheduler.withRunner("life", dataset.id, (run) => analyseDataset(dataset, loaded, settings, { run }));
  } catch (error) {
    throw withFlagNamed(error);
  }
}

export async function run(given: Arguments): Promise<number> {
  const [path] = given.operands;
  const json = given.has("json");
  if (/\.ya?ml$/i.test(path)) throw new InputError(`${path} is a spec, not data. Run \`bathtub report ${path}\`.`);
  if (given.has("stress") && !given.has("use")) {
    throw new InputError("--stress needs --use COLUMN=LEVEL, the level in service at which to give lives.");
  }
  const spec = dated(specFromFlags(given, path === "-" ? "stdin" : path), sourceDate());
  if (!json && !given.has("resamples") && spec.intervals !== "bootstrap") spec.resamples = 0;
  const dataset = await fit(spec, given);
  for (const warning of dataset.reading?.warnings ?? []) warn(warning);
  print(json ? jsonText(assembleResults(spec, [dataset])) : printable(fitTable(dataset, spec.confidence)));
  return EXIT.done;
}
