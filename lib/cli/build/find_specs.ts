import { basename, extname, join, relative, resolve } from "node:path";
import { InputError } from "../../input_error.ts";
import { MAX_SPEC_BYTES } from "../../spec/limits.ts";
import { causeOf, missing, namesIn, statOf } from "../files.ts";
import { reportNameFault } from "../output/paths.ts";
import { taskRoot } from "../user_folder.ts";

export interface SpecFile {
  /** The report's folder in the site. */
  readonly name: string;
  readonly path: string;
}

export interface FoundSpecs {
  readonly specs: readonly SpecFile[];
  /** JSON files in a folder that were taken for data or settings. */
  readonly passedOver: readonly string[];
}

/** The folder of the default `reports` and `site`: the user's or, if a task finds no reports there, the project's. */
export function defaultRoot(operands: readonly string[]): string {
  const root = taskRoot();
  return root && operands.length === 0 && !statOf("reports") ? relative(".", root) : "";
}

function isJsonSpec(path: string): boolean {
  try {
    if (Deno.statSync(path).size > MAX_SPEC_BYTES) return false;
    const text = Deno.readTextFileSync(path).replaceAll("\0", "");
    return /"(data[ _-]?sets?|analyses)"/i.test(text) && !/"(format"\s*:\s*1|\$defs")/.test(text);
  } catch {
    // Reading it as a spec will give the cause.
    return true;
  }
}

function specsIn(folder: string, passedOver: string[]): string[] {
  let names: string[];
  try {
    names = namesIn(folder);
  } catch (error) {
    throw new InputError(`cannot read ${folder}: ${causeOf(error)}.`);
  }
  const paths = names.filter((name) => /^[^.].*\.(ya?ml|json)$/is.test(name)).map((name) => join(folder, name))
    .filter((path) => !statOf(path)?.isDirectory);
  const specs = paths.filter((path) => !/\.json$/i.test(path) || isJsonSpec(path) || !passedOver.push(path));
  if (specs.length > 0) return specs;
  throw new InputError(`${folder} holds no spec (a .yaml, .yml or .json file). \`bathtub init FILE\` writes one.`);
}

function specsAt(path: string, passedOver: string[]): string[] {
  const info = statOf(path);
  if (!info) throw missing(path);
  if (info.isDirectory) return specsIn(path, passedOver);
  if (!/\.(csv|tsv|xlsx?)$/i.test(path)) return [path];
  throw new InputError(`${path} is data, not a spec. \`bathtub init ${path}\` writes a spec for it.`);
}

/** The specs that files and folders name, sorted by name. Folders within a folder are not searched. */
export function findSpecs(operands: readonly string[]): FoundSpecs {
  const fallback = join(defaultRoot(operands), "reports");
  if (operands.length === 0 && !statOf(fallback)) {
    throw new InputError("there is no reports folder here. Name a spec or a folder, or run `bathtub init FILE`.");
  }
  const passedOver: string[] = [];
  const byName = new Map<string, SpecFile>();
  for (const path of (operands.length > 0 ? operands : [fallback]).flatMap((path) => specsAt(path, passedOver))) {
    const name = basename(path, extname(path));
    const fault = reportNameFault(name);
    if (fault) throw new InputError(`${path}: a report cannot be named ${JSON.stringify(name)}: ${fault}. Rename it.`);
    // Windows and macOS would give two such names one folder.
    const folded = name.normalize().toLowerCase();
    const other = byName.get(folded);
    if (!other) byName.set(folded, { name, path });
    else if (resolve(other.path) !== resolve(path)) {
      throw new InputError(`${other.path} and ${path} would both be written to ${name}/. Rename one of them.`);
    }
  }
  return { specs: [...byName.values()].sort((a, b) => a.name < b.name ? -1 : 1), passedOver };
}
