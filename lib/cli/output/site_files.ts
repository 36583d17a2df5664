import { renderSite } from "../../render/site/site.ts";
import type { TemplateFiles } from "../build/read_templates.ts";
import { encodeUtf8, jsonText } from "../bytes.ts";
import { type BuildOutcome, isBuilt, isFailedBuild } from "./outcome.ts";
import { RESULTS_SCHEMA, SPEC_SCHEMA } from "./paths.ts";
import { JSON_SCHEMAS } from "./json_schemas.ts";

/** Every file of the site but its manifest, by its path with forward slashes. */
export function siteFiles(outcomes: readonly BuildOutcome[], templates: TemplateFiles): Map<string, Uint8Array> {
  const built = outcomes.filter(isBuilt);
  const broken = outcomes.filter(isFailedBuild).map(({ name, message }) => ({ name, message }));
  const top = new Map(renderSite(built.map(({ name, digest }) => ({ name, ...digest })), { templates, broken }))
    .set(SPEC_SCHEMA, jsonText(JSON_SCHEMAS.spec()))
    .set(RESULTS_SCHEMA, jsonText(JSON_SCHEMAS.results()));
  const files = new Map<string, Uint8Array>();
  for (const { name, files: own } of built) for (const [path, bytes] of own) files.set(`${name}/${path}`, bytes);
  for (const [path, text] of top) files.set(path, encodeUtf8(text));
  return files;
}
