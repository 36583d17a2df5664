/** Why a quantity has no estimate, or no interval. */
export const ABSENT = {
  noFit: "There is no fit.",
  noModel: "No model could be fitted.",
  noMedian: "Under this model half of the units never fail at one of the two conditions.",
  modeAtLimit: "A mode's fit lies at a limit, so there is no interval.",
};

export function notFiniteText(value: number | null): string {
  return value === Infinity ? "Infinite under this model." : "Undefined under this model.";
}
