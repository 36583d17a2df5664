import { dirname, join, relative, sep } from "node:path";
import { readObservations } from "../../life/read/read_observations.ts";
import { MAX_FILE_BYTES } from "../../table/limits.ts";
import type { Source } from "../../table/options.ts";
import { InputError } from "../../input_error.ts";
import { settingsOf } from "../../spec/envelope.ts";
import type { DatasetSpec } from "../../life/spec/dataset.ts";
import type { Settings } from "../../spec/envelope.ts";
import type { Arguments } from "../arguments.ts";
import { checkedDataset, type LoadedDataset } from "../../life/prepare_dataset.ts";
import { EXIT } from "../exit_status.ts";
import { causeOf, readInput } from "../files.ts";
import { reportNameFault } from "../output/paths.ts";
import { readingSummary } from "../../life/reading_summary.ts";
import { specFromFlags, withFlagNamed } from "../spec_from_flags.ts";
import { proposals, starterSpec } from "../starter_spec.ts";
import { refuseWarnings } from "../strict.ts";
import { note, print, warn } from "../terminal.ts";

/** The first proposal that would run. If none would, the error is that of the last and plainest. */
async function firstSound(
  [first, ...others]: DatasetSpec[],
  source: Source,
  settings: Settings,
): Promise<LoadedDataset> {
  try {
    return await checkedDataset(first, new Map([[source.name, source]]), settings);
  } catch (error) {
    if (error instanceof InputError && others.length > 0) return firstSound(others, source, settings);
    throw withFlagNamed(error);
  }
}

function create(path: string, text: string): void {
  try {
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeTextFileSync(path, text, { createNew: true });
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${causeOf(error)}. Nothing was changed. Choose another --out.`);
  }
}

export async function run(given: Arguments): Promise<number> {
  const [path] = given.operands;
  const spec = specFromFlags(given, path);
  const [asGiven] = spec.datasets;
  const source = { name: path, bytes: readInput(path, MAX_FILE_BYTES) };
  const name = asGiven.id.replace(/^\.+/, "");
  const plain = reportNameFault(name) ? "data" : name;
  const out = given.text("out") ?? join("reports", `${plain}.yaml`);
  if (out !== "-" && !/\.ya?ml$/i.test(out)) throw new InputError("--out names the spec, and must end in .yaml.");
  const { unused } = await readObservations(source, asGiven).catch((error) => Promise.reject(withFlagNamed(error)));
  const { dataset, loaded } = await firstSound(proposals(asGiven, unused), source, settingsOf(spec));
  if (given.has("strict")) refuseWarnings(loaded.reading.doubts);
  const { lower, upper } = loaded.observations;
  const times = lower.map((time, row) => time || upper[row]).sort();
  const sample = { typical: times[times.length >> 1], failed: upper.some((time) => time < Infinity) };
  const file = relative(dirname(out), path).replaceAll(sep, "/");
  const text = starterSpec({ ...dataset, file, unit: dataset.unit ?? loaded.unit }, unused, sample);
  if (out === "-") print(text);
  else {
    create(out, text);
    // Naming one spec of reports/ would remove the others from the site.
    const operand = dirname(out) === "reports" ? "" : ` ${/^[\w./-]+$/.test(out) ? out : JSON.stringify(out)}`;
    note(`Wrote ${out}. Read it, then run: bathtub report${operand}`);
  }
  note(`Read ${readingSummary(loaded)}`);
  for (const warning of loaded.reading.warnings) warn(warning);
  if (dataset.stresses && !asGiven.stresses) warn('check "stresses", and set "use" to the levels in service.');

  return EXIT.done;
}
