/** Refuses an argument for which `valid` is false, as in "Cannot take a moment: the order is -1, but must be positive." */
export function checkArgument(valid: boolean, action: string, name: string, value: number, rule: string): void {
  if (!valid) throw new RangeError(`Cannot ${action}: ${name} is ${value}, but must be ${rule}.`);
}

export function checkOrder(order: number): void {
  checkArgument(order > 0 && order < Infinity, "take a moment", "the order", order, "positive");
}

export function checkAge(t: number): void {
  checkArgument(t >= 0 && t < Infinity, "take a property at an age", "the age", t, "zero or more");
}

export function checkPositiveAge(t: number): void {
  checkArgument(t > 0 && t < Infinity, "take a property at an age", "the age", t, "positive");
}

export function checkSpan(span: number): void {
  checkArgument(span >= 0, "take a conditional probability", "the span", span, "zero or more");
}
