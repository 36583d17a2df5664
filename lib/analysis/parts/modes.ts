import type { Labels } from "../../life/observations.ts";
import { type Choice, plainChoice } from "../../fit/candidate.ts";
import { listed } from "../../results/format.ts";
import type { Modes } from "../../results/comparisons.ts";
import type { DataSummary } from "../../results/evidence.ts";
import type { Fitter } from "../fitter.ts";
import { Selection } from "../selection.ts";
import { inferenceFor } from "../tasks/fitting.ts";
import { fitterOfRows, type Outline, partOf } from "./part.ts";
import { seriesSystem } from "./series_system.ts";

/** For one mode, a failure by another is a suspension: at its time, or in the middle of its interval. */
async function fitMode(
  fitter: Fitter,
  { names, index }: Labels,
  mode: number,
  choices: readonly Choice[],
  outline: Outline,
): ReturnType<typeof partOf> {
  const { data } = fitter, upper = data.upper.map((time, row) => index[row] === mode ? time : Infinity);
  const lower = data.lower.map((time, row) =>
    index[row] === mode || data.upper[row] === Infinity ? time : (time + data.upper[row]) / 2
  );
  const own = fitterOfRows(fitter, { ...data, lower, upper }, [...upper.keys()]);
  const { plausible: [recommended], ranked: entries } = await Selection.fit(own, choices);
  if (recommended) return partOf(names[mode], own, recommended, outline);
  const constant = await own.fit(plainChoice("exponential"));
  if (constant.fit.status !== "regular") return partOf(names[mode], own, entries[0], outline);
  const found = await partOf(names[mode], own, constant, outline);
  return {
    ...found,
    part: { ...found.part, reason: "Too few failures to estimate a shape, so a constant rate is assumed." },
  };
}

/** A fit for each failure mode, the unit in which they all compete, and the unit without each. */
export async function analyseModes(
  fitter: Fitter,
  choices: readonly Choice[],
  { failures, exact }: DataSummary,
  outline: Outline,
): Promise<Modes | null> {
  const { mode } = fitter.data, { models, settings: { confidence } } = fitter.bench;
  if (!mode || mode.names.length < 2) return null;
  const order = [...mode.names.keys()].sort((a, b) => mode.names[a] < mode.names[b] ? -1 : 1);
  const fitted = await Promise.all(order.map((i) => fitMode(fitter, mode, i, choices, outline)));
  const modes = fitted.map(({ part }) => part), missing = fitted.filter(({ inferable }) => !inferable);
  if (missing.length > 0) {
    const reason = `The modes cannot be combined, as ${
      listed(missing.map(({ part }) => `"${part.name}"`))
    } could not be fitted.`;
    return { modes, system: null, designedOut: [], reason };
  }
  const inferences = fitted.map(({ inferable }) => inferenceFor(inferable!, models));
  const approximate =
    "For the other modes, a unit that failed between inspections counts as suspended halfway between them. That is " +
    "approximate where many units fail in one interval, and the intervals do not allow for it.";
  return {
    modes,
    system: seriesSystem(inferences, outline, confidence),
    designedOut: modes.map(({ name }, i) => ({
      mode: name,
      ...seriesSystem(inferences.toSpliced(i, 1), outline, confidence),
    })),
    reason: exact < failures ? approximate : null,
  };
}
