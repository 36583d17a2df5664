// Every kind of analysis, a line each.
export { life } from "./life/kind.ts";
