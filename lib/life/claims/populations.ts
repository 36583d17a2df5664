import type { ResolvedDataset } from "../check_dataset.ts";
import { fitterOfRows } from "../describe/part.ts";
import { type ModeSelection, selectModes } from "../modes/modes.ts";
import { Selection } from "../selection/selection.ts";
import { estimatesStress } from "./observed.ts";

/** A set of units about which claims are made: all of a dataset's, or one group's. */
export interface Population {
  /** Null for all units together. */
  readonly group: string | null;
  readonly selection: Selection;
  /** Empty unless two or more failure modes were seen. */
  readonly modes: readonly ModeSelection[];
}

/** A dataset's units, and its groups. A group chooses among the same candidates, when it is first asked for. */
export class Populations {
  readonly #groups = new Map<string, Promise<Population>>();

  constructor(readonly resolved: ResolvedDataset, readonly all: Population, readonly groupsDiffer: boolean) {}

  async #select(group: string): Promise<Population> {
    const { fitter } = this.all.selection;
    const { names, index } = fitter.data.group!;
    const wanted = names.indexOf(group);
    const own = fitterOfRows(fitter, fitter.data, [...index.keys()].filter((row) => index[row] === wanted));
    const { choices, modeChoices } = this.resolved;
    const [selection, modes] = await Promise.all([Selection.fit(own, choices), selectModes(own, modeChoices)]);
    return { group, selection, modes };
  }

  named(group: string): Promise<Population> {
    if (!this.#groups.has(group)) this.#groups.set(group, this.#select(group));
    return this.#groups.get(group)!;
  }

  /** Those for which a claim about all units must hold: each group if they differ, and else the whole. */
  each(): Promise<Population[]> {
    return Promise.all(
      this.groupsDiffer ? this.resolved.requested.groups.map((group) => this.named(group)) : [this.all],
    );
  }
}

/** The modes that have no fit with intervals. */
export function unfittedModes({ modes }: Population): string[] {
  return modes.filter(({ selection }) => !selection.bounding.some(({ fit }) => fit.covariance)).map(({ name }) => name);
}

/** Whether each failure mode has a relation to stress of its own, which the pooled fits know nothing of. */
export function modesUnderStress({ selection, modes }: Population): boolean {
  return modes.length > 0 && estimatesStress(selection);
}

/** Whether the modes in series have a say beyond the ages observed. A stated model says what they do together. */
export function modesCount(population: Population): boolean {
  return population.modes.length > 0 && !population.selection.stated || modesUnderStress(population);
}
