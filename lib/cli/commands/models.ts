import { MODEL_GROUPS, NAMED_MODELS } from "../../distributions/catalogue.ts";
import type { Arguments } from "../arguments.ts";
import { jsonText } from "../bytes.ts";
import { EXIT } from "../exit_status.ts";
import { columns, print } from "../terminal.ts";

export function run(given: Arguments): number {
  const models = NAMED_MODELS.map(({ id, label, aliases, parameters }) => ({
    id,
    label,
    aliases,
    parameters: parameters.map(({ name }) => name),
    groups: [...MODEL_GROUPS].filter(([, members]) => members.includes(id)).map(([group]) => group),
  }));
  const rows = models.map(({ id, aliases, parameters, groups }) =>
    [[id], aliases, parameters, groups].map((words) => words.join(", "))
  );
  print(given.has("json") ? jsonText(models) : columns([["model", "also", "parameters", "groups"], ...rows]));
  return EXIT.done;
}
