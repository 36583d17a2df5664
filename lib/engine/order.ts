import type { Problem } from "../spec/problem.ts";
import { suggest } from "../text/suggest.ts";
import { listed, quote } from "../text/quote.ts";
import { type Dependency, needsOf, type SpecEntry } from "./entry.ts";

function needFault({ id, kinds }: Dependency, byId: ReadonlyMap<string, SpecEntry>): string | undefined {
  const found = byId.get(id)?.kind.name;
  if (found !== undefined) {
    if (kinds.includes(found)) return undefined;
    return `${quote(id)} is of the kind ${found}, but this takes one of the kind ${listed(kinds, "or")}.`;
  }
  const ids = [...byId.values()].filter(({ kind }) => kinds.includes(kind.name)).map((entry) => entry.id);
  const known = ids.length > 0 ? ` Choose ${listed(ids.map(quote), "or")}.` : "";
  return `nothing in the spec has the id ${quote(id)}.${suggest(id, ids) || known}`;
}

function circleFault([first, ...others]: readonly SpecEntry[]): string {
  if (others.length === 0) return `${quote(first.id)} needs its own results.`;
  const chain = [...others, first].map(({ id }) => quote(id)).join(", which needs ");
  return `these entries need one another in a circle: ${quote(first.id)} needs ${chain}.`;
}

/** The entries in the spec's order, but each after those that it needs; and each need that cannot be met. */
export function inOrderOfNeed(entries: readonly SpecEntry[]): { ordered: SpecEntry[]; problems: Problem[] } {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const ordered = new Set<SpecEntry>();
  const problems: Problem[] = [];
  const path: SpecEntry[] = [];
  const visit = (entry: SpecEntry): void => {
    if (ordered.has(entry)) return;
    path.push(entry);
    for (const need of needsOf(entry)) {
      const start = path.findIndex(({ id }) => id === need.id);
      const message = needFault(need, byId) ?? (start >= 0 && circleFault(path.slice(start)));
      if (message) problems.push({ key: entry.keyInSpec(need.key), message });
      else visit(byId.get(need.id)!);
    }
    path.pop();
    ordered.add(entry);
  };
  entries.forEach(visit);
  return { ordered: [...ordered], problems };
}
