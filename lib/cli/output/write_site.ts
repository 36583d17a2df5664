import { join } from "node:path";
import { needsAttention, reservationText } from "../../render/reservations.ts";
import { verdictName, verdictText } from "../../render/verdict.ts";
import type { TemplateFiles } from "../build/read_templates.ts";
import { note, plural } from "../terminal.ts";
import type { Manifest } from "./manifest.ts";
import { type BuildOutcome, type Built, exitStatusOf, isBuilt } from "./outcome.ts";
import { publish } from "./publish.ts";
import { siteFiles } from "./site_files.ts";

export interface Destination {
  readonly folder: string;
  readonly templates: TemplateFiles;
  readonly quiet: boolean;
  readonly shard?: Manifest["shard"];
}

function verdictLines({ name, digest }: Built): string[] {
  return digest.entries.flatMap(({ id, verdicts }) =>
    verdicts.filter(needsAttention).flatMap((one) => [
      `${verdictText(one).toLowerCase()}: ${name}: ${id}: ${verdictName(one)}. ${one.sentence}`,
      ...one.reservations.map((reservation) => `  ${reservationText(reservation)}`),
    ])
  );
}

/** Writes the site, says what became of it, and returns the exit status. */
export async function writeSite(outcomes: readonly BuildOutcome[], destination: Destination): Promise<number> {
  const { folder, templates, quiet, shard } = destination;
  const built = outcomes.filter(isBuilt);
  const broken = outcomes.length - built.length;
  // A shard is written in any case, so that the merged site can list its broken specs.
  if (built.length === 0 && !shard) return exitStatusOf(outcomes);
  const removed = await publish(folder, { outcomes, files: siteFiles(outcomes, templates), shard });
  for (const line of built.flatMap(verdictLines)) note(line);
  if (!quiet) {
    if (removed.length > 0) note(`Removed the reports whose specs were not given: ${removed.join(", ")}.`);
    const rest = broken > 0 ? ` (${plural(broken, "spec")} could not be built)` : "";
    note(`Wrote ${plural(built.length, "report")}${rest}: ${join(folder, "index.html")}`);
  }
  return exitStatusOf(outcomes);
}
