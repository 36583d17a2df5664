import { InputError, type KeyPath } from "../../input_error.ts";
import { findRoot } from "../../math/roots.ts";
import type { ProfileSpec } from "../../spec/stress_schema.ts";
import { secondsIn } from "../../units/time.ts";
import { type Fourier, fourierSum, type Pieces, type Waveform } from "./waveform.ts";

const FORMS = ["steps", "points", "ramp", "table", "fourier"] as const;

/** Checks a profile's form. One that never changes comes back as its level. `subject` opens each message. */
export function readProfile(
  profile: ProfileSpec,
  timeUnit: string | undefined,
  subject: string,
  key: KeyPath,
): Waveform | number {
  const fail: Fail = (message, ...path) => new InputError(`${subject} ${message}`, [...key, ...path]);
  const forms = FORMS.filter((form) => profile[form] !== undefined);
  if (forms.length !== 1) {
    const found = forms.length ? `has ${forms.join(" and ")}` : "has no shape";
    throw fail(`${found}. Give exactly one of ${FORMS.join(", ")}.`);
  }
  if (profile.table) throw fail("names a table that has not been read. Give its rows as steps or points.", "table");
  return profile.fourier ? readFourier(profile, timeUnit, fail) : readPieces(profile, fail);
}

type Fail = (message: string, ...path: KeyPath) => InputError;

function readPieces({ steps, points, ramp, period, magnitude }: ProfileSpec, fail: Fail): Pieces | number {
  const knots = steps?.map(({ from, level }) => ({ time: from, level })) ?? points ??
    [{ time: 0, level: ramp!.from }, { time: ramp!.over, level: ramp!.to }];
  const place = (i: number): KeyPath => steps ? ["steps", i, "from"] : ramp ? ["ramp", "over"] : ["points", i, "time"];
  if (knots[0].time !== 0) throw fail(`starts at time ${knots[0].time}. Give its level from time 0.`, ...place(0));

  const time: number[] = [];
  const from: number[] = [];
  const to: number[] = [];
  const add = (start: number, first: number, last: number): void => {
    time.push(start);
    from.push(magnitude ? Math.abs(first) : first);
    to.push(magnitude ? Math.abs(last) : last);
  };
  knots.forEach(({ time: start, level }, i) => {
    const next = knots.at(i + 1);
    if (next && (next.time < start || steps && next.time === start)) {
      throw fail(`has time ${next.time} after time ${start}. List its times in increasing order.`, ...place(i + 1));
    }
    if (period !== undefined && (start > period || steps && start === period)) {
      throw fail(`has time ${start}, which its period of ${period} cuts off. Lengthen the period.`, ...place(i));
    }
    const end = next?.time ?? period ?? Infinity;
    const last = steps || !next ? level : next.level;
    if (end === start) return;
    if (!magnitude || level * last >= 0) return add(start, level, last);
    add(start, level, 0);
    add(start + (end - start) * level / (level - last), 0, last);
  });
  const constant = from.every((level, i) => level === from[0] && to[i] === level);
  return constant ? from[0] : { kind: "pieces", time, from, to, period };
}

function readFourier(profile: ProfileSpec, timeUnit: string | undefined, fail: Fail): Fourier | number {
  const { dc, frequency, harmonics: given } = profile.fourier!;
  if ((frequency === undefined) === (profile.period === undefined)) {
    throw fail("needs either fourier.frequency (in Hz) or period (in the time unit), and not both.", "fourier");
  }
  const seconds = secondsIn(timeUnit);
  if (frequency !== undefined && seconds === undefined) {
    const found = timeUnit === undefined ? "the dataset states no unit" : `"${timeUnit}" is not a known unit of time`;
    const fix = "Set unit to seconds, minutes, hours, days, weeks, months or years, or give period instead.";
    throw fail(`has a frequency in Hz, but ${found}. ${fix}`, "fourier", "frequency");
  }
  const period = profile.period ?? 1 / (frequency! * seconds!);
  const magnitude = profile.magnitude ?? false;
  const harmonics = given.filter(({ amplitude }) => amplitude !== 0)
    .map(({ order, amplitude, phase }) => ({ order, amplitude, phase: phase * Math.PI / 180 }));
  const slopes = harmonics
    .map(({ order, amplitude, phase }) => ({ order, amplitude: order * amplitude, phase: phase + Math.PI / 2 }));

  const cells = 64 * harmonics.reduce((highest, { order }) => Math.max(highest, order), 1);
  const grid = Array.from({ length: cells + 1 }, (_, i) => i / cells);
  const turns = [0, ...zerosAmong(grid, { dc: 0, harmonics: slopes }), 1];
  if (turns.every((fraction) => fourierSum({ dc: 0, harmonics }, fraction) === 0)) return magnitude ? Math.abs(dc) : dc;
  const fractions = new Set([...turns.slice(0, -1), ...zerosAmong(turns, { dc, harmonics })]);
  const time = [...fractions].sort((a, b) => a - b).map((fraction) => fraction * period);
  return { kind: "fourier", dc, harmonics, magnitude, time, period };
}

/** The zeros of a series that the grid brackets or hits, short of its last point. */
function zerosAmong(grid: readonly number[], series: Pick<Fourier, "dc" | "harmonics">): number[] {
  const sum = (fraction: number): number => fourierSum(series, fraction);
  const signs = grid.map((fraction) => Math.sign(sum(fraction)));
  return grid.slice(0, -1).flatMap((fraction, i) => {
    if (signs[i] === 0) return [fraction];
    return signs[i] === -signs[i + 1] ? [findRoot(sum, fraction, grid[i + 1], 1e-15)] : [];
  });
}
