import type { Results } from "../kinds/schemas.ts";

export function reportTitle({ title, datasets }: Results, name?: string): string {
  const only = datasets.length === 1 ? datasets[0] : undefined;
  return title || only?.title || name || only?.id || "Reliability report";
}
