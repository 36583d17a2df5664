import type { Range } from "../../distributions/parameter.ts";
import { invert, quadraticForm } from "../../math/linear.ts";
import { hessianOf } from "../../math/newton.ts";
import { quasiNewton } from "../../math/quasi_newton.ts";
import { Objective } from "../../life/fit/objective.ts";
import { isSpike, sharpnessAt } from "../../life/fit/sharpness.ts";
import { curvatureAt, type FittedModel, objectiveOf } from "../../life/fit/fitted_model.ts";
import { shiftBeyondBox } from "./beyond_box.ts";
import { correctionRange } from "../../life/fit/correction_range.ts";
import { PenalisedObjective } from "./penalised_objective.ts";
import type { Target } from "./target.ts";

/** The spring is this many times stiffer than the likelihood along the target. */
const PENALTY_RATIO = 20;

/** A limit further from the estimate than both of these, on the link scale, is no limit. */
const FURTHEST = { link: 30, standardErrors: 12 };

const MAX_STEPS = 40;

/** A limit has been found when the score is this close to its quantile. */
const SCORE_TOLERANCE = 2e-3;

/** Each pass over all the rows cuts the error of a limit about tenfold. */
const MAX_PASSES = 8;

/** If lifting the search box could move a limit by this share of its distance from the estimate, the box has set it. */
const MAX_BOX_SHARE = 0.5;

/** A point of the profile. `root` is the signed root of the deviance, and `rate` its slope by position. */
interface ProfilePoint {
  readonly u: Float64Array;
  readonly position: number;
  readonly root: number;
  readonly rate: number;
  /** What is compared with the normal quantile: the root, corrected or not. */
  readonly score: number;
}

/** A limit's position, and the nearest station to it. There is none where the limit does not rest on the deviance. */
interface End {
  readonly position: number;
  readonly point?: ProfilePoint;
}

const OPEN: End = { position: Infinity };

/** Profile-likelihood limits for any target of a regular fit. */
export class Profiler {
  readonly #objective: Objective;
  /** On all the rows, where the working sample is only a guide to them. */
  readonly #all: Objective | undefined;
  readonly #curvature: Float64Array;
  readonly #least: number;
  /** ln(√det(information) / Jacobian) at the estimate. */
  readonly #logVolume: number;
  readonly #correctionRange: Range;

  /** `corrected` applies the small-sample adjustment r* of DiCiccio and Martin (1991), with a flat prior on θ. */
  constructor(readonly fitted: FittedModel, readonly corrected: boolean) {
    const { u } = fitted.fit;
    this.#correctionRange = correctionRange(fitted);
    this.#objective = objectiveOf(fitted);
    this.#all = fitted.all && new Objective(fitted.candidate, fitted.prepared, fitted.all);
    this.#curvature = curvatureAt(this.#objective, u);
    this.#least = this.#objective.valueAt(u);
    this.#logVolume = invert(this.#curvature, u.length)!.logDeterminant / 2 - this.#logJacobian(u);
  }

  #logJacobian(u: Float64Array): number {
    const { coordinates } = this.#objective;
    coordinates.transform(u);
    return coordinates.slots.reduce((sum, _, j) => sum + coordinates.logSlope(j), 0);
  }

  #rootAt(u: Float64Array): number {
    return Math.sqrt(2 * Math.max(this.#objective.valueAt(u) - this.#least, 0));
  }

  /** r* - r. The spring leaves the bordered determinant of the Hessian as it was, so it need not be taken out. */
  #correction(penalised: PenalisedObjective, u: Float64Array, root: number, multiplier: number): number {
    const inverted = invert(hessianOf(penalised, u), u.length);
    if (!inverted || root < 0.02) return 0;
    penalised.position(u);
    const logVolume = (inverted.logDeterminant + Math.log(quadraticForm(inverted.inverse, penalised.normal))) / 2;
    const correction = (Math.log(multiplier / root) + logVolume - this.#logJacobian(u) - this.#logVolume) / root;
    const [least, most] = this.#correctionRange;
    return Number.isFinite(correction) ? Math.max(Math.min(correction, most), least) : 0;
  }

  #settle(penalised: PenalisedObjective, from: Float64Array): Float64Array {
    const u = from.slice();
    const n = u.length;
    const { normal } = penalised;
    penalised.position(u);
    const curvature = this.#curvature.map((value, i) =>
      value + penalised.penaltyWeight * normal[i % n] * normal[i / n | 0]
    );
    const tolerance = this.corrected ? 1e-8 : 1e-6;
    const abandon = (_: number, steps: number): boolean =>
      steps % 12 === 0 && penalised.pole < this.#objective.valueAt(u) + 0.01;
    quasiNewton(penalised, u, { tolerance, iterations: 80, curvature, abandon });
    return u;
  }

  /** The station near `wanted`, reached from another; null if only spikes lie that way. */
  #visit(penalised: PenalisedObjective, from: ProfilePoint, wanted: number, scale: number): ProfilePoint | null {
    const objective = this.#objective;
    const expectedRoot = from.root + (wanted - from.position) * from.rate;
    penalised.penaltyWeight = PENALTY_RATIO / scale ** 2;
    penalised.penaltyCentre = wanted + Math.max(expectedRoot, 0) * from.rate / penalised.penaltyWeight;
    let u = this.#settle(penalised, from.u);
    if (isSpike(sharpnessAt(objective, u))) {
      objective.capSharpness(from.u);
      u = this.#settle(penalised, from.u);
      if (isSpike(sharpnessAt(objective, u))) return null;
    }
    const position = penalised.position(u);
    const multiplier = penalised.penaltyWeight * (penalised.penaltyCentre - position);
    const root = this.#rootAt(u);
    const score = this.corrected ? root + this.#correction(penalised, u, root, multiplier) : root;
    return { u, position, root, score, rate: root > 1e-3 ? Math.max(multiplier / root, 0) : 0 };
  }

  /** Whether the target has all but stopped responding to the parameters. */
  #isExtreme(penalised: PenalisedObjective, { u }: ProfilePoint, error: number): boolean {
    penalised.position(u);
    return quadraticForm(this.fitted.fit.covariance!, penalised.normal) < (error / 5) ** 2;
  }

  /** Follows the profile outwards from a station until the score reaches z. */
  #march(penalised: PenalisedObjective, start: ProfilePoint, z: number, error: number, origin: number): End {
    // A bathtub likelihood has other valleys nearby, which a long stride would fall into.
    const stride = this.fitted.candidate.model.locationScale ? 4 : 1;
    let inside = start;
    let outside: ProfilePoint | null = null;
    let last = start;
    let stalls = 0;
    this.#objective.capSharpness(null);
    for (let step = 0; step < MAX_STEPS; step++) {
      const travelled = Math.max(inside.position - origin, error * stride);
      if (inside.position - origin > Math.max(FURTHEST.link, FURTHEST.standardErrors * error)) return OPEN;
      let wanted = last.position + Math.min(Math.min(z - last.score, stride) / last.rate, travelled);
      if (outside && !(wanted > inside.position && wanted < outside.position)) {
        wanted = (inside.position + outside.position) / 2;
      }
      // A station far outside may lie in another valley.
      const from = last === outside && last.score > z + 0.5 ? inside : last;
      const found = this.#visit(penalised, from, wanted, Math.min(1 / from.rate, 1 / last.rate, travelled));
      if (penalised.side > 0 && penalised.pole - this.#least < z * z / 2) return OPEN;
      if (!found) return { position: outside?.position ?? Infinity };
      if (Math.abs(found.score - z) < SCORE_TOLERANCE && found.rate * travelled > 0.05) {
        return { position: found.position + (z - found.score) / found.rate, point: found };
      }
      if (found.score > z) outside = found;
      else {
        stalls = found.position - inside.position < 0.05 * (wanted - inside.position) ? stalls + 1 : 0;
        if (found.position >= inside.position) inside = found;
      }
      // The target has an extreme of its own here, unless it is the box or a pole that holds it back.
      const free = inside.u.every((value, j) => value > penalised.lower[j] && value < penalised.upper[j]);
      if (stalls > 2 && !outside && free && penalised.pole === Infinity && this.#isExtreme(penalised, inside, error)) {
        return { position: inside.position };
      }
      if (stalls > 2 || outside && outside.position - inside.position < 1e-4 * error) break;
      last = found;
    }
    // The error of an unfinished search falls on the wide side.
    return outside ? { position: Math.max(outside.position, inside.position), point: outside } : OPEN;
  }

  /** Moves an end to where all the rows put it, by giving the working sample their value and gradient there, in turns. */
  #onAllRows(penalised: PenalisedObjective, end: End, z: number, error: number): End {
    if (!this.#all) return end;
    const { fit } = this.fitted;
    const gradient = new Float64Array(fit.u.length);
    for (let pass = 0; pass < MAX_PASSES && end.point; pass++) {
      const from = end.point;
      const value = this.#all.evaluate(from.u, gradient);
      if (value === Infinity) break;
      this.#objective.alignAt(from.u, gradient, value + fit.logLikelihood + this.#least);
      const point = this.#visit(penalised, from, end.position, Math.min(1 / from.rate, 4 * error));
      if (!point || !(point.rate > 0)) break;
      const step = Math.min(Math.max((z - point.score) / point.rate, -error), error);
      end = { position: point.position + step, point };
      if (Math.abs(point.score - z) < SCORE_TOLERANCE) break;
    }
    this.#objective.centreOn(fit.u);
    return end;
  }

  /** An end that leans on the search box lies further out than it was found: a little, or nobody knows how far. */
  #beyondBox(penalised: PenalisedObjective, { position, point }: End, origin: number): number {
    if (!point) return position;
    const shift = shiftBeyondBox(penalised, point.u, point.root * point.rate);
    return shift === 0 || shift < MAX_BOX_SHARE * (position - origin) ? position + shift : Infinity;
  }

  #limitFrom(penalised: PenalisedObjective, start: ProfilePoint, z: number, error: number, origin: number): number {
    const end = this.#onAllRows(penalised, this.#march(penalised, start, z, error, origin), z, error);
    return this.#beyondBox(penalised, end, origin);
  }

  /** The limit of the target's link on one side; infinite where the likelihood never falls far enough. */
  limit(target: Target, side: 1 | -1, z: number, error: number): number {
    const { u, others } = this.fitted.fit;
    const penalised = new PenalisedObjective(this.#objective, target, side);
    const origin = penalised.position(u);
    if (z < 0.02) return side * origin;
    if (target.diverges?.(this.fitted.fit.phi)) return side * Infinity;
    let limit = this.#limitFrom(
      penalised,
      { u, position: origin, root: 0, score: 0, rate: 1 / error },
      z,
      error,
      origin,
    );
    for (const other of others) {
      const position = penalised.position(other);
      const root = this.#rootAt(other);
      if (!(root < z && position > limit)) continue;
      const start = { u: other, position, root, score: root, rate: 0.5 / error };
      limit = position === Infinity ? position : this.#limitFrom(penalised, start, z, error, origin);
    }
    return side * limit;
  }
}
