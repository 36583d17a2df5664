import type { Observations } from "../life/observations.ts";
import { mean } from "../distributions/mean_life.ts";
import { hasEstimate } from "../fit/fit.ts";
import { lifeUnder } from "../fit/stressed_kernel.ts";
import type { Condition } from "./brief.ts";
import type { Plan } from "./check_dataset.ts";
import { conditionsOf } from "./conditions.ts";
import type { Assessment } from "./fit_result.ts";
import { type Entry, failure, type Fitter } from "./fitter.ts";
import { type Estimated, type Ranked, Selection } from "./selection.ts";

/** A ranked fit that has an estimate. */
export type Finalist = Estimated & Assessment;

/** The outcome of fitting and ranking a dataset's models. */
export interface Contest {
  readonly selection: Selection;
  /** Best first; those without an estimate last. */
  readonly ranked: readonly Ranked[];
  readonly finalists: readonly Finalist[];
  /** The recommended fit first; empty if there is none. */
  readonly plausible: readonly Finalist[];
  /** The plausible fits as they count in a claim: each once, and a limit as the simpler model at its edge. */
  readonly bounding: readonly Finalist[];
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
export async function holdContest(fitter: Fitter, plan: Plan, entries: readonly Entry[]): Promise<Contest> {
  const selection = await Selection.of(fitter, entries.map((entry) => probed(entry, plan)));
  const { ranked, summary } = selection;
  const estimated = ranked.filter((entry): entry is Estimated => hasEstimate(entry.fit));
  const located = (selection.bounding.length > 0 ? selection.bounding : selection.plausible)
    .map(({ candidate, fit }) => ({ candidate, phi: fit.phi }));
  const uses = conditionsOf(plan, fitter.data, summary, located);
  const conditions = uses.map(({ condition }) => condition);

  const assess = async (entry: Estimated): Promise<Finalist> => {
    const { choice, candidate, fit, plausible } = entry;
    const { call, settings } = fitter.bench;
    const describing = async (): Promise<Omit<Assessment, "goodnessOfFit">> => {
      const inferable = await selection.inferable(entry);
      const input = { ...inferable, brief: plan.brief, conditions, plausible };
      const profiles = fit.covariance && settings.intervals !== "wald" ? 150 * fit.u.length ** 2 : 0;
      const cost = conditions.length * (5 + (profiles + 100) * fitter.costOf(candidate));
      return { inferable, description: await call("describe", input, cost, `describing ${choice.id}`) };
    };
    const [described, goodnessOfFit] = await Promise.all([describing(), selection.goodnessOfFit(entry)]);
    return { ...entry, ...described, goodnessOfFit };
  };
  const wanted = [...new Set([...estimated, ...selection.bounding])];
  const outcomes = await Promise.allSettled(wanted.map(assess));
  const assessed = outcomes.flatMap((outcome) => outcome.status === "fulfilled" ? outcome.value : []);
  if (assessed.length === wanted.length) {
    const [finalists, plausible, bounding] = [estimated, selection.plausible, selection.bounding]
      .map((list) => list.map((entry) => assessed[wanted.indexOf(entry)]));
    return {
      selection,
      ranked,
      finalists,
      plausible,
      bounding,
      conditions,
      carried: uses.map(({ carried }) => carried),
    };
  }
  const amended = entries.map((entry) => {
    const broken = outcomes.find((outcome, i): outcome is PromiseRejectedResult =>
      outcome.status === "rejected" && wanted[i].choice.id === entry.choice.id
    );
    return broken ? { ...entry, fit: failure(broken.reason) } : entry;
  });
  return holdContest(fitter, plan, amended);
}
