import type { Observations } from "../nonparametric/observations.ts";
import { InputError, type KeyPath } from "../input_error.ts";
import { stressUnitText } from "../results/format.ts";
import type { LevelsSpec, StressOptions, UseSpec } from "../spec/stress_schema.ts";
import { type Cycles, cyclesOf } from "./profiles/cycles.ts";
import { type CovariateCoding, type History, loadingOf, type Term } from "./history.ts";
import { checkFailuresAge, checkIdentified } from "./relations/identify.ts";
import { hull, levelRange } from "./profiles/level_range.ts";
import { centredCoding, termCovariance } from "./relations/moments.ts";
import { type Level, readLevel } from "./profiles/read_level.ts";
import {
  covariateOf,
  isThermal,
  meaningOf,
  type Relation,
  showLevel,
  type Stress,
  stressOf,
} from "./relations/relations.ts";
import { testGroups } from "./test_groups.ts";

export type { History, Term };

/** The stresses of a test and of its use conditions, as plain data. */
export interface StressDesign {
  /** One for each stress, in the spec's order, then the interactions. */
  readonly terms: Term[];
  readonly groups: History[];
  /** Each row's group; null when there is only one. */
  readonly groupOf: Int32Array | null;
  readonly use: { readonly name: string; readonly history: History }[];
  readonly coding: CovariateCoding;
  /** By stress: the range of levels that units reached, in the user's units. */
  readonly tested: readonly (readonly [number, number])[];
  readonly timeUnit: string | undefined;
}

/** A covariate that varies by less than this share of its size is constant but for rounding. */
const LEAST_VARIATION = 1e-7;

const AS_TESTED = "as tested";

export function stressDesign(
  dataset: StressOptions & { readonly unit?: string },
  data: Observations,
): StressDesign {
  const entries = Object.entries(dataset.stresses ?? {});
  const stresses = entries.map(([key, spec]) => stressOf(key, spec));
  const factors = [...stresses.map((_, i) => [i]), ...interactionsOf(stresses, dataset.interactions ?? [])];
  const timeUnit = dataset.unit;
  if (stresses.length === 0) {
    const coding = { stresses, centres: [], maxChanges: [], factors };
    const use = useOf({ coding, timeUnit }, dataset.use ?? [{ name: AS_TESTED, levels: {} }]);
    return { terms: [], groups: [historyOf(coding, [], null)], groupOf: null, use, coding, tested: [], timeUnit };
  }
  if (!dataset.use) {
    const example = `use: [{ name: nominal, levels: { ${stresses.map(({ key }) => `${key}: ...`).join(", ")} } }]`;
    throw new InputError(`an accelerated test needs a use condition to predict life at. Add ${example}`, ["stresses"]);
  }

  const specs = entries.map(([, spec]) => spec);
  const { groups, groupOf } = testGroups(stresses, specs, data, timeUnit);
  const tested = stresses.map((stress, i) => {
    const range = hull(groups.map((group) => levelRange(stress, group.levels[i].value, group.end, group.firstFailure)));
    if (range[0] <= range[1]) return range;
    const message = `stress "${stress.key}" is 0 until the test ends, so nothing aged. Check the profile's times.`;
    throw new InputError(message, ["stresses", stress.key]);
  });
  const ends = stresses.map((stress, i) => tested[i].map((level) => covariateOf(stress, level)));
  const widths = ends.map(([low, high]) => high - low);
  const maxChanges = stresses.map(({ relation }, i) => maxChangeOf(relation, widths[i], specs[i].coefficient));
  const coding = centredCoding({ stresses, centres: ends.map(([, high]) => high), maxChanges, factors }, groups);

  const covariance = termCovariance(coding, groups);
  // A logarithm's size depends on the unit, so its variation is measured against 1.
  const noise = stresses.map(({ relation }, i) =>
    LEAST_VARIATION * Math.max(widths[i], relation === "inverse-power" ? 1 : Math.abs(coding.centres[i]))
  );
  const varies = factors.map((of, i) => covariance[i][i] > of.reduce((size, j) => size * noise[j] ** 2, 1));
  const terms = factors.map((of, i): Term => {
    const keys = of.map((j) => stresses[j].key);
    const fixed = specs.at(i)?.coefficient;
    const spread = varies[i] ? Math.sqrt(covariance[i][i]) : 1 / Math.abs(fixed || 1);
    const common = { key: keys.join("*"), stresses: keys, spread, fixed };
    if (of.length > 1) return { ...common, relation: "interaction", unit: null, meaning: "interaction", centre: 0 };
    const { relation, unit } = stresses[i];
    return { ...common, relation, unit, meaning: meaningOf(stresses[i]), centre: coding.centres[i] };
  });
  checkIdentified(terms, covariance, varies);

  const design = {
    terms,
    groups: groups.map(({ levels, cycles }) => historyOf(coding, levels, cycles)),
    groupOf: groups.length > 1 ? groupOf : null,
    use: useOf({ coding, timeUnit }, dataset.use),
    coding,
    tested,
    timeUnit,
  };
  checkFailuresAge(design, data);
  return design;
}

/** The history at any levels, with covariates centred as in the design. `key` locates `levels` in the spec. */
export function historyAt(
  { coding, timeUnit }: Pick<StressDesign, "coding" | "timeUnit">,
  levels: LevelsSpec,
  key: KeyPath = [],
  where: string = "in this condition",
): History {
  for (const name of Object.keys(levels)) indexOfStress(coding.stresses, name, [...key, name]);
  const read = coding.stresses.map((stress) => {
    if (!Object.hasOwn(levels, stress.key)) {
      throw new InputError(`stress "${stress.key}" has no level ${where}. Give it a number or a profile.`, key);
    }
    return readLevel(stress, levels[stress.key], timeUnit, where, [...key, stress.key]);
  });
  return historyOf(coding, read, cyclesOf(read.map(({ value }) => value), where, key));
}

function historyOf(rule: CovariateCoding, read: readonly Level[], cycles: Cycles | null): History {
  const parts = rule.stresses.map(({ key, unit, relation }, i) => {
    const { shown } = read[i];
    if (typeof shown === "string") return read.length > 1 ? `${key}: ${shown}` : shown;
    const unitSuffices = unit && rule.stresses.every((other) => other.key === key || other.unit !== unit);
    return `${unitSuffices ? "" : `${key} `}${showLevel(shown, stressUnitText({ relation, unit }))}`;
  });
  return {
    label: parts.join(", ") || AS_TESTED,
    levels: Object.fromEntries(rule.stresses.map(({ key }, i) => [key, read[i].shown])),
    ...loadingOf(rule, read.map(({ value }) => value), cycles),
  };
}

function useOf(design: Pick<StressDesign, "coding" | "timeUnit">, use: readonly UseSpec[]): StressDesign["use"] {
  return use.map(({ name, levels }, i) => {
    if (use.findIndex((other) => other.name === name) < i) {
      throw new InputError(`two use conditions are named "${name}". Rename one.`, ["use", i, "name"]);
    }
    return { name, history: historyAt(design, levels, ["use", i, "levels"], `in use condition "${name}"`) };
  });
}

function indexOfStress(stresses: readonly Stress[], name: string, key: KeyPath): number {
  const index = stresses.findIndex((stress) => stress.key === name);
  if (index >= 0) return index;
  const fix = stresses.length
    ? `Use one of ${stresses.map((stress) => `"${stress.key}"`).join(", ")}.`
    : "The dataset has none: describe it under `stresses`, as in { relation: arrhenius, unit: C, coefficient: 0.7, profile: 40 }.";
  throw new InputError(`unknown stress "${name}". ${fix}`, key);
}

function interactionsOf(stresses: readonly Stress[], pairs: readonly (readonly string[])[]): number[][] {
  const seen = new Set<string>();
  return pairs.map((pair, i) => {
    const [a, b] = pair.map((name, side) => indexOfStress(stresses, name, ["interactions", i, side]));
    const name = pair.join("*");
    const key = ["interactions", i];
    if (a === b) throw new InputError(`the interaction "${name}" needs two different stresses.`, key);
    if (seen.has(`${a} ${b}`) || stresses.some((stress) => stress.key === name)) {
      throw new InputError(`the term "${name}" appears twice. Remove one.`, key);
    }
    seen.add(`${a} ${b}`).add(`${b} ${a}`);
    return [a, b];
  });
}

/** Keeps the change of ln AF across a panel near 10 or less, for any plausible coefficient. */
function maxChangeOf(relation: Relation, width: number, fixed: number | undefined): number {
  if (fixed !== undefined) return 8 / Math.abs(fixed);
  if (relation === "inverse-power") return Infinity;
  return isThermal(relation) ? 4 : width / 4;
}
