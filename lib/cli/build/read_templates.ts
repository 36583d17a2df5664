import { join } from "node:path";
import { InputError } from "../../input_error.ts";
import { suggest } from "../../text/suggest.ts";
import { decodeUtf8 } from "../bytes.ts";
import { missing, namesIn, readInput, statOf } from "../files.ts";

const MAX_TEMPLATE_BYTES = 10_000_000;

export type TemplateFiles = Readonly<Record<string, string>>;

/** The templates that a folder replaces. A near miss of a template's name is an error, as it would go unseen. */
export async function readTemplates(folder: string | undefined): Promise<TemplateFiles> {
  if (folder === undefined) return {};
  const known: readonly string[] = (await import("../../render/templates.ts")).TEMPLATE_NAMES;
  if (!statOf(folder)) throw missing(folder);
  if (!statOf(folder)?.isDirectory) throw new InputError(`--templates takes a folder, but ${folder} is a file.`);
  const present = namesIn(folder);
  const names = known.filter((name) => present.includes(name));
  for (const name of present.filter((name) => !known.includes(name))) {
    const hint = suggest(name, known.filter((other) => !names.includes(other)));
    if (hint) throw new InputError(`${join(folder, name)} is not a template.${hint}`);
  }
  if (names.length === 0) throw new InputError(`${folder} holds no template. Their names are ${known.join(", ")}.`);
  return Object.fromEntries(names.map((name) => [name, decodeUtf8(readInput(join(folder, name), MAX_TEMPLATE_BYTES))]));
}
