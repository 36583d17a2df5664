const MAX_TERMS = 10_000;

/**
 * The continued fraction K in I_x(a, b) = x^a (1 - x)^b / (a B(a, b) K), with the derivatives of ln K by a and b
 * carried through Lentz's recurrence. It converges quickly for x < (a + 1) / (a + b + 2).
 */
export class BetaFraction {
  value = 1;
  dLogA = 0;
  dLogB = 0;

  at(x: number, a: number, b: number): void {
    let value = 1;
    let dLogA = 0;
    let dLogB = 0;
    let c = 1;
    let cA = 0;
    let cB = 0;
    let d = 0;
    let dA = 0;
    let dB = 0;
    for (let n = 1; n < MAX_TERMS; n++) {
      const m = n >> 1;
      const r = 1 / ((a + n - 1) * (a + n));
      const shrink = (2 * (a + n) - 1) * r;
      const scaled = x * r;
      let t: number;
      let tA: number;
      let tB: number;
      if (n & 1) {
        t = -(a + m) * (a + b + m) * scaled;
        tA = -(2 * (a + m) + b) * scaled - t * shrink;
        tB = -(a + m) * scaled;
      } else {
        t = m * (b - m) * scaled;
        tA = -t * shrink;
        tB = m * scaled;
      }
      const previous = n === 1 ? 0 : d;
      const eA = tA * previous + t * dA;
      const eB = tB * previous + t * dB;
      d = 1 / (1 + t * previous);
      dA = -eA * d * d;
      dB = -eB * d * d;
      const inverse = 1 / c;
      cA = (tA - t * cA * inverse) * inverse;
      cB = (tB - t * cB * inverse) * inverse;
      c = 1 + t * inverse;
      const changeA = cA / c - eA * d;
      const changeB = cB / c - eB * d;
      value *= c * d;
      dLogA += changeA;
      dLogB += changeB;
      if (n & 1 && !(Math.abs(c * d - 1) > 1e-15 || Math.abs(changeA) * a + Math.abs(changeB) * b > 1e-13)) break;
    }
    this.value = value;
    this.dLogA = dLogA;
    this.dLogB = dLogB;
  }
}
