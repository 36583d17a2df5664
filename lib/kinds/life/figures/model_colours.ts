import type { FitResult } from "../../../life/results/fit.ts";
import type { DatasetResults } from "../../../life/results/dataset.ts";
import { MODEL_COLOURS } from "../../../render/palette.ts";

/** A model this far behind in AICc has less than a hundredth of the other's weight. */
const OUTCLASSED_BY = 10;

const FEATURED_BY_DEFAULT = 4;

export function isOutclassed(fit: FitResult, by: FitResult): boolean {
  return !fit.plausible && fit.aicc !== null && by.aicc !== null && fit.aicc - by.aicc > OUTCLASSED_BY;
}

/**
 * The models that figures overlay: the recommended one and the shown ones. Unless `show` chose those, any room that is
 * left goes to the runner-up, and to the next best unless outclassed.
 */
export function featuredFits({ fits, recommended, shown = [], shownBy }: DatasetResults): FitResult[] {
  const estimated = fits.filter(({ conditions }) => conditions.length > 0);
  const named = (id: string | null): FitResult[] => estimated.filter(({ model }) => model === id);
  const best = [...new Set([...named(recommended), ...estimated.filter(({ listed }) => listed !== false)])]
    .filter((fit, i, [first]) => i < 2 || !isOutclassed(fit, first));
  const asked = new Set([...best.slice(0, 1), ...shown.flatMap(named)]);
  return [...new Set([...asked, ...best])].slice(0, Math.max(asked.size, shownBy === "show" ? 0 : FEATURED_BY_DEFAULT));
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
