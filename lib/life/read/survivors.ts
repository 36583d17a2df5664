import type { Labels, Observations } from "../../nonparametric/observations.ts";
import { setting, tableError } from "../../table/messages.ts";
import { counted } from "../../text/quote.ts";
import type { LifeContext } from "./options.ts";

/** Units that no row of the table lists, as suspensions. `observations` and `more` have the same stresses and groups. */
export function withSuspensions(observations: Observations, more: Observations): Observations {
  const size = more.lower.length;
  const join = (first: Float64Array, second: ArrayLike<number> = new Float64Array(size)): Float64Array => {
    const joined = new Float64Array(first.length + size);
    joined.set(first);
    joined.set(second, first.length);
    return joined;
  };
  const joinLabels = (first: Labels, second?: Labels): Labels => {
    const names = [...new Set([...first.names, ...second?.names ?? []])].sort();
    const renumbered = ({ names: own, index }: Labels): number[] => Array.from(index, (at) => names.indexOf(own[at]));
    return {
      names,
      index: Int32Array.from(renumbered(first).concat(second ? renumbered(second) : Array(size).fill(-1))),
    };
  };
  const { lower, upper, count, entry, levels, profiles, mode, group } = observations;
  return {
    lower: join(lower, more.lower),
    upper: join(upper, new Float64Array(size).fill(Infinity)),
    count: join(count, more.count),
    entry: (entry ?? more.entry) && join(entry ?? new Float64Array(lower.length), more.entry),
    levels: levels && new Map([...levels].map(([key, column]) => [key, join(column, more.levels!.get(key))])),
    profiles: profiles &&
      new Map([...profiles].map(([key, column]) => [key, joinLabels(column, more.profiles!.get(key))])),
    mode: mode && joinLabels(mode),
    group: group && joinLabels(group, more.group),
  };
}

export function unitsIn({ count }: Observations): number {
  return count.reduce((sum, units) => sum + units, 0);
}

export function longestTime({ lower, upper }: Observations): number {
  let longest = 0;
  for (let at = 0; at < lower.length; at++) {
    const time = upper[at] < Infinity ? upper[at] : lower[at];
    if (time > longest) longest = time;
  }
  return longest;
}

/** Adds the units of `sampleSize` that the rows do not account for. */
export function withWholeSample(
  { options: { sampleSize, endOfTest }, frame, log }: LifeContext,
  observations: Observations,
): Observations {
  const unlisted = sampleSize === undefined ? 0 : sampleSize - unitsIn(observations);
  if (unlisted === 0) return observations;
  const table = { ...frame.table, key: ["sampleSize"] };
  const found = `the rows hold ${
    counted(unitsIn(observations), "unit")
  }, but \`sampleSize\` (--sample-size) is ${sampleSize}.`;
  if (unlisted < 0) throw tableError(table, `${found} Correct it, or remove it.`);
  if (observations.levels || observations.profiles || observations.group) {
    throw tableError(
      table,
      `${found} It cannot say which stress or group the others had. Give them rows, and remove it.`,
    );
  }
  const end = endOfTest ?? longestTime(observations);
  const account = `${counted(unlisted, "unit")} of the sample had no row, and counted as suspended at ${end}`;
  if (endOfTest !== undefined) log.notes.push(`${account}.`);
  else {log.warn(
      "end-of-test",
      `${account}, the longest time in the table. To say when the test ended, set ${
        setting("endOfTest", String(end))
      } or a later age.`,
    );}
  const time = Float64Array.of(end);
  return withSuspensions(observations, { lower: time, upper: time, count: Float64Array.of(unlisted) });
}
