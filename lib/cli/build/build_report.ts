import type { DatasetResults } from "../../results/results.ts";
import { filesOf, settingsOf } from "../../spec/dataset_context.ts";
import type { Spec } from "../../spec/schema.ts";
import { sha256 } from "../../text/sha256.ts";
import { decode, encode } from "../bytes.ts";
import type { Gate } from "../pool/gate.ts";
import type { Workshop } from "../pool/workshop.ts";
import { PDF_FILE } from "../output/paths.ts";
import { type Baselines, parseBaseline } from "./baseline.ts";
import { type Bundle, packBundle, unpackBundle } from "./bundle.ts";
import type { Cache } from "./cache.ts";
import type { DrawJob } from "./draw_report.ts";
import { type LoadedSpec, locate, throwAll } from "./load_spec.ts";
import type { Printer } from "./pdf.ts";
import { dated } from "./spec_settings.ts";

/** What the reports of one build share. */
export interface Build extends Pick<DrawJob, "templates" | "paper"> {
  readonly workshop: Workshop;
  readonly cache?: Cache;
  readonly baselines: Baselines;
  readonly printer?: Printer;
  readonly date?: string;
  /** Limits the datasets whose rows are in memory at once. */
  readonly datasetGate: Gate;
}

const DRAW_MS_PER_DATASET = 200;
const PRINT_MS = 2000;

/** For each dataset, all that its results depend on. */
async function datasetInputs({ spec, sources }: LoadedSpec): Promise<unknown[]> {
  const hashes = new Map<string, string>();
  for (const [file, { bytes }] of sources) hashes.set(file, await sha256(bytes));
  return spec.datasets.map((
    dataset,
  ) => [settingsOf(spec), dataset, filesOf(dataset).map(([, file]) => hashes.get(file))]);
}

async function datasetResults(loaded: LoadedSpec, inputs: unknown[], build: Build): Promise<DatasetResults[]> {
  const { cache, workshop, datasetGate } = build, { spec, sources } = loaded, settings = settingsOf(spec);
  const errors: unknown[] = [];
  const one = async (index: number): Promise<Uint8Array | undefined> => {
    const key = await cache?.key("dataset", inputs[index]), known = key && await cache?.get(key);
    if (known) return workshop.progress.tally.expect(-1), known;
    const [{ checkedDataset }, { analyse }] = await Promise.all([
      import("../../analysis/prepare_dataset.ts"),
      import("./analyse.ts"),
    ]);
    const prepared = await checkedDataset(spec.datasets[index], sources, settings);
    // Once the report is lost, its other datasets are only checked.
    if (errors.length > 0) return void workshop.progress.tally.expect(-1);
    const bytes = encode(JSON.stringify(await analyse(prepared, settings, workshop)));
    if (key) await cache?.put(key, bytes);
    return bytes;
  };
  const all = await Promise.all(
    spec.datasets.map((_, index) =>
      datasetGate(() => one(index)).catch((error) => void (errors[index] = locate(error, loaded, index)))
    ),
  );
  throwAll(errors.flat());
  // Fresh results also go through JSON, so that they cannot differ from cached ones.
  return all.map((bytes) => JSON.parse(decode(bytes!)));
}

async function draw(
  spec: Spec,
  datasets: DatasetResults[],
  job: Omit<DrawJob, "results">,
  build: Build,
): Promise<Bundle> {
  const { assembleResults } = await import("../../analysis/assemble_results.ts");
  const results = assembleResults(spec, datasets), cost = DRAW_MS_PER_DATASET * datasets.length;
  build.workshop.progress.update(`${job.name}: drawing`);
  const bundle = await build.workshop.pool.run({ kind: "draw", cost, draw: { ...job, results } }) as Bundle;
  if (!build.printer) return bundle;
  build.workshop.progress.update(`${job.name}: printing`);
  const pdf = await build.printer.print(bundle.files.get("index.html")!);
  return { ...bundle, files: new Map([...bundle.files, [PDF_FILE, pdf]]) };
}

/** A report's files. If the cache has them, neither the fitters nor the drawing libraries are loaded. */
export async function buildReport(
  name: string,
  loaded: LoadedSpec,
  build: Build,
): Promise<Bundle & { cached: boolean }> {
  const { cache, printer, templates, paper, workshop } = build;
  const spec = dated(loaded.spec, build.date), earlier = build.baselines(name);
  const inputs = cache ? await datasetInputs(loaded) : [];
  const look = { name, templates, paper, pdf: printer !== undefined };
  const key = await cache?.key("report", spec, inputs, look, printer?.version, earlier && await sha256(earlier.bytes));
  const known = key && await cache?.get(key);
  // The display has expected one dataset of each spec so far.
  workshop.progress.tally.expect(known ? -1 : spec.datasets.length - 1);
  if (known) return { ...unpackBundle(known), cached: true };
  const drawn = workshop.progress.tally.reserve(DRAW_MS_PER_DATASET * spec.datasets.length + (printer ? PRINT_MS : 0));
  const baseline = earlier && await parseBaseline(earlier);
  const packed = packBundle(
    await draw(spec, await datasetResults(loaded, inputs, build), { ...look, baseline }, build),
  );
  drawn();
  if (key) await cache?.put(key, packed);
  return { ...unpackBundle(packed), cached: false };
}
