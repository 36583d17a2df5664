import type { Distribution } from "../../distributions/distribution.ts";
import { distinctAscending } from "../../math/sorted.ts";
import { type PropertiesSpec, PROPERTY_NAMES, type PropertyName } from "../../spec/properties_schema.ts";

/** The spec's `properties` with its defaults filled in, as plain data. */
export interface PropertyRequest {
  readonly names: readonly PropertyName[];
  readonly ages: readonly number[];
  readonly orders: readonly number[];
  /** Of the moments that depend on age. */
  readonly ordersByAge: readonly number[];
  readonly spans: readonly number[];
  readonly arguments: readonly number[];
  readonly renyiOrders: readonly number[];
  readonly shares: readonly number[];
}

function roundedTo(digits: number, values: readonly number[]): number[] {
  return values.map((value) => Number(value.toPrecision(digits)));
}

/** All models are taken at the same places, which by default suit `leading`. */
export function propertyRequest(spec: PropertiesSpec, leading: Distribution): PropertyRequest {
  const given = Array.isArray(spec) ? { only: spec } : spec;
  const { only = ["all"] } = given;
  const quartiles = [0.25, 0.5, 0.75].map((share) => leading.quantile(share * leading.cdf(Infinity)))
    .filter((age) => age > 0 && age < Infinity);
  const median = quartiles.at(-2) ?? quartiles.at(0) ?? 1;
  const ages = roundedTo(2, quartiles.length > 0 ? quartiles : [median]);
  return {
    names: PROPERTY_NAMES.filter((name) => only.includes("all") || only.includes(name)),
    ages: distinctAscending(given.ages ?? ages),
    orders: distinctAscending(given.orders ?? [1, 2, 3, 4]),
    ordersByAge: distinctAscending(given.orders ?? [1, 2]),
    spans: distinctAscending(given.spans ?? roundedTo(1, [median / 10])),
    arguments: distinctAscending(given.arguments ?? roundedTo(1, [-1, 0.2, 1, 4].map((times) => times / median))),
    renyiOrders: distinctAscending(given.renyiOrders ?? [0.5, 1, 2]),
    shares: distinctAscending(given.shares ?? [0.1, 0.25, 0.5, 0.75, 0.9]),
  };
}
