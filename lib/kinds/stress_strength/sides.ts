import type { EntryContext, Needed } from "../../engine/entry.ts";
import type { Runner } from "../../engine/task.ts";
import { InputError } from "../../input_error.ts";
import { fitterOfDataset } from "../../life/dataset_fitter.ts";
import { checkedDataset } from "../../life/prepare_dataset.ts";
import type { DatasetResults } from "../../life/results/dataset.ts";
import { labelOf } from "../../life/words/fit_result.ts";
import { Selection } from "../../life/selection/selection.ts";
import type { DatasetSpec } from "../../life/spec/dataset.ts";
import { claimCautions, modelReservations } from "../../life/words/reservations.ts";
import type { Reservation } from "../../results/verdict.ts";
import type { SideResult, SideRole, SideSpec } from "./schemas.ts";
import type { SideModel } from "./tasks.ts";
import { statedVariable } from "./variable.ts";
import { ofSide, statedReservation } from "./words.ts";

/** The stress or the strength, with every model that its bounds must allow for. */
export interface Side extends Pick<SideResult, "dataset" | "units" | "model" | "parameters" | "shift"> {
  readonly unit: string | null;
  /** The stated or recommended one first. */
  readonly models: readonly (SideModel & { readonly label: string })[];
  /** Whether a bound may rest on them. */
  readonly sound: boolean;
  readonly reservations: readonly Reservation[];
}

export function statedSide(stated: SideSpec, role: SideRole, { models }: EntryContext): Side {
  const { model, label } = statedVariable(stated, models, [role]);
  const known = { model, parameters: stated.parameters!, shift: stated.shift ?? 0 };
  const reservations = [statedReservation(role)];
  return { dataset: null, units: null, unit: null, ...known, models: [{ stated, label }], sound: true, reservations };
}

/** A profile needs the likelihood itself, which results do not hold. So the dataset's models are fitted again. */
export async function fittedSide(
  side: SideSpec,
  role: SideRole,
  needed: Needed,
  context: EntryContext,
  run: Runner,
): Promise<Side> {
  const { settings, sources, models } = context;
  const results = needed.results as DatasetResults;
  const names = results.conditions.map(({ name }) => name);
  const index = names.indexOf(side.use ?? names[0]);
  if (index < 0) {
    throw new InputError(`"${results.id}" has no use condition "${side.use}". It has "${names.join('", "')}".`, [
      role,
      "use",
    ]);
  }
  const { dataset, loaded } = await checkedDataset(needed.spec as DatasetSpec, sources, settings, models);
  const { resolved, fitter } = fitterOfDataset(dataset, loaded, settings, { run, models });
  const selection = await Selection.fit(fitter, resolved.choices);
  const { history } = resolved.design.use[index];
  const own = modelReservations(selection, await selection.status() === "rejected");
  const recommended = results.fits.find(({ model }) => model === results.recommended);
  const estimates = Object.entries(index === 0 && recommended?.parameters || {});
  return {
    dataset: results.id,
    units: results.data.units,
    unit: results.unit,
    model: results.recommended,
    parameters: Object.fromEntries(
      estimates.flatMap(([name, { estimate }]) => estimate === null ? [] : [[name, estimate]]),
    ),
    shift: 0,
    models: await Promise.all(selection.bounding.map(async (entry) => (
      { fit: await selection.inferenceInput(entry), history, label: labelOf(entry) }
    ))),
    sound: await selection.supportsAdvice(),
    reservations: [...own, ...claimCautions(results)].map((reservation) => ofSide(role, reservation)),
  };
}
