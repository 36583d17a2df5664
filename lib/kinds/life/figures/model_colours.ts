import type { FitResult } from "../../../life/results/fit.ts";
import type { DatasetResults } from "../../../life/results/dataset.ts";
import { DASHES, MODEL_COLOURS } from "../../../render/palette.ts";

/** A model this far behind in AICc has less than a hundredth of the other's weight. */
const OUTCLASSED_BY = 10;

export function isOutclassed(fit: FitResult, by: FitResult): boolean {
  return !fit.plausible && fit.aicc !== null && by.aicc !== null && fit.aicc - by.aicc > OUTCLASSED_BY;
}

/** The few models that figures overlay: the recommended one, the runner-up, and the next best unless outclassed. */
export function featuredFits({ fits, recommended }: DatasetResults): FitResult[] {
  const estimated = fits.filter(({ conditions }) => conditions.length > 0);
  const first = estimated.filter(({ model }) => model === recommended);
  return [...first, ...estimated.filter(({ model }) => model !== recommended)]
    .filter((fit, i, [best]) => i < 2 || !isOutclassed(fit, best)).slice(0, DASHES.length + 1);
}

/** One colour per featured model for the whole report. A colour is shared only when all are taken. */
export function modelColours({ datasets }: { datasets: readonly DatasetResults[] }): Map<string, string> {
  const groups = datasets.map((dataset) => featuredFits(dataset).map(({ model }) => model));
  const colours = new Map<string, string>();
  for (const model of new Set([...groups.flatMap((group) => group.slice(0, 1)), ...groups.flat()])) {
    const beside = new Set(groups.filter((group) => group.includes(model)).flat());
    const cost = (colour: string): number =>
      [...colours].reduce((sum, [other, used]) => sum + (used !== colour ? 0 : beside.has(other) ? 1000 : 1), 0);
    colours.set(model, MODEL_COLOURS.reduce((best, colour) => cost(colour) < cost(best) ? colour : best));
  }
  return colours;
}
