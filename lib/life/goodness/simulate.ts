import type { Distribution } from "../../distributions/distribution.ts";
import type { Random } from "../../math/random.ts";
import type { Censoring } from "./censoring.ts";
import type { ObservationWindow, WindowStratum } from "./windows.ts";

/** Draws a stratum again from a life distribution, under the censoring and truncation that its units really had. */
export function simulateStratum(
  { history, windows }: WindowStratum,
  life: Distribution,
  censoring: Censoring,
  random: Random,
): WindowStratum {
  const drawn: ObservationWindow[] = [];
  // Failures among `count` units come one after another, so the cost follows them and not the survivors.
  const run = ({ entry, x: guess }: ObservationWindow, stop: number, count: number): void => {
    const most = stop < Infinity ? Math.exp(life.at(stop).z) : Infinity;
    let gained = entry > -Infinity ? Math.exp(life.at(entry).z) : 0;
    let left = count;
    for (; left > 0; left--) {
      gained -= Math.log(random()) / left;
      const x = gained < most ? life.logTimeAt(Math.log(gained), guess) : Infinity;
      if (x === Infinity) break;
      drawn.push({ entry, x, failed: true, count: 1 });
    }
    if (left > 0) drawn.push({ entry, x: stop < Infinity ? stop : censoring.longest, failed: false, count: left });
  };
  for (const window of windows) {
    if (!window.failed) run(window, window.x, window.count);
    else for (let unit = 0; unit < window.count; unit++) run(window, censoring.stopOf(window, random), 1);
  }
  return { history, windows: drawn };
}
