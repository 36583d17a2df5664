import { environmentVariable } from "./permissions.ts";

let project: string | undefined;

/**
 * `deno task` moves to the project's root, and the tasks pass on where the user was. INIT_CWD is not read here, since
 * an installed `bathtub` can inherit a stale one from an npm script.
 */
export function enterUserFolder(): void {
  const folder = environmentVariable("BATHTUB_CWD");
  if (!folder) return;
  project = Deno.cwd();
  Deno.chdir(folder);
}

/** The root of the project whose task is running, if one is. */
export function taskRoot(): string | undefined {
  return project;
}
