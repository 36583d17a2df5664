/** What a user can see of a checkout from outside. The release is recorded, and this version tested, by the same code. */
import { join } from "node:path";
import { Folder } from "../cli/support.ts";

const HERE = import.meta.dirname!;

/** A copy of `project`, in which to run the command of the checkout at `root`. */
export class Project extends Folder {
  constructor(readonly root: string) {
    super();
    for (const folder of ["data", "reports", "templates"]) {
      Deno.mkdirSync(this.at(folder));
      for (const { name } of Deno.readDirSync(join(HERE, "project", folder))) {
        Deno.copyFileSync(join(HERE, "project", folder, name), this.at(join(folder, name)));
      }
    }
  }

  /** Gives what the command printed. Exit status 1 is a verdict, and any higher one an error. */
  async command(line: string, ...more: string[]) {
    const program = ["run", "-qA", "--config", join(this.root, "deno.json"), join(this.root, "lib/cli/main.ts")];
    const { code, out, err } = await this.run(Deno.execPath(), [...program, ...line.split(" "), ...more]);
    if (code > 1 || /^error/m.test(err)) throw new Error(`bathtub ${line} exited with ${code}: ${err}`);
    return out;
  }

  /** Type-checks `program.ts` against the checkout's `mod.ts`, and gives what its calls return. */
  async program() {
    const source = Deno.readTextFileSync(join(HERE, "program.ts"));
    this.write("program.ts", source.replaceAll('"../../mod.ts"', JSON.stringify(join(this.root, "mod.ts"))));
    const args = ["run", "-qA", "--check", "--config", join(this.root, "deno.json"), "program.ts"];
    const { code, out, err } = await this.run(Deno.execPath(), args);
    if (code !== 0) throw new Error(err);
    return JSON.parse(out);
  }

  /** Each command's flags, as its help lists them: `-o`, `--out VALUE` or `--pdf`. */
  async flags() {
    const names = [...(await this.command("--help")).matchAll(/^ {2}([a-z]+) {2}/gm)].map(([, name]) => name);
    const flags: Record<string, string[]> = {};
    for (const name of names) {
      const rows = (await this.command(`${name} --help`)).matchAll(/^ +(?:(-\w), )?(--[\w-]+)( \S)?/gm);
      flags[name] = [...rows].flatMap(([, short, long, value]) => [
        value ? `${long} VALUE` : long,
        ...short ? [`${short} for ${long}`] : [],
      ]);
    }
    return flags;
  }

  /** Each model's id with its parameters, each alias, and each group. */
  async models() {
    const names = JSON.parse(await this.command("models --json")).flatMap(({ id, parameters, aliases, groups }) => [
      `${id}(${parameters.join(", ")})`,
      ...aliases.map((alias) => `${alias} for ${id}`),
      ...groups.map((group) => `group ${group}`),
    ]);
    return [...new Set<string>(names)];
  }
}

/** Every path in a JSON value, alone and with the type that it holds. Null has no type, and `[]` is any item. */
export function valuePaths(value, path = "", found = new Set<string>()) {
  found.add(path);
  if (value === null) return found;
  found.add(`${path}: ${Array.isArray(value) ? "array" : typeof value}`);
  if (typeof value !== "object") return found;
  for (const [key, inner] of Object.entries(value)) {
    valuePaths(inner, Array.isArray(value) ? `${path}[]` : `${path}.${key}`, found);
  }
  return found;
}

/** Every path that a JSON Schema allows, with each type and each listed value. `*` is any key. */
export function schemaPaths(root, schema = root, path = "", found = new Set<string>()) {
  const visit = (inner, step = "") => typeof inner === "object" && schemaPaths(root, inner, path + step, found);
  if (schema.$ref) visit(root.$defs[schema.$ref.split("/").at(-1)]);
  for (const inner of [schema.anyOf, schema.oneOf, schema.allOf].flat()) visit(inner);
  for (const type of [schema.type ?? []].flat()) found.add(`${path}: ${type}`);
  for (const value of schema.enum ?? [schema.const ?? []].flat()) found.add(`${path} = ${value}`);
  for (const [key, inner] of Object.entries(schema.properties ?? {})) visit(inner, `.${key}`);
  for (const inner of [schema.items, schema.prefixItems].flat()) visit(inner, "[]");
  visit(schema.additionalProperties, ".*");
  return found;
}

/** Between them, these use every flag but `--pdf` and `--port`, which tests/install and tests/cli run. */
export const COMMAND_LINES = [
  "check reports --quiet",
  "init data/valves.csv --out started.yaml --unit hours --group-by lot",
  "check started.yaml",
  "fit data/export.txt --encoding windows-1250 --delimiter semicolon --decimal comma --header-row 2 " +
  "--columns time=Alter,status=Ergebnis --columns count=Anzahl --ignore-columns Preis,Beginn,Ursache " +
  "--failure-codes 1 --suspension-codes 2 --dead-on-arrival exclude --models weibull --fixed shape=2",
  "fit data/oven.csv --stress temp=arrhenius:C --stress volts=inverse-power --use temp=55,volts=5 -m weibull " +
  "--json --confidence 0.9 --intervals wald --resamples 0 --seed 2 --no-cache --jobs 1",
  "fit data/workbook.xlsx --sheet Bench -m exponential",
  "fit data/dates.csv --date-order day-first --as-of 2024-01-01 -m exponential",
  "fit data/lots.csv --layout column-per-group -m exponential",
  "report reports/constant-rate.yaml reports/bootstrap.json --shard 1/2 -o one --paper letter --cache kept -j 1 -q",
  "report reports/constant-rate.yaml reports/bootstrap.json --shard 2/2 -o two --templates templates",
  "merge one two --out joined --templates templates",
  "report reports/constant-rate.yaml --baseline joined/constant-rate/results.json --out again",
  "--version",
];
