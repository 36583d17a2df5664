import { plain, stressUnitText, withUnit } from "../../results/format.ts";
import type { DatasetResults } from "../results/dataset.ts";

/**
 * How far a use condition lies from the test; with none named, the farthest. A level at which nothing failed gives no
 * evidence that the relation holds down to it.
 */
export function extrapolationText({ stress }: DatasetResults, condition?: string): string | false {
  const rows = (stress?.extrapolation ?? []).filter((row) => condition === undefined || row.condition === condition);
  const distances = rows.map((row) => {
    const failed = stress!.levels.filter(({ failures }) => failures > 0).map(({ levels }) =>
      Number(levels[row.stress])
    );
    const constant = failed.length > 0 && stress!.profiles.every(({ role }) => role !== "test");
    const seen = constant && !failed.some(Number.isNaN) ? [Math.min(...failed), Math.max(...failed)] : row.tested;
    return { ...row, seen };
  });
  const outside = distances.filter(({ seen, used }) => used[0] < seen[0] || used[1] > seen[1])
    .sort((a, b) => (a.spans ?? 1e9) - (b.spans ?? 1e9));
  const phrases = [...new Map(outside.map((row) => [row.stress, row])).values()].map(
    ({ stress: key, used, seen, tested, spans }) => {
      const unit = stressUnitText(stress!.terms.find((term) => term.key === key));
      const range = ([low, high]: readonly number[]): string =>
        withUnit(low === high ? plain(low, 4) : `${plain(low, 4)} to ${plain(high, 4)}`, unit);
      const where = `${seen}` === `${tested}` ? "that was tested" : "at which units failed";
      return `${key} is ${range(used)}, ${spans && spans >= 1 ? "far " : ""}outside the ${range(seen)} ${where}`;
    },
  );
  return phrases.length > 0 &&
    `In use, ${
      phrases.join("; and ")
    }. The lives assume that the stress relation holds there, which this test cannot show.`;
}
