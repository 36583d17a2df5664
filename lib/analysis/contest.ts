import type { Observations } from "../life/observations.ts";
import { mean } from "../distributions/mean_life.ts";
import { type Estimate, hasEstimate } from "../fit/fit.ts";
import { rank, type Standing } from "../fit/ranking.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import type { DataSummary } from "../results/evidence.ts";
import type { Condition } from "./brief.ts";
import type { Plan } from "./check_dataset.ts";
import { conditionsOf } from "./conditions.ts";
import type { Assessment } from "./fit_result.ts";
import { type Entry, failure, type Fitter } from "./fitter.ts";
import { type Exhibit, goodnessOfFit } from "./goodness.ts";

export type Ranked = Entry & Standing;

/** A ranked fit that has an estimate. */
export type Finalist = Ranked & Assessment & { readonly fit: Estimate };

/** The outcome of fitting and ranking a dataset's models. */
export interface Contest {
  /** Best first; those without an estimate last. */
  readonly ranked: readonly Ranked[];
  readonly finalists: readonly Finalist[];
  /** The recommended fit first; empty if there is none. */
  readonly plausible: readonly Finalist[];
  readonly conditions: readonly Condition[];
  /** By condition. */
  readonly carried: readonly (Observations | null)[];
}

/** A user's formula may break down far from the data, where the fit never took it but the lives will. */
function probed(entry: Entry, { design }: Plan): Entry {
  if (!hasEstimate(entry.fit)) return entry;
  try {
    for (const { history } of design.use) mean(lifeUnder(entry.candidate, entry.fit.phi, history, 0));
    return entry;
  } catch (error) {
    return { ...entry, fit: failure(error) };
  }
}

/** Ranks fits and assesses each. One whose assessment breaks down is marked as failed, and the rest are ranked anew. */
export async function holdContest(
  fitter: Fitter,
  plan: Plan,
  summary: DataSummary,
  exhibit: Exhibit,
  entries: readonly Entry[],
): Promise<Contest> {
  const { entrants: ranked, recommended } = rank(entries.map((entry) => probed(entry, plan)), summary.units);
  const estimated = ranked.flatMap((entry) => hasEstimate(entry.fit) ? { ...entry, fit: entry.fit } : []);
  const plausibleOf = <T extends Ranked>(list: readonly T[]): T[] => [
    ...list.filter(({ choice }) => choice === recommended?.choice),
    ...list.filter(({ choice, plausible }) => plausible && choice !== recommended?.choice),
  ];
  const located = plausibleOf(estimated).map(({ candidate, fit }) => ({ candidate, phi: fit.phi }));
  const uses = conditionsOf(plan, fitter.data, summary, located), conditions = uses.map(({ condition }) => condition);

  const assess = async (entry: typeof estimated[number]): Promise<Finalist> => {
    const { choice, candidate, fit, plausible } = entry, { bench, basis } = fitter;
    const describing = async (): Promise<Omit<Assessment, "goodnessOfFit">> => {
      const inferable = await fitter.inferable(entry, fit),
        input = { ...inferable, brief: plan.brief, conditions, plausible };
      const profiles = fit.covariance && bench.settings.intervals !== "wald" ? 150 * fit.u.length ** 2 : 0;
      const cost = conditions.length * (5 + (profiles + 100) * fitter.costOf(candidate));
      return { inferable, description: await bench.call("describe", input, cost, `describing ${choice.id}`) };
    };
    const [described, goodness] = await Promise.all([
      describing(),
      goodnessOfFit(fitter, { choice, basis, fit }, exhibit),
    ]);
    return { ...entry, ...described, goodnessOfFit: goodness };
  };
  const outcomes = await Promise.allSettled(estimated.map(assess));
  const finalists = outcomes.flatMap((outcome) => outcome.status === "fulfilled" ? outcome.value : []);
  if (finalists.length === estimated.length) {
    return {
      ranked,
      finalists,
      plausible: plausibleOf(finalists),
      conditions,
      carried: uses.map(({ carried }) => carried),
    };
  }
  const amended = entries.map((entry) => {
    const outcome = outcomes[estimated.findIndex(({ choice }) => choice === entry.choice)];
    return outcome?.status === "rejected" ? { ...entry, fit: failure(outcome.reason) } : entry;
  });
  return holdContest(fitter, plan, summary, exhibit, amended);
}
