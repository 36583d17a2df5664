import { observationsFrom } from "../../lib/life/from_rows.ts";
import { groupBinsIn, groupScore } from "../../lib/nonparametric/group_score.ts";
import { RiskTable } from "../../lib/nonparametric/risk_table.ts";
import { assertClose } from "../support/assert_close.ts";

Deno.test("a group's score net of a covariate agrees with R's coxph", () => {
  const times = [120, 340, 410, 560, 700, 820, 990, 1300, 35, 90, 150, 210, 260, 380, 450, 610];
  const covariate = [1, 0, 1, 0, 0, 1, 0, 0, 2, 2, 1, 2, 1, 0, 1, 1];
  const rows = [...times.keys()];
  const table = new RiskTable(observationsFrom(times.map((time) => ({ time }))));
  const bins = groupBinsIn(table, rows, [(row) => covariate[row]])(rows.slice(8));
  // The score test of both less that of the covariate; then the group's likelihood ratio over its score test.
  const expected = 1.0451759891 * (5.33085832322 / 5.6565855907) * 12 / 13;
  assertClose(groupScore(bins, bins.map(() => 1)).statistic, expected, 1e-6);
});
