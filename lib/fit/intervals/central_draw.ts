import { quantileOfSorted } from "../../math/sample_quantile.ts";

/** In interquartile ranges. A prediction that is further off, or undefined, counts as this far. */
const MAX_DEVIATION = 3;

/**
 * The index of the draw whose predictions are nearest to their posterior medians. `predictions` has a row for each
 * draw. The medians of the parameters would not do: on a curved ridge, or between modes, they fit nothing.
 */
export function centralDraw(predictions: readonly ArrayLike<number>[]): number {
  const losses = new Float64Array(predictions.length);
  for (let k = 0; k < predictions[0].length; k++) {
    const values = losses.map((_, i) => predictions[i][k]);
    const sorted = values.filter((value) => !Number.isNaN(value)).sort();
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantileOfSorted(sorted, share));
    if (!(high > low)) continue;
    values.forEach((value, i) => {
      const deviation = value === median ? 0 : Math.abs(value - median) / (high - low);
      losses[i] += (deviation < MAX_DEVIATION ? deviation : MAX_DEVIATION) ** 2;
    });
  }
  return losses.reduce((best, loss, i) => loss < losses[best] ? i : best, 0);
}
