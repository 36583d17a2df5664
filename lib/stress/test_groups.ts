import type { Observations } from "../nonparametric/observations.ts";
import { InputError } from "../input_error.ts";
import type { StressSpec } from "../spec/stress_schema.ts";
import { type Cycles, cyclesOf } from "./profiles/cycles.ts";
import { type Level, readLevel } from "./profiles/read_level.ts";
import type { Stress } from "./relations/relations.ts";

/** The units that shared one combination of levels and profiles. */
export interface TestGroup {
  /** By stress. */
  readonly levels: readonly Level[];
  readonly cycles: Cycles | null;
  units: number;
  /** The earliest failure, or Infinity. */
  firstFailure: number;
  /** The greatest age observed. */
  end: number;
}

/** The distinct levels of one stress in ascending order, and each row's place among them. */
interface LevelColumn {
  readonly levels: readonly Level[];
  readonly rank: (row: number) => number;
}

function ranksOf(values: Float64Array): Map<number, number> {
  const ranks = new Map<number, number>();
  for (const value of Float64Array.from(new Set(values)).sort()) ranks.set(value, ranks.size);
  return ranks;
}

function columnOf(stress: Stress, spec: StressSpec, data: Observations, timeUnit: string | undefined): LevelColumn {
  const key = ["stresses", stress.key];
  const subject = `stress "${stress.key}"`;
  if (spec.profile && spec.profiles) {
    throw new InputError(`${subject} has both profile and profiles. Keep one of them.`, [...key, "profiles"]);
  }
  if (spec.profile) {
    return { levels: [readLevel(stress, spec.profile, timeUnit, "in the test", [...key, "profile"])], rank: () => 0 };
  }
  const numbers = data.levels?.get(stress.key);
  const labels = data.profiles?.get(stress.key);
  if (spec.profiles && labels) {
    const profiles = new Map(Object.entries(spec.profiles));
    const used = [...new Set(labels.index)].map((index) => labels.names[index] ?? "").sort();
    const levels = used.map((name) => {
      const profile = profiles.get(name);
      if (profile) {
        return { ...readLevel(stress, profile, timeUnit, `in "${name}"`, [...key, "profiles", name]), shown: name };
      }
      const known = [...profiles.keys()].map((known) => `"${known}"`).join(", ");
      const found = name ? `the profile "${name}"` : "no profile";
      throw new InputError(`a row names ${found} for ${subject}. Use one of ${known}.`, [...key, "profiles"]);
    });
    const ranks = labels.names.map((name) => used.indexOf(name));
    return { levels, rank: (row) => ranks[labels.index[row]] };
  }
  if (spec.profiles || !numbers) {
    throw new InputError(`the data have no column for ${subject}. Add the column, or give the stress a profile.`, key);
  }
  const ranks = ranksOf(numbers);
  const levels = [...ranks.keys()].map((level) => readLevel(stress, level, timeUnit, "in the data", key));
  return { levels, rank: (row) => ranks.get(numbers[row])! };
}

/** The groups sorted by the first stress, then the second and so on, and each row's group. */
export function testGroups(
  stresses: readonly Stress[],
  specs: readonly StressSpec[],
  data: Observations,
  timeUnit: string | undefined,
): { groups: TestGroup[]; groupOf: Int32Array } {
  const columns = stresses.map((stress, i) => columnOf(stress, specs[i], data, timeUnit));
  const codes = new Float64Array(data.lower.length);
  for (const { levels, rank } of columns) {
    for (let row = 0; row < codes.length; row++) codes[row] = codes[row] * levels.length + rank(row);
    const ranks = ranksOf(codes);
    for (let row = 0; row < codes.length; row++) codes[row] = ranks.get(codes[row])!;
  }

  const groupOf = new Int32Array(codes);
  const groups = new Array<TestGroup>(groupOf.reduce((a, b) => Math.max(a, b), -1) + 1);
  const open = (row: number): TestGroup => {
    const levels = columns.map(({ levels, rank }) => levels[rank(row)]);
    const cycles = cyclesOf(levels.map(({ value }) => value), "in the test", ["stresses"]);
    return { levels, cycles, units: 0, firstFailure: Infinity, end: 0 };
  };
  for (let row = 0; row < groupOf.length; row++) {
    const group = groups[groupOf[row]] ??= open(row);
    const upper = data.upper[row];
    group.units += data.count[row];
    group.firstFailure = Math.min(group.firstFailure, upper);
    group.end = Math.max(group.end, upper === Infinity ? data.lower[row] : upper);
  }
  return { groups, groupOf };
}
