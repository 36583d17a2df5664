import { analyseDataset } from "../../life/analyse_dataset.ts";
import { withNested } from "../../life/dataset_fitter.ts";
import { checkedDataset } from "../../life/prepare_dataset.ts";
import type { EntryContext, PreparedEntry } from "../../engine/entry.ts";
import { readingSummary } from "../../life/reading_summary.ts";
import type { DatasetResults } from "../../life/results/dataset.ts";
import type { DatasetSpec } from "../../life/spec/dataset.ts";

export async function prepare(given: DatasetSpec, context: EntryContext): Promise<PreparedEntry<DatasetResults>> {
  const { settings, sources, models } = context;
  const { dataset, loaded } = await checkedDataset(given, sources, settings, withNested(models));
  return {
    describe: () => readingSummary(loaded),
    warnings: loaded.reading.doubts ?? [],
    analyse: (_needed, run) => analyseDataset(dataset, loaded, settings, { run, models }),
  };
}
