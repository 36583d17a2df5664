import type { FitResult } from "../life/results/fit.ts";
import { headlineLives } from "../life/results/headlines.ts";
import type { Quantity } from "../results/quantity.ts";
import type { DatasetResults } from "../life/results/dataset.ts";
import { columns, plural } from "./terminal.ts";

const NONE = "-";

/** Four significant digits, whatever the locale. */
function figure(value: number | null | undefined): string {
  if (value === null || value === undefined) return NONE;
  const rounded = Number(value.toPrecision(4));
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1000 && size < 1e9)) return String(rounded);
  return size < 1e-4 || size >= 1e9 ? value.toExponential(3) : value.toPrecision(4);
}

function limits({ lower, upper, method, open }: Quantity): string {
  if (method === "fixed") return "fixed";
  const side = (value: number | null, name: string): string =>
    value === null && (open === name || open === "both") ? "no limit" : figure(value);
  return lower === null && upper === null && !open ? NONE : `${side(lower, "lower")} to ${side(upper, "upper")}`;
}

function modelRow(fit: FitResult, recommended: string | null): string[] {
  const [use] = fit.conditions;
  const estimates = Object.entries({ ...fit.parameters, ...fit.coefficients }).filter(([, q]) => q.estimate !== null);
  return [
    `${fit.model === recommended ? "*" : ""} ${fit.rank ?? NONE}`,
    fit.model,
    fit.status,
    fit.logLikelihood?.toFixed(4) ?? NONE,
    fit.aicc?.toFixed(2) ?? NONE,
    figure(use?.bLife["10"]?.estimate),
    figure(use?.mttf.estimate),
    estimates.map(([name, { estimate }]) => `${name}=${figure(estimate)}`).join(" "),
  ];
}

function recommendedTable(dataset: DatasetResults, fit: FitResult, level: string): string {
  const [use] = fit.conditions;
  const several = dataset.fits.filter(({ plausible }) => plausible).length > 1;
  const spanning = several ? headlineLives(dataset, 0) : undefined;
  const quantities: [string, Quantity, Quantity?][] = [
    ...Object.entries(fit.parameters),
    ...Object.entries(fit.coefficients),
    ...Object.entries(use.bLife).map((
      [percent, life],
    ): [string, Quantity, Quantity?] => [`B${percent}`, life, spanning?.bLife[percent]]),
    ["MTTF", use.mttf, spanning?.mttf],
  ];
  const rows = quantities.map(([name, own, all]) => [name, figure(own.estimate), limits(own), all ? limits(all) : ""]);
  return columns([[fit.model, "estimate", `${level} interval`, spanning ? "over the plausible models" : ""], ...rows], [
    1,
  ]);
}

function lines(texts: readonly string[]): string {
  return texts.map((text) => `${text}\n`).join("");
}

/** Models with the same reason share a line. */
function reasons(fits: readonly FitResult[]): string[] {
  return [...Map.groupBy(fits.filter(({ reason }) => reason), ({ reason }) => reason)]
    .map(([reason, same]) => `${same.map(({ model }) => model).join(", ")}: ${reason}`);
}

function boundsTable({ fixedShapeBounds: bounds }: DatasetResults, level: string): string {
  const rows = bounds.map(({ shape, scale, b10 }) => [String(shape), figure(scale.lower), figure(b10.lower)]);
  return rows.length === 0
    ? ""
    : `With ${level} confidence:\n${
      columns([["assumed Weibull shape", "scale at least", "B10 at least"], ...rows], [1, 2])
    }`;
}

/** A dataset's fits as plain text, best first, with the recommended one starred. */
export function fitTable(dataset: DatasetResults, confidence: number): string {
  const { id, unit, data, fits, recommended, recommendation, caveats, modes, groups } = dataset;
  const best = fits.find(({ model }) => model === recommended);
  const level = `${Number((100 * confidence).toPrecision(10))}%`;
  const use = Object.entries(dataset.conditions[0]?.levels ?? {}).map(([stress, at]) => `${stress}=${at}`).join(", ");
  const head = ["rank", "model", "status", "log-likelihood", "AICc", "B10", "MTTF", "parameters"];
  const parts = [...modes?.modes ?? [], ...groups?.groups ?? []].map(({ name, model, failures, bLife, mttf }) => [
    name,
    model ?? NONE,
    String(failures),
    figure(bLife["10"]?.estimate),
    figure(mttf.estimate),
  ]);
  const partsHead = [
    [modes && "mode", groups && "group"].filter(Boolean).join(" or "),
    "model",
    "failures",
    "B10",
    "MTTF",
  ];
  return [
    `${id}: ${plural(data.failures, "failure")}, ${plural(data.suspensions, "suspension")}${
      unit ? `, in ${unit}` : ""
    }${use && `; lives at ${use}`}\n`,
    columns([head, ...fits.map((fit) => modelRow(fit, recommended))], [0, 3, 4, 5, 6]),
    lines(reasons(fits)),
    lines([`${best ? "* " : ""}${recommendation}`]),
    best ? recommendedTable(dataset, best, level) : "",
    boundsTable(dataset, level),
    parts.length > 0 ? columns([partsHead, ...parts], [2, 3, 4]) : "",
    lines(groups?.tests.map(({ conclusion }) => conclusion) ?? []),
    lines([...dataset.burnIn.map(({ sentence }) => sentence), ...caveats.map((caveat) => `Caveat: ${caveat}`)]),
  ].filter(Boolean).join("\n");
}
