export function notFiniteText(value: number | null): string {
  return value === Infinity ? "Infinite under this model." : "Undefined under this model.";
}
