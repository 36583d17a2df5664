import { finalLogCumulativeHazard } from "../../distributions/properties/tails.ts";
import type { EntryContext, Needed } from "../../engine/entry.ts";
import type { Runner } from "../../engine/task.ts";
import { InputError } from "../../input_error.ts";
import { estimatesStress, greatestAge, observedAt } from "../../life/claims/observed.ts";
import { type Population, Populations } from "../../life/claims/populations.ts";
import { fitterOfDataset } from "../../life/dataset_fitter.ts";
import { lifeUnder } from "../../life/fit/stressed_kernel.ts";
import { checkedDataset } from "../../life/prepare_dataset.ts";
import type { DatasetResults } from "../../life/results/dataset.ts";
import { labelOf } from "../../life/words/fit_result.ts";
import { Selection } from "../../life/selection/selection.ts";
import type { DatasetSpec } from "../../life/spec/dataset.ts";
import { claimCautions, modelReservations } from "../../life/words/reservations.ts";
import type { Reservation } from "../../results/verdict.ts";
import type { History } from "../../stress/design.ts";
import { type Evidence, NO_EVIDENCE } from "./observed.ts";
import type { SideResult, SideRole, SideSpec } from "./schemas.ts";
import type { SideModel } from "./tasks.ts";
import { statedVariable } from "./variable.ts";
import { ofGroup, ofSide, statedReservation } from "./words.ts";

/** One model of a side, or of one of its groups. */
interface Alternative {
  readonly model: SideModel;
  readonly label: string;
  readonly evidence: Evidence;
}

/** The stress or the strength, with every model that its bounds must allow for. */
export interface InterferenceSide extends Pick<SideResult, "dataset" | "units" | "model" | "parameters" | "shift"> {
  readonly unit: string | null;
  /** The stated or recommended one first. */
  readonly models: readonly Alternative[];
  /** Whether a bound may rest on them. */
  readonly sound: boolean;
  readonly reservations: readonly Reservation[];
}

export function statedSide(stated: SideSpec, role: SideRole, { models }: EntryContext): InterferenceSide {
  const { model, label } = statedVariable(stated, models, [role]);
  const known = { model, parameters: stated.parameters!, shift: stated.shift ?? 0 };
  const reservations = [statedReservation(role)];
  const only = { model: { stated }, label, evidence: NO_EVIDENCE };
  return { dataset: null, units: null, unit: null, ...known, models: [only], sound: true, reservations };
}

function alternativesOf({ selection, group }: Population, history: History): Promise<Alternative[]> {
  const { atUse, direct, converted } = observedAt(selection, history);
  const neverFails = !selection.stated &&
    selection.bounding.every(({ candidate, fit }) =>
      finalLogCumulativeHazard(lifeUnder(candidate, fit.phi, history, 0)) < Infinity
    );
  const evidence = {
    samples: [...new Set([atUse, direct, converted])].filter((data) => data !== null),
    knownUpTo: neverFails ? greatestAge(direct) : Infinity,
  };
  return Promise.all(selection.bounding.map(async (entry) => (
    { model: { fit: await selection.inferenceInput(entry), history }, label: ofGroup(labelOf(entry), group), evidence }
  )));
}

/** A profile needs the likelihood itself, which results do not hold. So the dataset's models are fitted again. */
export async function fittedSide(
  side: SideSpec,
  role: SideRole,
  needed: Needed,
  context: EntryContext,
  run: Runner,
): Promise<InterferenceSide> {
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
  const { name, history } = resolved.design.use[index];
  const own = modelReservations(selection, await selection.status() === "rejected");
  const all = { group: null, selection, modes: [] };
  const populations = [
    ...new Set([all, ...await new Populations(resolved, all, results.groups?.differ ?? false).each()]),
  ];
  const supported = await Promise.all(populations.map((one) => one.selection.supportsAdvice()));
  // Each failure mode then has a relation to stress of its own, which the pooled fits know nothing of.
  const modesUnderStress = Boolean(results.modes) && estimatesStress(selection);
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
    models: (await Promise.all(populations.map((one) => alternativesOf(one, history)))).flat(),
    sound: supported.every(Boolean) && !modesUnderStress,
    reservations: [...own, ...claimCautions(results, name)].map((reservation) => ofSide(role, reservation)),
  };
}
