import type { Distribution } from "../../distributions/distribution.ts";
import * as properties from "../../distributions/properties/mod.ts";
import { hasMoment } from "../../distributions/properties/tails.ts";
import { rounded } from "../../math/plain_number.ts";
import type { Derived, DerivedPoint } from "../../results/derived.ts";
import { evenlySpaced, seriesOf } from "../../results/series.ts";
import type { PropertyName } from "../../spec/properties_schema.ts";
import type { PropertyRequest } from "./request.ts";

/** A property as a function of one number. */
interface Evaluation {
  readonly variant?: Pick<Derived, "order" | "span" | "part">;
  readonly points: readonly number[];
  /** Where its curve is taken, if it has one. */
  readonly grid?: readonly number[];
  readonly value: (at: number) => number | null;
  /** Tells a true infinity from an overflow. */
  readonly diverges?: (at: number) => boolean;
}

/** Each point of a curve is an integral, so there are fewer than in the other figures. */
const AGES = 80;
const STEPS = 40;

/** Of the limit of the hazard, as a share of it. */
const ROUNDING = 1e-9;

/** The Lorenz and Bonferroni curves bend most at their ends. */
const SHARES = Array.from({ length: STEPS }, (_, i) => rounded(Math.sin((i + 1) / STEPS * Math.PI / 2) ** 2));

function argumentGrid(values: readonly number[]): number[] {
  const from = Math.min(0, ...values);
  const to = Math.max(0, ...values);
  return Array.from({ length: STEPS + 1 }, (_, i) => rounded(from + (to - from) * i / STEPS));
}

function evaluations(name: PropertyName, life: Distribution, request: PropertyRequest, grid: number[]): Evaluation[] {
  const byAge = { points: request.ages, grid };
  const byArgument = { points: request.arguments, grid: argumentGrid(request.arguments) };
  const lacksMoment = (order: number): boolean => !hasMoment(life, order);
  switch (name) {
    case "rawMoment":
    case "centralMoment": {
      const points = request.orders.filter((order) => name === "rawMoment" || Number.isInteger(order));
      return [{ points, value: (order) => properties[name](life, order), diverges: lacksMoment }];
    }
    case "incompleteMoment":
    case "conditionalMoment":
    case "residualMoment":
    case "reversedMoment": {
      // The first residual and reversed moments have names and figures of their own.
      const isNamed = name === "residualMoment" || name === "reversedMoment";
      const drawn = request.ordersByAge.find((order) => !isNamed || order !== 1) ?? 1;
      return request.ordersByAge.map((order) => ({
        variant: { order },
        points: request.ages,
        ...order === drawn && { grid },
        value: (age) => properties[name](life, age, order),
        diverges: () => (name === "conditionalMoment" || name === "residualMoment") && lacksMoment(order),
      }));
    }
    case "residualSurvival":
    case "reversedSurvival":
      return request.spans.map((span, i) => ({
        variant: { span },
        points: request.ages,
        ...i === 0 && { grid },
        value: (age) => properties[name](life, age, span),
      }));
    case "meanResidualLife":
      return [{ points: request.ages, value: (age) => properties[name](life, age), diverges: () => lacksMoment(1) }];
    case "varianceResidualLife":
      return [{ ...byAge, value: (age) => properties[name](life, age), diverges: () => lacksMoment(2) }];
    case "millsRatio":
      return [{
        ...byAge,
        value: (age) => properties[name](life, age),
        diverges: (age) => life.logHazard(age) === -Infinity,
      }];
    case "meanWaitingTime":
    case "reversedHazard":
    case "failureOdds":
    case "glaserEta":
      return [{ ...byAge, value: (age) => properties[name](life, age) }];
    case "momentGeneratingFunction":
      return [{
        ...byArgument,
        value: (u) => properties[name](life, u),
        diverges: (u) => u >= properties.limitingHazard(life) * (1 - ROUNDING),
      }];
    case "characteristicFunction":
      return (["real", "imaginary"] as const).map((part) => ({
        ...byArgument,
        variant: { part },
        value: (omega) => properties[name](life, omega)?.[part === "real" ? "re" : "im"] ?? null,
      }));
    case "renyiEntropy":
      return [{ points: request.renyiOrders, value: (order) => properties[name](life, order), diverges: () => true }];
    case "lorenzCurve":
    case "bonferroniCurve":
      return [{
        points: request.shares,
        grid: name === "lorenzCurve" ? [0, ...SHARES] : SHARES,
        value: (share) => properties[name](life, share),
      }];
  }
}

/** A user's formula may break down far from the data. */
function valueAt({ value }: Evaluation, at: number): number | null {
  try {
    return value(at);
  } catch {
    return NaN;
  }
}

function pointAt(evaluation: Evaluation, at: number): DerivedPoint {
  const value = valueAt(evaluation, at);
  if (value === null) return { at, value, missing: "undefined" };
  if (Number.isFinite(value)) return { at, value };
  if (Number.isNaN(value) || !evaluation.diverges?.(at)) return { at, value: null, missing: "not-computable" };
  return { at, value: null, missing: value > 0 ? "infinite" : "minus-infinite" };
}

/** The properties asked for. Curves over age are taken at some of `ages`. */
export function derive(life: Distribution, request: PropertyRequest, ages: readonly number[]): Derived[] {
  return request.names.flatMap((property) =>
    evaluations(property, life, request, evenlySpaced(ages, AGES)).map((evaluation) => {
      const { variant, points, grid } = evaluation;
      return {
        property,
        ...variant,
        points: points.map((at) => pointAt(evaluation, at)),
        ...grid && { curve: { at: [...grid], value: seriesOf(grid.map((at) => valueAt(evaluation, at) ?? NaN)) } },
      };
    })
  );
}
