import { InputError, type KeyPath } from "../../input_error.ts";
import type { Waveform } from "./waveform.ts";

/** Beyond this many periods a recorded time no longer tells the phase, so only the cycle's mean counts. */
export const RESOLVED_PERIODS = 1000;

/** A long period need not be a whole number of short ones if it holds this many: the part cycle adds a millionth. */
const MANY_CYCLES = 1e6;

/** How the repeating stresses of a history fit together. */
export interface Cycles {
  /** By stress: whether it repeats within `short`. */
  readonly fast: readonly boolean[];
  readonly short: number;
  /** The period of the whole history, if it has one: `short`, or a far longer one (a day against mains voltage). */
  readonly whole?: number;
}

function isWhole(ratio: number): boolean {
  return Math.abs(ratio - Math.round(ratio)) <= 1e-11 * ratio;
}

/** The least common multiple of ascending periods, unless it holds too many of the shortest to integrate. */
function commonPeriod(periods: readonly number[]): number | undefined {
  const longest = periods[periods.length - 1];
  for (let common = longest, n = 1; common <= RESOLVED_PERIODS * periods[0]; common = ++n * longest) {
    if (periods.every((period) => isWhole(common / period))) return common;
  }
  return undefined;
}

/** Null when nothing repeats. */
export function cyclesOf(values: readonly (number | Waveform)[], where: string, key: KeyPath): Cycles | null {
  const own = values.map((value) => typeof value === "number" ? undefined : value.period);
  const periods = own.filter((period) => period !== undefined).sort((a, b) => a - b);
  if (periods.length === 0) return null;
  const allRepeat = values.every((value) => typeof value === "number" || value.period !== undefined);

  for (let split = periods.length; split > 0; split--) {
    const short = commonPeriod(periods.slice(0, split));
    if (short === undefined) continue;
    const fast = own.map((period) => period !== undefined && period <= periods[split - 1]);
    if (split === periods.length) return { fast, short, whole: allRepeat ? short : undefined };
    const whole = commonPeriod(periods.slice(split));
    if (allRepeat && whole && (isWhole(whole / short) || whole > MANY_CYCLES * short)) return { fast, short, whole };
  }
  const list = periods.map((period) => Number(period.toPrecision(8))).join(" and ");
  throw new InputError(
    `the stresses ${where} repeat with periods ${list}, which share no cycle of at most ${RESOLVED_PERIODS} periods. ` +
      (allRepeat ? "Make the longest a whole multiple of the others." : "Write the slower profile without a period."),
    key,
  );
}
