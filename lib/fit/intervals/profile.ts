import type { Range } from "../../math/box_step.ts";
import { invert, quadraticForm } from "../../math/linear.ts";
import { hessianOf } from "../../math/newton.ts";
import { quasiNewton } from "../../math/quasi_newton.ts";
import { isSpike } from "../likelihood.ts";
import { curvatureAt, Objective } from "../objective.ts";
import { shiftBeyondBox } from "./beyond_box.ts";
import { type FittedLikelihood, objectiveOf } from "./fitted_likelihood.ts";
import { PenalisedObjective } from "./penalised_objective.ts";
import type { Target } from "./target.ts";

/** The penalty is this many times stiffer than the likelihood along the target. */
const PENALTY_RATIO = 20;

/** A limit further from the estimate than both of these, on the link scale, is no limit. */
const FURTHEST = { link: 30, standardErrors: 12 };

const MAX_STEPS = 40;

/** A step that goes under this share of the way asked has stalled. After more than MAX_STALLS, no limit lies ahead. */
const STALLED = 0.05;
const MAX_STALLS = 2;

/** A profile whose root rises by less than this over the distance come is level, and its crossing of z is no limit. */
const MIN_RISE = 0.05;

/** A root of the deviance below this is the estimate itself, where r* is 0 / 0. */
const MIN_ROOT = 0.02;

/** A limit has been found when the score is this close to its quantile. */
const SCORE_TOLERANCE = 2e-3;

/** Each pass over all the rows cuts the error of a limit about tenfold. */
const MAX_PASSES = 8;

/** If lifting the search box could move a limit by this share of its distance from the estimate, the box has set it. */
const MAX_BOX_SHARE = 0.5;

/** A point of the profile. `root` is the signed root of the deviance, and `rate` its slope by the link. */
interface ProfilePoint {
  readonly u: Float64Array;
  readonly link: number;
  readonly root: number;
  readonly rate: number;
  /** What is compared with the normal quantile: the root, corrected or not. */
  readonly score: number;
}

/** A limit, and the nearest point of the profile. There is none where the limit does not rest on the deviance. */
interface End {
  readonly link: number;
  readonly point?: ProfilePoint;
}

const OPEN: End = { link: Infinity };

/** Profile-likelihood limits for any target of a regular fit. */
export class Profiler {
  readonly #objective: Objective;
  /** On all the rows, where the working sample is only a guide to them. */
  readonly #all: Objective | undefined;
  readonly #curvature: Float64Array;
  readonly #least: number;
  /** ln(√det(information) / Jacobian) at the estimate. */
  readonly #logVolume: number;

  /** With a range for r* - r, it applies the adjustment of DiCiccio and Martin (1991), with a flat prior on φ. */
  constructor(readonly fitted: FittedLikelihood, readonly correctionRange: Range | null) {
    const { u } = fitted.fit;
    this.#objective = objectiveOf(fitted);
    this.#all = fitted.full && new Objective(fitted.full);
    this.#curvature = curvatureAt(this.#objective, u);
    this.#least = this.#objective.valueAt(u);
    this.#logVolume = invert(this.#curvature, u.length)!.logDeterminant / 2 - this.#logJacobian(u);
  }

  #logJacobian(u: Float64Array): number {
    const { coordinates } = this.#objective;
    coordinates.transform(u);
    return u.reduce((sum, _, j) => sum + coordinates.logSlope(j), 0);
  }

  #rootAt(u: Float64Array): number {
    return Math.sqrt(2 * Math.max(this.#objective.valueAt(u) - this.#least, 0));
  }

  /** r* - r. The penalty leaves the bordered determinant of the Hessian as it was, so it need not be taken out. */
  #correction(penalised: PenalisedObjective, u: Float64Array, root: number, multiplier: number): number {
    if (!this.correctionRange) return 0;
    const inverted = invert(hessianOf(penalised, u), u.length);
    if (!inverted || root < MIN_ROOT) return 0;
    penalised.linkAt(u);
    const logVolume = (inverted.logDeterminant + Math.log(quadraticForm(inverted.inverse, penalised.normal))) / 2;
    const correction = (Math.log(multiplier / root) + logVolume - this.#logJacobian(u) - this.#logVolume) / root;
    const [least, most] = this.correctionRange;
    return Number.isFinite(correction) ? Math.max(Math.min(correction, most), least) : 0;
  }

  #minimise(penalised: PenalisedObjective, from: Float64Array): Float64Array {
    const u = from.slice();
    const n = u.length;
    const { normal } = penalised;
    penalised.linkAt(u);
    const curvature = this.#curvature.map((value, i) =>
      value + penalised.penaltyWeight * normal[i % n] * normal[i / n | 0]
    );
    const tolerance = this.correctionRange ? 1e-8 : 1e-6;
    const abandon = (_: number, steps: number): boolean =>
      steps % 12 === 0 && penalised.pole < this.#objective.valueAt(u) + 0.01;
    quasiNewton(penalised, u, { tolerance, iterations: 80, curvature, abandon });
    return u;
  }

  /** The point of the profile near `wanted`, reached from another; null if only spikes lie that way. */
  #pointNear(penalised: PenalisedObjective, from: ProfilePoint, wanted: number, scale: number): ProfilePoint | null {
    const objective = this.#objective;
    const expectedRoot = from.root + (wanted - from.link) * from.rate;
    penalised.penaltyWeight = PENALTY_RATIO / scale ** 2;
    penalised.penaltyCentre = wanted + Math.max(expectedRoot, 0) * from.rate / penalised.penaltyWeight;
    let u = this.#minimise(penalised, from.u);
    if (isSpike(objective.likelihood, u)) {
      objective.capSharpness(from.u);
      u = this.#minimise(penalised, from.u);
      if (isSpike(objective.likelihood, u)) return null;
    }
    const link = penalised.linkAt(u);
    const multiplier = penalised.penaltyWeight * (penalised.penaltyCentre - link);
    const root = this.#rootAt(u);
    const score = root + this.#correction(penalised, u, root, multiplier);
    return { u, link, root, score, rate: root > 1e-3 ? Math.max(multiplier / root, 0) : 0 };
  }

  /** Whether the target has all but stopped responding to the parameters. */
  #isExtreme(penalised: PenalisedObjective, { u }: ProfilePoint, error: number): boolean {
    penalised.linkAt(u);
    return quadraticForm(this.fitted.fit.covariance!, penalised.normal) < (error / 5) ** 2;
  }

  /** Follows the profile outwards from a point until the score reaches z. */
  #follow(penalised: PenalisedObjective, start: ProfilePoint, z: number, error: number, estimate: number): End {
    // A long step could cross to another local maximum.
    const maxStep = this.fitted.likelihood.unimodal ? 4 : 1;
    let inside = start;
    let outside: ProfilePoint | null = null;
    let last = start;
    let stalls = 0;
    this.#objective.capSharpness(null);
    for (let step = 0; step < MAX_STEPS; step++) {
      const travelled = Math.max(inside.link - estimate, error * maxStep);
      if (inside.link - estimate > Math.max(FURTHEST.link, FURTHEST.standardErrors * error)) return OPEN;
      let wanted = last.link + Math.min(Math.min(z - last.score, maxStep) / last.rate, travelled);
      if (outside && !(wanted > inside.link && wanted < outside.link)) wanted = (inside.link + outside.link) / 2;
      // A point far outside may belong to another local maximum.
      const from = last === outside && last.score > z + 0.5 ? inside : last;
      const found = this.#pointNear(penalised, from, wanted, Math.min(1 / from.rate, 1 / last.rate, travelled));
      if (penalised.side > 0 && penalised.pole - this.#least < z * z / 2) return OPEN;
      if (!found) return { link: outside?.link ?? Infinity };
      if (Math.abs(found.score - z) < SCORE_TOLERANCE && found.rate * travelled > MIN_RISE) {
        return { link: found.link + (z - found.score) / found.rate, point: found };
      }
      if (found.score > z) outside = found;
      else {
        stalls = found.link - inside.link < STALLED * (wanted - inside.link) ? stalls + 1 : 0;
        if (found.link >= inside.link) inside = found;
      }
      // The target has an extreme of its own here, unless it is the box or a pole that holds it back.
      const free = inside.u.every((value, j) => value > penalised.lower[j] && value < penalised.upper[j]);
      if (
        stalls > MAX_STALLS && !outside && free && penalised.pole === Infinity &&
        this.#isExtreme(penalised, inside, error)
      ) {
        return { link: inside.link };
      }
      if (stalls > MAX_STALLS || outside && outside.link - inside.link < 1e-4 * error) break;
      last = found;
    }
    // The error of an unfinished search falls on the wide side.
    return outside ? { link: Math.max(outside.link, inside.link), point: outside } : OPEN;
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
      const point = this.#pointNear(penalised, from, end.link, Math.min(1 / from.rate, 4 * error));
      if (!point || !(point.rate > 0)) break;
      const step = Math.min(Math.max((z - point.score) / point.rate, -error), error);
      end = { link: point.link + step, point };
      if (Math.abs(point.score - z) < SCORE_TOLERANCE) break;
    }
    this.#objective.centreOn(fit.u);
    return end;
  }

  /** The limit of the target's link on one side; infinite where the likelihood never falls far enough. */
  limit(target: Target, side: 1 | -1, z: number, error: number): number {
    const { u, others } = this.fitted.fit;
    const penalised = new PenalisedObjective(this.#objective, target, side);
    const estimate = penalised.linkAt(u);
    if (z < MIN_ROOT) return side * estimate;
    if (target.diverges?.(this.fitted.fit.phi)) return side * Infinity;
    const limitFrom = (start: ProfilePoint): number => {
      const end = this.#onAllRows(penalised, this.#follow(penalised, start, z, error, estimate), z, error);
      if (!end.point) return end.link;
      // An end that rests on the search box lies further out than it was found: a little, or nobody knows how far.
      const shift = shiftBeyondBox(penalised, end.point.u, end.point.root * end.point.rate);
      return shift === 0 || shift < MAX_BOX_SHARE * (end.link - estimate) ? end.link + shift : Infinity;
    };
    let limit = limitFrom({ u, link: estimate, root: 0, score: 0, rate: 1 / error });
    for (const other of others) {
      const link = penalised.linkAt(other);
      const root = this.#rootAt(other);
      if (!(root < z && link > limit)) continue;
      limit = link === Infinity ? link : limitFrom({ u: other, link, root, score: root, rate: 0.5 / error });
    }
    return side * limit;
  }
}
