import { meets, verdictFromBounds } from "../../requirements/rule.ts";
import type { RequirementResult } from "../results/decisions.ts";
import type { RequestedOutputs } from "../requested_outputs.ts";
import { claimReservations } from "../words/reservations.ts";
import { requirementName, requirementSentence } from "../words/requirements.ts";
import { boundsOn } from "./bounds.ts";
import type { Populations } from "./populations.ts";
import { questionOf } from "./question.ts";
import { sideOf } from "../../requirements/goal.ts";

/** The verdict on each requirement. Where groups differ, one that is asked of all units must hold for each group. */
export function requirementVerdicts(populations: Populations): Promise<RequirementResult[]> {
  const { requested, design } = populations.resolved;
  const verdictOn = async (
    { requirement, condition, group }: RequestedOutputs["requirements"][number],
  ): Promise<RequirementResult> => {
    const question = questionOf(requirement, design.use[condition].history);
    const { metric, at, target, confidence } = question;
    const side = sideOf(question);
    const asked = group !== null
      ? [await populations.named(group)]
      : requirement.pooled
      ? [populations.all]
      : await populations.each();
    const parts = await Promise.all(asked.map((population) => boundsOn(population, question)));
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
      ...part.population.group !== group && { boundGroup: part.population.group! },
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
