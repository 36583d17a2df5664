import { join, resolve } from "node:path";
import { InputError } from "../../input_error.ts";
import { digestReport } from "../../kinds/digest_report.ts";
import { VERSION } from "../../version.ts";
import type { Arguments } from "../arguments.ts";
import { parseResults } from "../build/baseline.ts";
import { readTemplates } from "../build/read_templates.ts";
import { sha256 } from "../../text/sha256.ts";
import { missing, readInput, statOf } from "../files.ts";
import { type Manifest, readManifest } from "../output/manifest.ts";
import type { BuildOutcome } from "../output/outcome.ts";
import { MANIFEST } from "../output/paths.ts";
import { checkFolder } from "../output/publish.ts";
import { writeSite } from "../output/write_site.ts";
import { printError } from "../terminal.ts";

type Shard = Manifest & Required<Pick<Manifest, "shard">> & { readonly folder: string };

function readShard(folder: string): Shard {
  if (!statOf(folder)) throw missing(folder);
  const manifest = readManifest(folder);
  if (!manifest) throw new InputError(`${folder} is not a shard: it has no ${MANIFEST}.`);
  if (!manifest.shard) throw new InputError(`${folder} is a whole site, not a shard. Build it with --shard I/N.`);
  if (manifest.version === VERSION) return { ...manifest, shard: manifest.shard, folder };
  throw new InputError(`${folder} was built by Bathtub ${manifest.version}, but this is ${VERSION}. Build it again.`);
}

/** A site that silently lacked a shard would lack its failed requirements too. */
function checkComplete(shards: readonly Shard[]): void {
  const [first] = shards;
  const { count, specs } = first.shard;
  const folders = new Map<number, string>();
  for (const { folder, shard } of shards) {
    if (shard.count !== count || shard.specs !== specs) {
      throw new InputError(`${first.folder} and ${folder} are shards of different builds: their specs or N differ.`);
    }
    const sameShard = folders.get(shard.index);
    if (sameShard) throw new InputError(`${sameShard} and ${folder} are both shard ${shard.index}/${count}.`);
    folders.set(shard.index, folder);
  }
  const absent = Array.from({ length: count }, (_, i) => i + 1).find((index) => !folders.has(index));
  if (absent) throw new InputError(`shard ${absent}/${count} is missing. Name the folder of every shard.`);
}

async function outcomesOf({ folder, reports, broken, files }: Shard): Promise<BuildOutcome[]> {
  const byReport = Map.groupBy(files, ({ path }) => path.split("/")[0]);
  const outcomes: BuildOutcome[] = [...broken];
  for (const { name, changes } of reports) {
    const own = new Map<string, Uint8Array>();
    for (const { path, sha256: hash } of byReport.get(name) ?? []) {
      const bytes = readInput(join(folder, path), Infinity);
      if (await sha256(bytes) !== hash) throw new InputError(`${join(folder, path)} has changed since it was built.`);
      own.set(path.slice(name.length + 1), bytes);
    }
    const bytes = own.get("results.json");
    if (!bytes) throw new InputError(`${join(folder, MANIFEST)} is damaged. Build the shard again.`);
    const results = parseResults({ path: join(folder, name, "results.json"), bytes }, "report");
    outcomes.push({ name, digest: { ...digestReport(results, name), changes }, files: own });
  }
  return outcomes;
}

export async function run(given: Arguments): Promise<number> {
  const folder = given.text("out") ?? "site";
  const shards = given.operands.map(readShard);
  if (shards.some((shard) => resolve(shard.folder) === resolve(folder))) {
    throw new InputError(`${folder} is one of the shards. Choose another --out.`);
  }
  checkComplete(shards);
  checkFolder(folder);
  const templates = await readTemplates(given.text("templates"));
  const outcomes = (await Promise.all(shards.map(outcomesOf))).flat().sort((a, b) => a.name < b.name ? -1 : 1);
  for (const { message } of shards.flatMap(({ broken }) => broken)) printError(message);
  return writeSite(outcomes, { folder, templates, quiet: given.has("quiet") });
}
