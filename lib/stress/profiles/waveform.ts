import { countAtMost } from "../../math/sorted.ts";

/** Straight pieces: piece i runs from `from[i]` at `time[i]` to `to[i]` at the next start, the period's end or for ever. */
export interface Pieces {
  readonly kind: "pieces";
  readonly time: readonly number[];
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly period?: number;
}

export interface Fourier {
  readonly kind: "fourier";
  readonly dc: number;
  /** Phases are in radians. */
  readonly harmonics: readonly { order: number; amplitude: number; phase: number }[];
  readonly magnitude: boolean;
  /** 0, then every turning point and zero of one period. */
  readonly time: readonly number[];
  readonly period: number;
}

/** A level that changes, in the user's units. It is smooth and monotone between neighbours in `time`. */
export type Waveform = Pieces | Fourier;

/** The index of the last element that is at most `value`, or 0. */
export function lastAtOrBelow(sorted: ArrayLike<number>, value: number): number {
  return Math.max(countAtMost(sorted, value) - 1, 0);
}

/**
 * The signed sum at a fraction of the period. A sum within rounding of zero is returned as zero. That margin is kept
 * tight because, under a small exponent, even a tiny level adds age.
 */
export function fourierSum({ dc, harmonics }: Pick<Fourier, "dc" | "harmonics">, fraction: number): number {
  let sum = dc;
  let size = 0;
  for (let i = 0; i < harmonics.length; i++) {
    const { order, amplitude, phase } = harmonics[i];
    sum += amplitude * Math.sin(2 * Math.PI * order * fraction + phase);
    size += order * Math.abs(amplitude);
  }
  return Math.abs(sum) < 4e-14 * size ? 0 : sum;
}

/** The level at `t` on the piece that holds `near`, so that rounding never decides the side of a step. */
export function levelAt(waveform: Waveform, t: number, near: number): number {
  if (waveform.kind === "fourier") {
    const sum = fourierSum(waveform, t % waveform.period / waveform.period);
    return waveform.magnitude ? Math.abs(sum) : sum;
  }
  const { time, from, to, period } = waveform;
  const phase = period === undefined ? near : near % period;
  const i = lastAtOrBelow(time, phase);
  if (from[i] === to[i]) return from[i];
  const end = i + 1 < time.length ? time[i + 1] : period!;
  const fraction = Math.min(1, Math.max(0, (t - (near - phase) - time[i]) / (end - time[i])));
  return from[i] * (1 - fraction) + to[i] * fraction;
}

/** The corners, turning points and zeros strictly inside (start, start + length), as times since `start`. */
export function breaksOf({ time, period }: Waveform, start: number, length: number): number[] {
  const breaks: number[] = [];
  const phase = period === undefined ? start : start % period;
  for (let i = lastAtOrBelow(time, phase) + 1, cycle = 0;; i++) {
    if (i === time.length) {
      if (period === undefined) return breaks;
      i = 0;
      cycle++;
    }
    const elapsed = time[i] + cycle * (period ?? 0) - phase;
    if (elapsed >= length) return breaks;
    breaks.push(elapsed);
  }
}

/** The level at both ends of each monotone part of [0, end]. A step appears as two points at one time. */
export function cornersOf(waveform: Waveform, end: number): { time: number; level: number }[] {
  const edges = [0, ...breaksOf(waveform, 0, end), end];
  const corners: { time: number; level: number }[] = [];
  for (let i = 1; i < edges.length; i++) {
    const near = edges[i - 1] / 2 + edges[i] / 2;
    const opening = levelAt(waveform, edges[i - 1], near);
    if (opening !== corners.at(-1)?.level) corners.push({ time: edges[i - 1], level: opening });
    corners.push({ time: edges[i], level: levelAt(waveform, edges[i], near) });
  }
  return corners;
}

/** A time by which the waveform has shown every level. */
export function extentOf({ time, period }: Waveform): number {
  return period ?? 1.25 * time[time.length - 1];
}
