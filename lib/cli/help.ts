import { type Command, COMMANDS } from "./command_table.ts";
import { COMMON_FLAGS, type Flags } from "./flags.ts";
import { columns } from "./terminal.ts";

const EXIT_HELP = "Exit status: 0 done, 1 a requirement is not met, 2 bad input or usage, 3 anything else.\n";

export function generalHelp(): string {
  const commands = Object.entries(COMMANDS).map(([name, { summary }]) => [`  ${name}`, summary]);
  return [
    "Bathtub writes reliability reports from failure and suspension times.\n",
    "Usage: bathtub COMMAND [OPTIONS]\n",
    columns(commands),
    "`bathtub COMMAND --help` lists a command's options, and `bathtub --version` gives the version.\n" + EXIT_HELP,
  ].join("\n");
}

export function commandHelp(command: Command): string {
  const flags: Flags = { ...command.flags, ...COMMON_FLAGS };
  const rows = Object.entries(flags).map(([name, { short, value, help }]) => [
    `  ${short ? `-${short},` : "   "} --${name} ${value ?? ""}`,
    help,
  ]);
  const usage = `Usage: bathtub ${`${command.name} ${command.operands}`.trim()} [OPTIONS]\n`;
  return [`${command.summary}\n`, usage, columns(rows), EXIT_HELP].join("\n");
}
