import type { ParameterValues } from "../../distributions/model.ts";
import { type DataScale, type Range, toTheta } from "../../distributions/parameter.ts";
import type { Coordinates } from "../../fit/likelihood.ts";
import type { History } from "../../stress/design.ts";
import type { Candidate } from "./candidate.ts";
import { StressShift } from "./stress_shift.ts";

/** Where the search coordinates have their origin. */
export interface SearchOrigin {
  /** Of the failures, carried to the centre of the test. */
  readonly dataScale: DataScale;
  /** A first estimate of each coefficient. */
  readonly coefficients: readonly number[];
  /** The condition at which fixed parameters have their values. */
  readonly reference: History;
}

/** A coefficient may change ln life by this much for each standard deviation of its stress. */
const COEFFICIENT_REACH = 100;

/** Well-scaled coordinates u for the free parameters, which do not depend on the unit of time or of a stress. */
export class Reparameterisation implements Coordinates {
  /** The slot in φ of each coordinate. */
  readonly slots: readonly number[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly starts: readonly Range[];
  readonly canSpike: readonly boolean[];
  /** Filled by `transform`. */
  readonly phi: Float64Array;
  /** Coordinates, each after those that it depends on. */
  readonly order: readonly number[];
  readonly #slopes: readonly Float64Array[];
  readonly #fixed: readonly (readonly [slot: number, theta: number])[];
  readonly #stressShift: StressShift;
  readonly #size: number;

  constructor(readonly candidate: Candidate, readonly origin: SearchOrigin) {
    const { model: { parameters }, terms, fixed } = candidate;
    const { dataScale } = origin;
    const size = this.#size = parameters.length;
    this.#stressShift = new StressShift(candidate, origin.reference);
    this.#fixed = parameters.flatMap(({ name, domain }, i) =>
      Object.hasOwn(fixed, name) ? [[i, toTheta(domain, fixed[name])] as const] : []
    );
    this.phi = Float64Array.from([...parameters.map(() => 0), ...terms.map((term) => term.fixed ?? 0)]);
    const slots = this.slots = [...this.phi.keys()]
      .filter((i) => i < size ? !Object.hasOwn(fixed, parameters[i].name) : terms[i - size].fixed === undefined);
    const ranges = slots.map((i) =>
      i < size ? parameters[i].range(dataScale) : [-COEFFICIENT_REACH, COEFFICIENT_REACH]
    );
    this.lower = Float64Array.from(ranges, ([low]) => low);
    this.upper = Float64Array.from(ranges, ([, high]) => high);
    this.starts = slots.map((i) =>
      i < size ? parameters[i].starts(dataScale) : [-dataScale.spread / 5, dataScale.spread / 5]
    );
    this.canSpike = slots.map((i) => parameters[i]?.canSpike === true);
    const stage = (j: number): number => slots[j] >= size ? 0 : parameters[slots[j]].transform ? 2 : 1;
    this.order = [...slots.keys()].sort((a, b) => stage(a) - stage(b) || a - b);
    this.#slopes = slots.map(() => new Float64Array(4));
  }

  /** The name of a coordinate's parameter or stress. */
  nameOf(j: number): string {
    const slot = this.slots[j];
    const { model, terms } = this.candidate;
    return slot < this.#size ? model.parameters[slot].name : terms[slot - this.#size].key;
  }

  /** Whether a coordinate is scaled by a parameter that can make a spike, and that is above all its usual values. */
  followsWall(u: Float64Array, j: number): boolean {
    const on = this.candidate.model.parameters[this.slots[j]]?.transform?.on ?? [];
    return on.map((offset) => this.slots.indexOf(this.slots[j] + offset))
      .some((k) => this.canSpike[k] && u[k] > this.starts[k][1]);
  }

  #transformOne(j: number, u: number): void {
    const slot = this.slots[j];
    const slopes = this.#slopes[j];
    const { dataScale, coefficients } = this.origin;
    const { phi } = this;
    if (slot >= this.#size) {
      slopes[0] = 1 / this.candidate.terms[slot - this.#size].spread;
      phi[slot] = coefficients[slot - this.#size] + u * slopes[0];
      return;
    }
    const { transform, dimension } = this.candidate.model.parameters[slot];
    slopes[0] = 1;
    phi[slot] = transform ? transform.thetaAt(u, phi, slot, dataScale, slopes) : u + dimension * dataScale.last;
  }

  /** Fixed values are given at the reference, so they follow the coefficients. */
  #setFixed(): void {
    for (let i = 0; i < this.#fixed.length; i++) {
      const slot = this.#fixed[i][0];
      this.phi[slot] = this.#fixed[i][1] - this.#stressShift.shift(this.phi, slot);
    }
  }

  transform(u: Float64Array): Float64Array {
    const order = this.order;
    let k = 0;
    for (; k < order.length && this.slots[order[k]] >= this.#size; k++) this.#transformOne(order[k], u[order[k]]);
    this.#setFixed();
    for (; k < order.length; k++) this.#transformOne(order[k], u[order[k]]);
    return this.phi;
  }

  chainRule(byPhi: Float64Array, byU: Float64Array): void {
    const order = this.order;
    const { parameters } = this.candidate.model;
    let k = order.length - 1;
    for (; k >= 0 && this.slots[order[k]] < this.#size; k--) {
      const slot = this.slots[order[k]];
      const slopes = this.#slopes[order[k]];
      const on = parameters[slot].transform?.on;
      byU[order[k]] = byPhi[slot] * slopes[0];
      if (on) { for (let i = 0; i < on.length; i++) byPhi[slot + on[i]] += byPhi[slot] * slopes[i + 1]; }
    }
    if (k >= 0) { for (const [slot] of this.#fixed) this.#stressShift.shift(this.phi, slot, byPhi, -byPhi[slot]); }
    for (; k >= 0; k--) byU[order[k]] = byPhi[this.slots[order[k]]] * this.#slopes[order[k]][0];
  }

  logSlope(j: number): number {
    return Math.log(Math.abs(this.#slopes[j][0]));
  }

  inOrder(u: Float64Array): Float64Array {
    const { model, fixed, actions } = this.candidate;
    if (!model.order || Object.keys(fixed).length + actions.length > 0) return u;
    const phi = this.transform(u).slice();
    model.order(phi);
    return phi.every((value, i) => value === this.phi[i]) ? u : this.inverse(phi);
  }

  /** The nearest u in the box to a φ. Where φ holds NaN, the coordinate comes from `edge`, or else from `otherwise`. */
  inverse(phi: ArrayLike<number>, edge: ParameterValues = {}, otherwise?: Float64Array): Float64Array {
    const u = new Float64Array(this.slots.length);
    for (const j of this.order) {
      const slot = this.slots[j];
      const wanted = phi[slot];
      if (slot < this.#size) this.#setFixed();
      this.#transformOne(j, 0);
      const found = Number.isNaN(wanted)
        ? edge[this.nameOf(j)] ?? otherwise?.[j] ?? (this.starts[j][0] + this.starts[j][1]) / 2
        : (wanted - this.phi[slot]) / this.#slopes[j][0];
      u[j] = Math.min(Math.max(found, this.lower[j]), this.upper[j]);
      this.#transformOne(j, u[j]);
    }
    return u;
  }
}
