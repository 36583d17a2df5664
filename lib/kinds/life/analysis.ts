import { analyseDataset, withNested } from "../../analysis/analyse_dataset.ts";
import { checkedDataset } from "../../analysis/prepare_dataset.ts";
import type { Context, PreparedEntry } from "../../engine/entry.ts";
import type { LoadedData } from "../../life/read/read_observations.ts";
import { summarise } from "../../nonparametric/summarise.ts";
import { counted } from "../../results/format.ts";
import type { DatasetResults } from "../../results/results.ts";
import type { DatasetSpec } from "../../spec/schema.ts";

function countsAndColumns({ observations, reading }: LoadedData): string {
  const { failures, suspensions } = summarise(observations);
  const roles = reading.columns.map(({ role, header }) => `${role === `stress ${header}` ? "stress" : role}=${header}`);
  return [
    `${counted(failures, "failure")}, ${counted(suspensions, "suspension")}`,
    ...reading.skipped.map(({ rows, reason }) => `${counted(rows, "row")} skipped (${reason})`),
    ...roles.length > 0 ? [`columns ${roles.join(", ")}`] : [],
  ].join("; ");
}

export async function prepare(given: DatasetSpec, context: Context): Promise<PreparedEntry<DatasetResults>> {
  const { settings, sources, models } = context;
  const { dataset, loaded } = await checkedDataset(given, sources, settings, withNested(models));
  return {
    describe: () => countsAndColumns(loaded),
    warnings: loaded.reading.warnings,
    analyse: (_needed, run) => analyseDataset(dataset, loaded, settings, { run, models }),
  };
}
