import { InputError } from "../input_error.ts";
import { listSetting } from "../table/messages.ts";
import type { Warning } from "../table/table.ts";

/** Under --strict: throws the warnings about a file as one error, a line each. */
export function refuseWarnings(warnings: readonly Warning[] = []): void {
  if (warnings.length === 0) return;
  const accept = listSetting("acceptWarnings", ...new Set(warnings.map(({ code }) => code)));
  const fix = `  --strict makes a warning an error. To accept ${warnings.length > 1 ? "these" : "it"}, set ${accept}.`;
  throw new InputError([...warnings.map(({ message }) => message), fix].join("\n"));
}
