import type { MaintenanceResult } from "../results/decisions.ts";
import { counted, fixed, percent, plain, plainPercent, significant, withUnit } from "../../results/format.ts";
import type { Quantity } from "../../results/quantity.ts";
import type { RequestedOutputs } from "../requested_outputs.ts";
import type { Populations } from "../claims/populations.ts";
import type { Selection } from "../selection/selection.ts";
import { labelIn } from "./requirements.ts";

export const NO_MODEL = "No model is recommended.";

type Without<Key extends "replacement" | "forecast"> = Omit<NonNullable<MaintenanceResult[Key]>, "sentence">;

interface ReplacementContext {
  readonly selection: Selection;
  /** Whether the fits are a basis for advice. */
  readonly sound: boolean;
  /** A plausible model under which planned replacement pays. */
  readonly dissent: string | undefined;
  /** The share that has failed by the age of replacement. */
  readonly failed: number;
  readonly reach: number;
  readonly unit: string | null;
}

/** Names the model that sets a limit, where there is a choice. */
function under(selection: Selection, model: string | undefined, leadIn: string = ""): string {
  return model && selection.bounding.length > 1 ? `${leadIn} under the ${labelIn(selection, model)} model` : "";
}

export function replacementSentence(
  { verdict, age, saving }: Without<"replacement">,
  { selection, sound, dissent, failed, reach, unit }: ReplacementContext,
): string {
  if (verdict === "run-to-failure") {
    return "Run units to failure: by no plausible model's estimate does planned replacement save 1% of the cost.";
  }
  const unsure = "The data cannot tell whether planned replacement pays";
  if (!sound) return `${unsure}: no model that bounds the lives can be relied on for it.`;
  if (age === null) return `${unsure}: it does${under(selection, dissent)}, but not under the recommended one.`;
  if (!(saving!.estimate! > 0)) return `${unsure}: the saving at the best age could as well be a loss.`;
  const when = `at ${withUnit(significant(age, 2), unit)}, by when ${percent(failed)} have failed`;
  const gain = `${percent(saving!.estimate!)} less than running them to failure`;
  const beyond = age > reach ? " That age lies beyond the data." : "";
  const least = under(selection, saving!.lowerModel);
  return verdict === "replace"
    ? `Replace units ${when}. That costs ${gain}, and at least ${percent(saving!.lower!)} less${least}.${beyond}`
    : `${unsure}. Replacing units ${when}, is estimated to cost ${gain}, but it could cost more${least}.${beyond}`;
}

/** To two digits. */
function roundedDown(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return value > 0 ? Math.floor(value / step) * step : 0;
}

export function warrantySentence(
  returnRate: number,
  length: Quantity,
  { all: { selection }, groupsDiffer }: Populations,
  requested: RequestedOutputs,
): string {
  const age = (time: number): string => withUnit(significant(time, 2), requested.unit);
  const rate = plainPercent(returnRate);
  const expected = length.estimate !== null
    ? `Returns are expected to reach ${rate} at ${age(length.estimate)}.`
    : selection.bounding.length > 0
    ? `By the recommended model, returns never reach ${rate}.`
    : NO_MODEL;
  if (length.lower === null) return `${expected} The data cannot show that any warranty keeps them below ${rate}.`;
  const source = under(selection, length.lowerModel, ", even");
  return `${expected} A warranty of ${age(roundedDown(length.lower))} keeps them below ${rate}${
    groupsDiffer ? " in every group" : ""
  } with ` +
    `${plainPercent((1 + requested.confidence) / 2)} confidence${source}.`;
}

export function forecastSentence(
  { horizon, survivors, failures }: Without<"forecast">,
  selection: Selection,
  requested: RequestedOutputs,
): string {
  const { estimate, lower, upper, upperModel } = failures;
  if (survivors === 0) return "No forecast: no unit is still working.";
  if (estimate === null) return "No forecast: no model gives a number.";
  const range = lower === null || upper === null
    ? ""
    : ` (${plainPercent(requested.confidence)} prediction interval: ${fixed(lower)} to ${fixed(upper)}${
      under(selection, upperModel, ", the most")
    })`;
  return `Of ${counted(survivors, "surviving unit")}, ${
    estimate < 10 ? significant(estimate, 2) : fixed(estimate)
  } are ` +
    `expected to fail in the next ${
      withUnit(plain(horizon), requested.unit)
    }${range}, if all stay in service and none is replaced.`;
}
