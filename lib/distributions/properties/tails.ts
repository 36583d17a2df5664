import { type Distribution, MAX_LOG_TIME } from "../distribution.ts";

/** An H or a t h(t) above e^100 so far out is still growing, and only looks level where a kernel clamps it. */
const LOG_UNBOUNDED = 100;

/** The limit of ln H with age. It is finite if some units never fail. */
export function finalLogCumulativeHazard(life: Distribution): number {
  const near = life.at(MAX_LOG_TIME / 2).z;
  const far = life.at(MAX_LOG_TIME).z;
  return far < LOG_UNBOUNDED && far - near < 1e-12 ? far : Infinity;
}

/** The limit of t h(t): moments exist below this order. It is 0 if some units never fail, and Infinity for light tails. */
export function tailIndex(life: Distribution): number {
  const [near, far] = [1e6, 2e6].map((x) => {
    const { z, s } = life.at(x);
    return z + s;
  });
  // NaN comes only from a cumulative hazard that has overflowed.
  return far <= near + 1e-6 && far <= LOG_UNBOUNDED ? Math.exp(far) : Infinity;
}

/** Whether the moment of this order is finite. The margin covers rounding in `tailIndex`. */
export function hasMoment(life: Distribution, order: number): boolean {
  return tailIndex(life) > order * (1 + 1e-9);
}

/**
 * The limit of the hazard with age. It is read from H = e^90 to e^270, short of where kernels clamp their exponents,
 * and extrapolated by Aitken's rule, which is exact for a constant plus a power of time.
 */
export function limitingHazard(life: Distribution): number {
  if (life.at(MAX_LOG_TIME).z < 270) return 0;
  const from = life.logTimeAt(90);
  const step = (life.logTimeAt(270, from) - from) / 3;
  const logs = [0, 1, 2, 3].map((i) => {
    const { x, z, s } = life.at(from + i * step);
    return z + s - x;
  });
  if (Math.abs(logs[3] - logs[2]) < 1e-10) return Math.exp(logs[3]);
  const [a, b, c, d] = logs.map((log) => Math.exp(log - logs[3]));
  const rough = c - (c - b) ** 2 / (a - 2 * b + c);
  const fine = d - (d - c) ** 2 / (b - 2 * c + d);
  const settles = Math.abs(d - c) < Math.abs(c - b) && fine > 1e-6 && Math.abs(rough - fine) < 1e-4 * fine;
  return settles ? fine * Math.exp(logs[3]) : logs[3] < logs[2] ? 0 : Infinity;
}
