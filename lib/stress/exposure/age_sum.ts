/** Takes the nodes of a quadrature of the acceleration factor: each adds exp(logWeight + coefficients · covariates). */
export interface NodeSink {
  addNode(logWeight: number, covariates: ArrayLike<number>, first: number): void;
}

/** A sum of ages with its gradient by coefficient, held against a running scale so that nothing overflows. */
export class AgeSum implements NodeSink {
  private logScale: number = -Infinity;
  private sum: number = 0;
  private readonly moments: Float64Array;

  /** `coefficients` is shared, and read whenever a node is added. */
  constructor(readonly coefficients: Float64Array) {
    this.moments = new Float64Array(coefficients.length);
  }

  clear(): void {
    this.logScale = -Infinity;
    this.sum = 0;
    for (let i = 0; i < this.moments.length; i++) this.moments[i] = 0;
  }

  addNode(logWeight: number, covariates: ArrayLike<number>, first: number): void {
    const { coefficients, moments } = this;
    let logTerm = logWeight;
    for (let i = 0; i < moments.length; i++) logTerm += coefficients[i] * covariates[first + i];
    const weight = this.scaled(logTerm);
    this.sum += weight;
    for (let i = 0; i < moments.length; i++) moments[i] += weight * covariates[first + i];
  }

  /** Adds `other`, multiplied by exp(logTimes). */
  addSum(other: AgeSum, logTimes: number): void {
    const weight = this.scaled(other.logScale + logTimes);
    this.sum += weight * other.sum;
    for (let i = 0; i < this.moments.length; i++) this.moments[i] += weight * other.moments[i];
  }

  /** Returns the logarithm of the sum and writes that logarithm's gradient, which is 0 for an empty sum. */
  read(gradient: Float64Array): number {
    for (let i = 0; i < gradient.length; i++) gradient[i] = this.sum === 0 ? 0 : this.moments[i] / this.sum;
    return this.logScale + Math.log(this.sum);
  }

  private scaled(logTerm: number): number {
    if (logTerm === -Infinity) return 0;
    if (logTerm <= this.logScale) return Math.exp(logTerm - this.logScale);
    const shrink = Math.exp(this.logScale - logTerm);
    this.sum *= shrink;
    for (let i = 0; i < this.moments.length; i++) this.moments[i] *= shrink;
    this.logScale = logTerm;
    return 1;
  }
}

/** Nodes kept for reuse: covariates do not depend on the coefficients, so a new sum costs one exponential a node. */
export class StoredNodes implements NodeSink {
  private readonly cells: number[] = [];

  constructor(private readonly terms: number) {}

  addNode(logWeight: number, covariates: ArrayLike<number>, first: number): void {
    this.cells.push(logWeight);
    for (let i = 0; i < this.terms; i++) this.cells.push(covariates[first + i]);
  }

  addTo(sum: AgeSum, logTimes: number): void {
    const { cells, terms } = this;
    for (let i = 0; i < cells.length; i += terms + 1) sum.addNode(cells[i] + logTimes, cells, i + 1);
  }
}
