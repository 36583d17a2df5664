import { type Choice, plainChoice } from "../fit/candidate.ts";
import type { Modes } from "../results/comparisons.ts";
import type { DataSummary } from "../../results/evidence.ts";
import type { Fitter } from "../fit/fitter.ts";
import { Selection } from "../selection/selection.ts";
import { inferenceFor } from "../fit/tasks.ts";
import { APPROXIMATE_MODES, CONSTANT_MODE, uncombinedText } from "../words/modes.ts";
import { fitterOfRows, partOf } from "../describe/part.ts";
import { seriesSystem } from "./series_system.ts";
import type { RequestedLives } from "../describe/describe_part.ts";

export interface ModeSelection {
  readonly name: string;
  readonly selection: Selection;
}

/**
 * A choice of model for each failure mode, in order of name; empty unless two or more were seen. For one mode, a failure
 * by another is a suspension: at its time, or in the middle of its interval.
 */
export function selectModes(fitter: Fitter, choices: readonly Choice[]): Promise<ModeSelection[]> {
  const { data } = fitter;
  const { names = [], index = new Int32Array() } = data.mode ?? {};
  const seen = [...new Set(index)].filter((mode) => mode >= 0).sort((a, b) => names[a] < names[b] ? -1 : 1);
  return Promise.all((seen.length < 2 ? [] : seen).map(async (mode) => {
    const upper = data.upper.map((time, row) => index[row] === mode ? time : Infinity);
    const lower = data.lower.map((time, row) =>
      index[row] === mode || data.upper[row] === Infinity ? time : (time + data.upper[row]) / 2
    );
    const own = fitterOfRows(fitter, { ...data, lower, upper, mode: undefined }, [...upper.keys()]);
    return { name: names[mode], selection: await Selection.fit(own, choices) };
  }));
}

/** A mode with no shape to show is described at a constant rate. No claim rests on that. */
async function describeMode(
  { name, selection }: ModeSelection,
  requested: RequestedLives,
): ReturnType<typeof partOf> {
  const { fitter, plausible, ranked } = selection;
  if (plausible.length > 0) return partOf(name, fitter, plausible[0], requested);
  const constant = await fitter.fit(plainChoice("exponential"));
  if (constant.fit.status !== "regular") return partOf(name, fitter, ranked[0], requested);
  const found = await partOf(name, fitter, constant, requested);
  return { ...found, part: { ...found.part, reason: CONSTANT_MODE } };
}

/** A fit for each failure mode, the unit in which they all compete, and the unit without each. */
export async function analyseModes(
  selections: readonly ModeSelection[],
  { failures, exact }: DataSummary,
  requested: RequestedLives,
): Promise<Modes | null> {
  if (selections.length === 0) return null;
  const { models, settings: { confidence } } = selections[0].selection.fitter.context;
  const fitted = await Promise.all(selections.map((mode) => describeMode(mode, requested)));
  const modes = fitted.map(({ part }) => part);
  const missing = fitted.filter(({ inferenceInput }) => !inferenceInput).map(({ part }) => part.name);
  if (missing.length > 0) return { modes, system: null, designedOut: [], reason: uncombinedText(missing) };
  const inferences = fitted.map(({ inferenceInput }) => inferenceFor(inferenceInput!, models));
  return {
    modes,
    system: seriesSystem(inferences, requested, confidence),
    designedOut: modes.map(({ name }, i) => ({
      mode: name,
      ...seriesSystem(inferences.toSpliced(i, 1), requested, confidence),
    })),
    reason: exact < failures ? APPROXIMATE_MODES : null,
  };
}
