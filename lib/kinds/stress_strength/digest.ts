import { type Digest, quantityFact, type RequirementVerdict } from "../../results/digest.ts";
import { MISSING } from "../../results/format.ts";
import { type InterferenceRequirement, type InterferenceResults, ROLES } from "./schemas.ts";
import { valueText } from "./words.ts";

/** An entry has one row of headlines. */
const ROW = "interference";

export function requirementVerdict(requirement: InterferenceRequirement): RequirementVerdict {
  const { name, metric, target, confidence, bound, verdict, sentence, reservations } = requirement;
  return {
    key: JSON.stringify([metric, target, confidence]),
    row: ROW,
    name,
    condition: null,
    group: null,
    verdict,
    sentence,
    reservations,
    confidence,
    bound: {
      text: bound === null ? MISSING : valueText(bound, requirement),
      value: metric === "reliability" ? null : bound,
    },
  };
}

export function digest(results: InterferenceResults): Digest {
  const { failureProbability: quantity, requirements, cautions, k, n } = results;
  const headline = { key: "failure-probability", label: "Chance of failure" };
  return {
    rows: [{ key: ROW, label: "", unit: null, headlines: [{ ...headline, measure: "number", quantity }] }],
    verdicts: requirements.map(requirementVerdict),
    cautions,
    warnings: [],
    facts: [
      ...ROLES.map((role) => ({ key: role, label: `Model of ${role}`, text: results[role].label ?? "none" })),
      { key: "system", label: "Strengths that must hold", text: `${k} of ${n}` },
      quantityFact(headline.key, headline.label, quantity, null),
    ],
    inputs: [],
  };
}
