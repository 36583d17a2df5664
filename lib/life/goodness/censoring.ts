import type { Random } from "../../math/random.ts";
import { countAtMost } from "../../math/sorted.ts";
import type { ObservationWindow } from "./windows.ts";

const ageOf = ({ x }: ObservationWindow): number => Math.exp(x);
const durationOf = ({ x, entry }: ObservationWindow): number => Math.exp(x) - Math.exp(entry);

function variance(values: readonly number[]): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
}

/** The Kaplan-Meier estimate of when watching stops, from which a unit that failed first draws its own stop. */
export class Censoring {
  /** With late entry, watching may end at an age, or after a duration. The one that varies less is taken as the rule. */
  readonly #byDuration: boolean;
  readonly #stops: number[] = [];
  /** The share that has been stopped, after each stop. */
  readonly #stopped: number[] = [];
  readonly #end: number;
  /** ln of the greatest age observed. */
  readonly longest: number;

  constructor(windows: readonly ObservationWindow[]) {
    const suspended = windows.filter(({ failed }) => !failed);
    const late = windows.filter(({ entry }) => entry > -Infinity);
    this.#byDuration = late.length > 0 && variance(suspended.map(durationOf)) < variance(suspended.map(ageOf));
    this.longest = windows.reduce((most, { x }) => Math.max(most, x), -Infinity);
    const clock = this.#byDuration ? durationOf : ageOf;
    this.#end = windows.reduce((most, window) => Math.max(most, clock(window)), 0);
    let left = windows.reduce((sum, { count }) => sum + count, 0);
    let watched = 1;
    for (const window of windows.toSorted((a, b) => clock(a) - clock(b) || Number(b.failed) - Number(a.failed))) {
      if (!window.failed) {
        const waiting = this.#byDuration
          ? 0
          : late.reduce((sum, { entry, count }) => sum + (entry >= window.x ? count : 0), 0);
        watched *= Math.max(1 - window.count / (left - waiting), 1e-9);
        this.#stops.push(clock(window));
        this.#stopped.push(1 - watched);
      }
      left -= window.count;
    }
  }

  /** ln of the age at which a unit that failed would have been suspended; Infinity if never. */
  stopOf(window: ObservationWindow, random: Random): number {
    if (this.#stops.length === 0) return Infinity;
    const passed = countAtMost(this.#stops, (this.#byDuration ? durationOf : ageOf)(window) * (1 - 1e-12));
    const before = this.#stopped[passed - 1] ?? 0;
    const share = before + (1 - before) * random();
    // Past the last unit, suspensions go on at their mean rate so far (Brown, Hollander and Korwar, 1974).
    const stop = this.#stops.at(countAtMost(this.#stopped, share)) ??
      this.#end * Math.log1p(-share) / Math.log1p(-this.#stopped[this.#stopped.length - 1]);
    return Math.log(stop + (this.#byDuration ? Math.exp(window.entry) : 0));
  }
}
