/** The level of every test of significance: the field's convention, which reviewers expect. */
export const SIGNIFICANCE = 0.05;

/** Whether a test was made, and rejects its null hypothesis. */
export function isSignificant(p: number | null | undefined): boolean {
  return (p ?? 1) < SIGNIFICANCE;
}
