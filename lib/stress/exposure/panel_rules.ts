/** Nodes in (0, 1), and the logarithms of weights that sum to 1. */
export interface PanelRule {
  readonly node: Float64Array;
  readonly logWeight: Float64Array;
}

/** Twelve nodes keep ten digits while ln AF changes by up to 20 across a panel. */
export const ORDER = 12;

/** With fewer points than this, Newton's method in `fillGaussRule` may converge to the wrong zero. */
export const FEWEST_SUMMED = 64;

export function emptyRule(size: number): PanelRule {
  return { node: new Float64Array(size), logWeight: new Float64Array(size) };
}

/**
 * Gauss's rule for the mean over the midpoints of `points` equal cells of (0, 1): its nodes are the zeros of a discrete
 * Chebyshev polynomial. With infinitely many points it is the Gauss-Legendre rule.
 */
export function fillGaussRule(rule: PanelRule, points: number): PanelRule {
  for (let j = 0; j < ORDER; j++) {
    let x = -Math.cos(Math.PI * (j + 0.75) / (ORDER + 0.5));
    let squares = 0;
    for (let iteration = 0; iteration < 7; iteration++) {
      let value = 1;
      let slope = 0;
      let lastValue = 0;
      let lastSlope = 0;
      let lastLink = 0;
      squares = 0;
      for (let k = 1; k <= ORDER; k++) {
        squares += value * value;
        const link = k * Math.sqrt((1 - (k / points) ** 2) / (4 * k * k - 1));
        const nextValue = (x * value - lastLink * lastValue) / link;
        const nextSlope = (value + x * slope - lastLink * lastSlope) / link;
        lastValue = value, lastSlope = slope, lastLink = link;
        value = nextValue, slope = nextSlope;
      }
      x -= value / slope;
    }
    rule.node[j] = (1 + x) / 2;
    rule.logWeight[j] = -Math.log(squares);
  }
  return rule;
}

export const SMOOTH: PanelRule = fillGaussRule(emptyRule(ORDER), Infinity);

/** Exact where nothing changes. */
export const FLAT: PanelRule = { node: Float64Array.of(0.5), logWeight: Float64Array.of(0) };

/** For a power of the distance from 0. With x = exp(-y) that is an exponential in y, taken in widening panels. */
export const FROM_ZERO: PanelRule = gradedRule([0, 0.3, 1, 2.5, 6, 14, 34]);

export const TO_ZERO: PanelRule = { node: FROM_ZERO.node.map((x) => 1 - x), logWeight: FROM_ZERO.logWeight };

function gradedRule(edges: readonly number[]): PanelRule {
  const rule = emptyRule(ORDER * (edges.length - 1));
  for (let i = 0; i < rule.node.length; i++) {
    const panel = Math.floor(i / ORDER);
    const width = edges[panel + 1] - edges[panel];
    const y = edges[panel] + width * SMOOTH.node[i % ORDER];
    rule.node[i] = Math.exp(-y);
    rule.logWeight[i] = SMOOTH.logWeight[i % ORDER] + Math.log(width) - y;
  }
  return rule;
}
