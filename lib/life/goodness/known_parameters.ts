/** P-values for a distribution that was named before the data were seen. For a fitted one they are too high. */

/** Above this, Stephens's approximation is within about 0.01 of the exact p-value. */
const MAX_EXACT_UNITS = 100;

/** Beyond this many times 1 / √units, the p-value is below 1e-13, and lost in the rounding of the exact sum. */
const MAX_EXACT_DISTANCE = 4;

/** The chance of a smaller distance, by Durbin's (1973) matrix as Marsaglia, Tsang and Wang (2003) state it. */
function exactKolmogorovCdf(distance: number, units: number): number {
  const k = Math.floor(units * distance) + 1;
  const size = 2 * k - 1;
  const h = k - units * distance;
  const factorials = [1];
  for (let i = 1; i <= size; i++) factorials.push(i * factorials[i - 1]);
  const entry = (i: number, j: number): number => {
    const steps = i - j + 1;
    if (steps < 0) return 0;
    const edges = Number(j === 0) + Number(i === size - 1);
    const corner = edges === 2 ? Math.max(2 * h - 1, 0) ** size : 0;
    return (1 - edges * h ** steps + corner) / factorials[steps];
  };
  let column = Array.from({ length: size }, (_, i) => Number(i === k - 1));
  for (let unit = 1; unit <= units; unit++) {
    column = column.map((_, i, last) => last.reduce((sum, value, j) => sum + entry(i, j) * value, 0) * unit / units);
  }
  return column[k - 1];
}

/** Exact for a small sample; else Kolmogorov's distribution, with Stephens's correction for the size of the sample. */
export function kolmogorovP(distance: number, units: number): number {
  if (units <= MAX_EXACT_UNITS && distance * Math.sqrt(units) < MAX_EXACT_DISTANCE) {
    return Math.max(1 - exactKolmogorovCdf(distance, units), 0);
  }
  const scaled = distance * (Math.sqrt(units) + 0.12 + 0.11 / Math.sqrt(units));
  let p = 0;
  for (let k = 1; k <= 100; k++) p += 2 * (-1) ** (k - 1) * Math.exp(-2 * (k * scaled) ** 2);
  return scaled < 0.2 ? 1 : p;
}

/** Enough for any statistic above 0.005, below which both p-values are 1 to many digits. */
const TERMS = 40;
const LEAST_STATISTIC = 0.005;
const NODES = 32;

/**
 * Smirnov's formula for the upper tail of Σ χ²ⱼ / root(j), where `determinant` is Π (1 - y / root(j)). Each integral
 * is taken in an angle, which removes the poles at its ends.
 */
function smirnovTail(statistic: number, root: (j: number) => number, determinant: (y: number) => number): number {
  if (statistic < LEAST_STATISTIC) return 1;
  let p = 0;
  for (let k = 1; k <= TERMS; k++) {
    const from = root(2 * k - 1);
    const half = (root(2 * k) - from) / 2;
    for (let i = 0; i < NODES; i++) {
      const angle = Math.PI * (i + 0.5) / NODES;
      const y = from + half * (1 - Math.cos(angle));
      p -= (-1) ** k * Math.exp(-statistic * y / 2) / (y * Math.sqrt(-determinant(y))) * half * Math.sin(angle) / NODES;
    }
  }
  return Math.min(Math.max(p, 0), 1);
}

/** For a large sample. */
export function cramerVonMisesP(statistic: number): number {
  return smirnovTail(statistic, (j) => (j * Math.PI) ** 2, (y) => Math.sin(Math.sqrt(y)) / Math.sqrt(y));
}

/** For a large sample. */
export function andersonDarlingP(statistic: number): number {
  return smirnovTail(statistic, (j) => j * (j + 1), (y) => -Math.cos(Math.PI * Math.sqrt(y + 0.25)) / (Math.PI * y));
}
