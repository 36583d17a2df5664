import type { Results } from "./schemas.ts";

/** The first release wrote these two facts only in words. Nothing else reads a result's wording. */
function withCodes(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(withCodes);
  const fields = Object.fromEntries(Object.entries(value).map(([key, field]) => [key, withCodes(field)]));
  const { estimate, reason, prior } = fields;
  if (estimate === null && typeof reason === "string" && reason.startsWith("Infinite")) fields.infinite = true;
  if ("rHat" in fields && typeof prior === "string") fields.stated = prior !== "weak default";
  return fields;
}

/** Stored results, with the codes that pages decide on. A dataset with no `cautions` is of the first release. */
export function upgradeResults(results: Results): Results {
  const datasets = results.datasets.map((dataset) => dataset.cautions ? dataset : withCodes(dataset) as typeof dataset);
  return { ...results, datasets };
}
