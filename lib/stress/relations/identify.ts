import type { Observations } from "../../nonparametric/observations.ts";
import { InputError } from "../../input_error.ts";
import { exposureOf } from "../exposure/exposure.ts";
import type { History, Term } from "../history.ts";

type TestedHistories = { groups: History[]; groupOf: Int32Array | null; terms: Term[] };

/** A term is confounded when the others explain all but this share of its variance. */
const UNEXPLAINED = 1e-9;

/** Refuses a free coefficient whose covariate is constant, or a combination of earlier ones. */
export function checkIdentified(terms: readonly Term[], covariance: readonly number[][], varies: boolean[]): void {
  const free = terms.flatMap(({ fixed }, i) => fixed === undefined ? [i] : []);
  // Gauss-Jordan elimination: after each pivot, its row holds the regression of later terms on it.
  const rows = free.map((a) => free.map((b) => covariance[a][b] / (terms[a].spread * terms[b].spread)));
  free.forEach((index, k) => {
    const { key, relation } = terms[index];
    if (!varies[index] || rows[k][k] < UNEXPLAINED) {
      const others = free.filter((_, j) => j < k && Math.abs(rows[j][k]) > 1e-6).map((i) => `"${terms[i].key}"`);
      if (relation === "interaction") {
        throw new InputError(
          `the test has too few combinations of levels to estimate the interaction "${key}". Remove it.`,
          ["interactions", terms.slice(0, index).filter((term) => term.relation === relation).length],
        );
      }
      const cause = varies[index]
        ? `stress "${key}" changes in step with ${others.join(" and ")}, so the data cannot tell their effects apart`
        : `stress "${key}" was tested at one level or under one fast cycle, so the data cannot tell its effect`;
      const fix = "Give a known value with `coefficient:`, or add data at other levels.";
      throw new InputError(`${cause}. ${fix}`, ["stresses", key]);
    }
    const pivot = rows[k] = rows[k].map((value) => value / rows[k][k]);
    rows.forEach((row, j) => rows[j] = j === k ? row : row.map((value, i) => value - row[k] * pivot[i]));
  });
}

/** Refuses a failure while nothing ages, which would give every model a likelihood of zero. */
export function checkFailuresAge({ groups, groupOf, terms }: TestedHistories, data: Observations): void {
  if (!terms.some(({ relation }) => relation === "inverse-power")) return;
  const exposures = groups.map((history) => history.constant ? null : exposureOf(history));
  for (let row = 0; row < data.lower.length; row++) {
    const group = groupOf?.[row] ?? 0;
    const exposure = exposures[group];
    const lower = data.lower[row];
    const upper = data.upper[row];
    if (!exposure || upper === Infinity) continue;
    exposure.at(lower);
    const { logAge, logRate } = exposure;
    if (lower < upper) exposure.at(upper);
    if (lower === upper ? logRate > -Infinity : exposure.logAge > logAge) continue;
    const when = lower === upper ? `at time ${lower}` : `between times ${lower} and ${upper}`;
    throw new InputError(
      `a unit under "${groups[group].label}" failed ${when}, when a stress is 0 and the inverse-power relation ` +
        "allows no ageing. Check the profile, or give the failure as an interval that includes time under stress.",
      ["stresses"],
    );
  }
}
