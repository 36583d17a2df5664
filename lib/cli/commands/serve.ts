import { join } from "node:path";
import { InputError } from "../../input_error.ts";
import type { Arguments } from "../arguments.ts";
import { buildReports } from "../build/build_reports.ts";
import { defaultRoot, findSpecs } from "../build/find_specs.ts";
import { readTemplates } from "../build/read_templates.ts";
import { causeOf } from "../files.ts";
import { respond, type Snapshot } from "../preview/handler.ts";
import { Watched } from "../preview/watched.ts";
import { siteFiles } from "../output/site_files.ts";
import { note, printError } from "../terminal.ts";

const LOOPBACK = "127.0.0.1";

async function build(given: Arguments, watched: Watched): Promise<Snapshot> {
  const folders = given.operands.length > 0 ? given.operands : [join(defaultRoot([]), "reports")];
  for (const path of [...folders, given.text("templates")]) if (path) watched.addWithContent(path);
  const { specs } = findSpecs(given.operands);
  const templates = await readTemplates(given.text("templates"));
  const outcomes = await buildReports({ given, specs, share: specs, templates, onRead: (path) => watched.add(path) });
  return { build: crypto.randomUUID(), files: siteFiles(outcomes, templates) };
}

function listen(port: number, current: () => Snapshot): number {
  try {
    const options = { hostname: LOOPBACK, port, onListen: (): void => {} };
    return Deno.serve(options, (request) => respond(request, current())).addr.port;
  } catch (error) {
    throw new InputError(`cannot listen on port ${port}: ${causeOf(error)}. Choose another with --port.`);
  }
}

export async function run(given: Arguments): Promise<never> {
  let snapshot: Snapshot = { build: "", files: new Map() };
  let watched = new Watched();
  const port = listen(given.wholeNumber("port", 0, 65535) ?? 8000, () => snapshot);
  snapshot = await build(given, watched);
  note(`Serving http://${LOOPBACK}:${port}/ until Ctrl-C.`);
  while (true) {
    const changed = await watched.change();
    try {
      snapshot = await build(given, watched = new Watched());
      if (!given.has("quiet")) note(`Rebuilt, as ${changed} changed.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      printError(error.message);
    }
  }
}
