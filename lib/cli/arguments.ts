import { parseArgs } from "node:util";
import { InputError } from "../input_error.ts";
import { closest } from "../text/suggest.ts";
import { COMMON_FLAGS, type Flags } from "./flags.ts";

/** What a command takes after its name. */
export interface CommandSyntax {
  readonly name: string;
  readonly operands: string;
  readonly operandCount: readonly [least: number, most: number];
  readonly flags: Flags;
}

/** What the user typed after the command's name. */
export class Arguments {
  constructor(readonly operands: readonly string[], private readonly values: ReadonlyMap<string, readonly string[]>) {}

  has(flag: string): boolean {
    return this.values.has(flag);
  }

  text(flag: string): string | undefined {
    return this.values.get(flag)?.at(-1);
  }

  /** The items of a flag that takes a list, whether it was repeated or they were separated by commas. */
  list(flag: string, separator: RegExp = /,/): string[] | undefined {
    const items = (value: string): string[] =>
      value === "" ? [""] : value.split(separator).map((item) => item.trim()).filter(Boolean);
    return this.values.get(flag)?.flatMap(items);
  }

  /** The items of a list of NAME=VALUE. A comma that no NAME= follows is part of a value. */
  pairs(flag: string): [string, string][] | undefined {
    return this.values.get(flag)?.flatMap((value) => value.split(/,(?=[^,=]+=)/)).map((item) => {
      const [, name, value] = item.match(/^([^=]+)=(.+)$/s) ?? [];
      if (!name) throw new InputError(`--${flag} takes NAME=VALUE, but was given ${JSON.stringify(item)}.`);
      return [name.trim(), value.trim()];
    });
  }

  wholeNumber(flag: string, least: number, most: number): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InputError(`--${flag} must be a whole number from ${least} to ${most}, but is ${JSON.stringify(text)}.`);
  }
}

export function parseArguments(command: CommandSyntax, args: readonly string[]): Arguments {
  const flags: Flags = { ...command.flags, ...COMMON_FLAGS };
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value, short }]) =>
      [name, { type: value ? "string" : "boolean", ...short && { short } }] as const
    ),
  );
  const { tokens, positionals } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(flags, name)) {
      const meant = closest(name, Object.keys(flags));
      const advice = meant ? `Did you mean --${meant}?` : `\`bathtub ${command.name} --help\` lists the options.`;
      throw new InputError(`${command.name} has no option ${rawName}. ${advice}`);
    }
    const wanted = flags[name].value;
    const isAbsent = flags[name].takesEmpty ? value === undefined : !value;
    if (wanted && (isAbsent || (!inlineValue && value!.startsWith("--")))) {
      throw new InputError(`--${name} needs a value: --${name} ${wanted}.`);
    }
    if (!wanted && value !== undefined) throw new InputError(`--${name} takes no value.`);
    if (wanted && values.has(name) && !flags[name].repeats) throw new InputError(`--${name} is given twice.`);
    values.set(name, [...values.get(name) ?? [], value ?? ""]);
  }
  const [least, most] = command.operandCount;
  if (!values.has("help") && !values.has("version") && (positionals.length < least || positionals.length > most)) {
    const fault = positionals.length < least
      ? "an argument is missing"
      : `${JSON.stringify(positionals[most])} is extra`;
    throw new InputError(`${fault}. Usage: bathtub ${`${command.name} ${command.operands}`.trim()} [OPTIONS]`);
  }
  return new Arguments(positionals, values);
}
