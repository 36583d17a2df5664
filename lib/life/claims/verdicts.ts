import { meets, verdictFromBounds } from "../../requirements/rule.ts";
import type { RequirementResult } from "../results/decisions.ts";
import type { RequestedOutputs } from "../requested_outputs.ts";
import type { ResolvedDataset } from "../check_dataset.ts";
import { selectModes } from "../modes/modes.ts";
import { fitterOfRows } from "../describe/part.ts";
import { Selection } from "../selection/selection.ts";
import { claimReservations } from "../words/reservations.ts";
import { requirementName, requirementSentence } from "../words/requirements.ts";
import { boundsOn, type Population } from "./bounds.ts";
import { questionOf } from "./question.ts";
import { sideOf } from "../../requirements/goal.ts";

/** Chooses among the same candidates for each group, when it is first asked for. */
function groupPopulations(
  { choices, modeChoices }: ResolvedDataset,
  { fitter }: Selection,
): (name: string) => Promise<Population> {
  const known = new Map<string, Promise<Population>>();
  const select = async (name: string): Promise<Population> => {
    const { names, index } = fitter.data.group!;
    const wanted = names.indexOf(name);
    const own = fitterOfRows(fitter, fitter.data, [...index.keys()].filter((row) => index[row] === wanted));
    const [selection, modes] = await Promise.all([Selection.fit(own, choices), selectModes(own, modeChoices)]);
    return { selection, modes };
  };
  return (name) => known.get(name) ?? known.set(name, select(name)).get(name)!;
}

/** The verdict on each requirement. Where groups differ, one that is asked of all units must hold for each group. */
export function requirementVerdicts(
  resolved: ResolvedDataset,
  all: Population,
  groupsDiffer: boolean,
): Promise<RequirementResult[]> {
  const { requested, design } = resolved;
  const populationOf = groupPopulations(resolved, all.selection);
  const verdictOn = async (
    { requirement, condition, group }: RequestedOutputs["requirements"][number],
  ): Promise<RequirementResult> => {
    const question = questionOf(requirement, design.use[condition].history);
    const { metric, at, target, confidence } = question;
    const side = sideOf(question);
    const each = group === null && groupsDiffer && !requirement.pooled;
    const parts = await Promise.all((each ? requested.groups : [group]).map(async (name) => (
      { name, ...await boundsOn(name === null ? all : await populationOf(name), question) }
    )));
    const { verdict, decisive } = verdictFromBounds(
      side,
      target,
      parts.flatMap((part) => part.bounds.map((bound) => ({ ...bound, part }))),
    );
    const { part, basis, model, method, cause } = decisive!;
    const byModels = part.bounds.filter((bound) => bound.model !== null);
    const judged = verdict !== "cannot-judge";
    const result = {
      name: requirementName(requirement, question, requested.unit),
      condition: design.use[condition].name,
      metric,
      at,
      target,
      side,
      confidence,
      group,
      model,
      estimate: (model === null && judged ? decisive! : byModels.at(0) ?? decisive!).estimate,
      bound: judged ? decisive!.value : null,
      basis: judged ? basis : null,
      ...each && { boundGroup: part.name! },
      method: judged ? method : null,
      verdict,
      dissent: byModels.filter(({ value }) => verdict === "not-met" && meets(side, value!, target)).map((bound) =>
        bound.model!
      ),
    };
    return {
      ...result,
      sentence: requirementSentence(result, cause, part.population, requested.unit),
      reservations: claimReservations(part, question, judged ? basis : null, requested.unit),
    };
  };
  return Promise.all(requested.requirements.map(verdictOn));
}
