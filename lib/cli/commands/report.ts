import { join } from "node:path";
import { InputError } from "../../input_error.ts";
import type { Arguments } from "../arguments.ts";
import { buildReports } from "../build/build_reports.ts";
import { defaultRoot, findSpecs, type SpecFile } from "../build/find_specs.ts";
import { readTemplates } from "../build/read_templates.ts";
import { sha256 } from "../../text/sha256.ts";
import type { Manifest } from "../output/manifest.ts";
import { checkFolder } from "../output/publish.ts";
import { writeSite } from "../output/write_site.ts";
import { note } from "../terminal.ts";

async function shardOf(text: string | undefined, specs: readonly SpecFile[]): Promise<Manifest["shard"]> {
  if (text === undefined) return undefined;
  const [index, count] = text.match(/^(\d{1,6})\/(\d{1,6})$/)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) {
    return {
      index,
      count,
      specs: await sha256(specs.map(({ name }) => name).join("/")),
    };
  }
  throw new InputError(`--shard takes I/N with I from 1 to N, such as 2/4, but is ${JSON.stringify(text)}.`);
}

export async function run(given: Arguments): Promise<number> {
  const { specs, passedOver } = findSpecs(given.operands);
  const quiet = given.has("quiet");
  const folder = given.text("out") ?? join(defaultRoot(given.operands), "site");
  const shard = await shardOf(given.text("shard"), specs);
  const templates = await readTemplates(given.text("templates"));
  checkFolder(folder);
  if (!quiet) { for (const path of passedOver) note(`Passed over ${path}, which does not look like a spec.`); }
  const share = specs.filter((_, i) => !shard || i % shard.count === shard.index - 1);
  return writeSite(await buildReports({ given, specs, share, templates }), { folder, templates, quiet, shard });
}
