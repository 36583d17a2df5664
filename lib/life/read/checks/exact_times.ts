import { acceptance, leaveOut, setting } from "../../../table/messages.ts";
import { MOST_SEARCHED_ROWS } from "../../../table/rows/summary_rows.ts";
import { quote } from "../../../text/quote.ts";
import type { Observations } from "../../observations.ts";
import type { Columns } from "../columns/columns.ts";
import { saysReadout } from "../columns/header_names.ts";
import type { LifeContext } from "../options.ts";

/** Notes or warns where every failure was taken to have happened at exactly its row's time. */
export function checkTimes(
  { frame, options, log }: LifeContext,
  { roles }: Columns,
  { lower, upper }: Observations,
): void {
  let sum = 0;
  let suspensions = 0;
  for (let at = 0; at < lower.length; at++) {
    if (upper[at] === Infinity) suspensions++;
    else if (lower[at] !== upper[at]) return;
    sum += lower[at];
  }
  if (suspensions === 0 && (roles.status ?? roles.mode) === undefined) {
    log.notes.push("Nothing marks a suspension, so every time is a failure.");
  }
  const header = frame.headers[roles.time ?? -1];
  const isKnown = options.layout || log.warnings.some(({ code }) => code === "exact-times" || code === "readouts");
  if (header && saysReadout(header) && suspensions < lower.length && !isKnown) {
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
  const last = lower[lower.length - 1];
  // Shorter tables are searched for their totals before they are read.
  if (frame.table.size > MOST_SEARCHED_ROWS && Math.abs(sum / (2 * last) - 1) < 1e-6) {
    log.warn(
      "summary-row",
      `The last time, ${last}, is the sum of those above it, but was read as data. ${leaveOut(frame.table.size)}`,
    );
  }
}
