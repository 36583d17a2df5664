import type { Observations } from "../../../nonparametric/observations.ts";
import { acceptance, leaveOut, listSetting, setting } from "../../../table/messages.ts";
import { MOST_SEARCHED_ROWS } from "../../../table/rows/summary_rows.ts";
import { quote } from "../../../text/quote.ts";
import type { Columns } from "../columns/columns.ts";
import { saysCumulative, saysReadout } from "../columns/header_names.ts";
import type { LifeContext } from "../options.ts";

/** A total may be written to seven digits. */
const SUM_TOLERANCE = 1e-6;

/** Notes or warns where every failure was taken to have happened at exactly its row's time. */
export function checkTimes(
  { frame, options, log }: LifeContext,
  { roles }: Columns,
  { lower, upper }: Observations,
): void {
  const areExact = !lower.includes(0) && roles.lower === undefined && !options.layout;
  if (areExact && (roles.status ?? roles.mode) === undefined && !upper.includes(Infinity)) {
    log.notes.push("Nothing marks a suspension, so every time is a failure.");
  }
  const header = frame.headers[roles.time ?? -1];
  const rises = (): boolean => upper.every((time, at) => time < Infinity && (at === 0 || time > upper[at - 1]));
  if (areExact && header && saysCumulative(header) && roles.status === undefined && rises()) {
    const found = `Each time under ${quote(header)} was taken as the life of another unit.`;
    const fix =
      "If they are the failures of one repairable system, they are not life data: give each replaced part its own age. " +
      `If they are lives, set ${listSetting("acceptWarnings", "repeated-id")}.`;
    log.warn("repeated-id", `${found} ${fix}`, header);
  }
  if (!areExact || !header || !saysReadout(header) || log.warnings.some(({ code }) => code === "exact-times")) return;
  if (upper.every((time) => time === Infinity)) return;
  const fix = `If they were only found then, set ${setting("layout", "readouts")} or, for units seen once, ${
    setting("layout", "inspected-once")
  }.`;
  log.warn(
    "exact-times",
    `The failures were taken to have happened at exactly the times under ${quote(header)}. ${fix} ${
      acceptance("exact-times")
    }`,
    header,
  );
}

/** A table too long to be searched for its totals before it is read may still end in one. */
export function checkLastTime({ frame: { table }, log }: LifeContext, { lower }: Observations): void {
  const last = lower[lower.length - 1];
  if (table.size <= MOST_SEARCHED_ROWS) return;
  let sum = 0;
  for (let at = 0; at < lower.length - 1 && sum < 2 * last; at++) sum += lower[at];
  if (Math.abs(sum / last - 1) > SUM_TOLERANCE || last === 0) return;
  log.warn(
    "summary-row",
    `The last time, ${last}, is the sum of those above it, but was read as data. ${leaveOut(table.size)}`,
  );
}
