import { InputError } from "../input_error.ts";
import { suggest } from "../text/suggest.ts";
import type { Arguments, CommandSyntax } from "./arguments.ts";
import { BUILD_FLAGS, DATASET_FLAGS, FIT_FLAGS, SITE_FLAGS, STRICT_FLAG, WORK_FLAGS } from "./flags.ts";
import type { Permission } from "./permissions.ts";

export interface Command extends CommandSyntax {
  readonly summary: string;
  /** Permissions beyond reading. */
  readonly needs: readonly Permission[];
  /** A command loads only its own code. `run` returns the exit status. */
  load(): Promise<{ run(given: Arguments): number | Promise<number> }>;
}

const ANY_SPECS = { operands: "[SPEC|FOLDER ...]", operandCount: [0, Infinity] } as const;

export const COMMANDS: Readonly<Record<string, Omit<Command, "name">>> = {
  report: {
    summary: "Fit every spec (by default, those in reports/) and write the site.",
    ...ANY_SPECS,
    flags: {
      ...SITE_FLAGS,
      pdf: { help: "Also write each report as a PDF, with the Chromium on PATH or in BATHTUB_CHROMIUM." },
      shard: { value: "I/N", help: "Build the Ith of N shares of the specs, for `bathtub merge`." },
      ...BUILD_FLAGS,
    },
    needs: ["write"],
    load: () => import("./commands/report.ts"),
  },
  fit: {
    summary: "Fit one data file (or - for stdin) without a spec, and print the models, best first.",
    operands: "FILE",
    operandCount: [1, 1],
    flags: FIT_FLAGS,
    needs: [],
    load: () => import("./commands/fit.ts"),
  },
  init: {
    summary: "Write a commented spec for a data file.",
    operands: "FILE",
    operandCount: [1, 1],
    flags: {
      out: { value: "SPEC", short: "o", help: "Write the spec here, or - for stdout. Default: reports/NAME.yaml." },
      ...DATASET_FLAGS,
      ...STRICT_FLAG,
    },
    needs: ["write"],
    load: () => import("./commands/init.ts"),
  },
  check: {
    summary: "Check specs and their data without fitting.",
    ...ANY_SPECS,
    flags: { quiet: { ...WORK_FLAGS.quiet, help: "Show only errors and warnings." }, ...STRICT_FLAG },
    needs: [],
    load: () => import("./commands/check.ts"),
  },
  serve: {
    summary: "Preview the site on this computer, and rebuild it when a file changes.",
    ...ANY_SPECS,
    flags: { port: { value: "N", short: "p", help: "The port; 0 takes any free one. Default: 8000." }, ...BUILD_FLAGS },
    needs: ["write", "net"],
    load: () => import("./commands/serve.ts"),
  },
  merge: {
    summary: "Join the sites that `report --shard` wrote into one.",
    operands: "SHARD ...",
    operandCount: [1, Infinity],
    flags: { ...SITE_FLAGS, quiet: WORK_FLAGS.quiet },
    needs: ["write"],
    load: () => import("./commands/merge.ts"),
  },
  models: {
    summary: "List the models and their groups.",
    operands: "",
    operandCount: [0, 0],
    flags: { json: { help: "Print them as JSON." } },
    needs: [],
    load: () => import("./commands/models.ts"),
  },
  schema: {
    summary: "Print the JSON Schema of a spec (the default) or of results.json.",
    operands: "[spec|results]",
    operandCount: [0, 1],
    flags: {},
    needs: [],
    load: () => import("./commands/schema.ts"),
  },
};

export function findCommand(name: string): Command {
  if (Object.hasOwn(COMMANDS, name)) return { name, ...COMMANDS[name] };
  const advice = suggest(name, Object.keys(COMMANDS)) || " `bathtub --help` lists the commands.";
  throw new InputError(`unknown command ${JSON.stringify(name)}.${advice}`);
}
