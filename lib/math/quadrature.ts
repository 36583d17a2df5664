export interface QuadratureRule {
  /** On [-1, 1]. */
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/** The n-point Gauss-Legendre rule, by Newton's method on the Legendre recurrence. */
export function gaussLegendre(n: number): QuadratureRule {
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    let x = -Math.cos(Math.PI * (i + 0.75) / (n + 0.5));
    let slope = 1;
    for (let step = 0; step < 8; step++) {
      let p = 1;
      let previous = 0;
      for (let k = 1; k <= n; k++) [p, previous] = [((2 * k - 1) * x * p - (k - 1) * previous) / k, p];
      slope = n * (x * p - previous) / (x * x - 1);
      x -= p / slope;
    }
    nodes[i] = x;
    weights[i] = 2 / ((1 - x * x) * slope * slope);
  }
  return { nodes, weights };
}

const VISITED_RULE: QuadratureRule = gaussLegendre(8);

const LOBATTO_INNER: readonly number[] = [0.8997579954114602, 0.6771862795107377, 0.36311746382617816];
const LOBATTO_WEIGHTS: readonly number[] = [1 / 36, 0.16549536156080552, 0.2745387125001617, 0.34642851097304633];

/** The 9-point Gauss-Lobatto rule, whose nodes include the ends of the panel. */
const CLOSED_RULE: QuadratureRule = {
  nodes: Float64Array.of(-1, ...LOBATTO_INNER.map((x) => -x), 0, ...LOBATTO_INNER.toReversed(), 1),
  weights: Float64Array.of(...LOBATTO_WEIGHTS, 4096 / 11025, ...LOBATTO_WEIGHTS.toReversed()),
};

const MAX_SPLITS = 2000;

type Integrand = (x: number) => number;

/** Receives the nodes and weights of a rule that is good for an integrand and for functions like it. */
export type Visitor = (x: number, weight: number) => void;

function panel(f: Integrand, a: number, b: number): number {
  const { nodes, weights } = CLOSED_RULE;
  const half = (b - a) / 2;
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) {
    sum += weights[i] * f(nodes[i] < 0 ? a + half * (1 + nodes[i]) : b - half * (1 - nodes[i]));
  }
  return sum * half;
}

interface Subinterval {
  readonly a: number;
  readonly b: number;
  readonly left: number;
  readonly right: number;
  readonly error: number;
}

function subinterval(f: Integrand, a: number, b: number, whole: number): Subinterval {
  const left = panel(f, a, (a + b) / 2);
  const right = panel(f, (a + b) / 2, b);
  const divisible = b - a > 1e-15 * Math.abs(a);
  return { a, b, left, right, error: divisible ? Math.abs(left + right - whole) : 0 };
}

/**
 * The integral of f from the first of `cuts` to the last. The subinterval with the greatest error is halved until the
 * errors sum to `tolerance` of the absolute sum. f is taken at the cuts, so it must be finite there, and any step is
 * detected. Put a cut at any peak narrow enough to fall between nodes.
 */
export function integrateClosed(
  f: Integrand,
  cuts: readonly number[],
  tolerance: number = 1e-10,
  visit?: Visitor,
): number {
  const parts: Subinterval[] = [];
  for (let i = 1; i < cuts.length; i++) {
    if (cuts[i] > cuts[i - 1]) parts.push(subinterval(f, cuts[i - 1], cuts[i], panel(f, cuts[i - 1], cuts[i])));
  }
  for (let splits = 0; splits < MAX_SPLITS; splits++) {
    let size = 0;
    let error = 0;
    let worst = 0;
    for (let i = 0; i < parts.length; i++) {
      size += Math.abs(parts[i].left) + Math.abs(parts[i].right);
      error += parts[i].error;
      if (parts[i].error > parts[worst].error) worst = i;
    }
    if (!(error > tolerance * size)) break;
    const { a, b, left, right } = parts[worst];
    parts[worst] = subinterval(f, a, (a + b) / 2, left);
    parts.push(subinterval(f, (a + b) / 2, b, right));
  }
  let total = 0;
  for (const { a, b, left, right } of parts) {
    total += left + right;
    if (!visit) continue;
    const half = (b - a) / 2;
    VISITED_RULE.nodes.forEach((node, i) => visit(a + half * (1 + node), half * VISITED_RULE.weights[i]));
  }
  return total;
}
