/** With fewer failures than this, a test of fit has next to no power. */
export const FEW_FAILURES = 10;
