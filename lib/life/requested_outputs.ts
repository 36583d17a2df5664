import type { BurnInQuestion } from "./burn_in/question.ts";
import { InputError, type KeyPath } from "../input_error.ts";
import type { Labels } from "../nonparametric/observations.ts";
import type { BurnInSpec, MaintenanceSpec, RequirementSpec, SystemSpec } from "./spec/decisions.ts";
import type { DatasetSpec, Settings } from "./spec/dataset.ts";
import type { History, StressDesign } from "../stress/design.ts";
import { suggest } from "../text/suggest.ts";
import { distinctAscending } from "../math/sorted.ts";

/** The outputs that a dataset's spec asks for, as plain data. */
export interface RequestedOutputs {
  readonly unit: string | null;
  readonly confidence: number;
  /** Of the B-lives, ascending. */
  readonly percentages: readonly number[];
  readonly missions: readonly number[];
  readonly burnIn: BurnInSpec | undefined;
  /** Each at each use condition and for each group to which it applies; the group is null for all units together. */
  readonly requirements: readonly {
    readonly requirement: RequirementSpec;
    readonly condition: number;
    readonly group: string | null;
  }[];
  /** The names of the groups that have units, in order. */
  readonly groups: readonly string[];
  readonly maintenance: MaintenanceSpec | undefined;
  readonly redundancy: readonly SystemSpec[];
}

/** A use condition, with what the recommended fit says about its scale of time. */
export interface Condition {
  readonly name: string;
  readonly history: History;
  readonly grid: readonly number[];
  /** The greatest age observed, as age at this condition. */
  readonly reach: number;
  /** The age below which next to no unit was watched. */
  readonly watchedFrom: number;
  /** 0 where a repeating profile is too fast to show in a curve, and is averaged. */
  readonly periods: number | undefined;
  readonly question: BurnInQuestion;
}

function unknownName(what: string, wanted: string, names: readonly string[], key: KeyPath): InputError {
  const hint = suggest(wanted, names) ||
    ` The dataset has ${names.slice(0, 20).map((name) => `"${name}"`).join(", ")}.`;
  return new InputError(`unknown ${what} "${wanted}".${hint}`, key);
}

/** "each" means every group, unless a group has that name. */
function groupsAsked({ group }: RequirementSpec, groups: readonly string[], key: KeyPath): readonly (string | null)[] {
  if (group === undefined) return [null];
  if (groups.length === 0) throw new InputError('"group" needs groups. Name their column with "groupBy".', key);
  if (groups.includes(group)) return [group];
  if (group === "each") return groups;
  throw unknownName("group", group, groups, key);
}

export function requestedOutputsOf(
  dataset: DatasetSpec,
  { use }: StressDesign,
  { confidence }: Settings,
  labels?: Labels,
): RequestedOutputs {
  const { requirements = [], bLives = [], missions = [], burnIn, maintenance, redundancy = [] } = dataset;
  const names = use.map(({ name }) => name);
  const groups = [...new Set(labels?.index)].map((i) => labels!.names[i]).sort();
  return {
    unit: dataset.unit ?? null,
    confidence,
    percentages: distinctAscending([1, 10, 50, ...bLives, ...requirements.map(({ bLife }) => bLife)]),
    missions: distinctAscending([
      ...missions,
      burnIn?.mission,
      ...requirements.map(({ reliabilityAt }) => reliabilityAt),
    ]),
    burnIn,
    requirements: requirements.flatMap((requirement, i) => {
      const wanted = requirement.use;
      if (wanted !== undefined && !names.includes(wanted)) {
        throw unknownName("use condition", wanted, names, ["requirements", i, "use"]);
      }
      const asked = groupsAsked(requirement, groups, ["requirements", i, "group"]);
      return names.flatMap((name, condition) =>
        (wanted ?? name) === name ? asked.map((group) => ({ requirement, condition, group })) : []
      );
    }),
    groups,
    maintenance,
    redundancy,
  };
}
