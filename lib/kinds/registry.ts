// Every kind of analysis, a line each.
export { distribution } from "./distribution/kind.ts";
export { life } from "./life/kind.ts";
export { stressStrength } from "./stress_strength/kind.ts";
