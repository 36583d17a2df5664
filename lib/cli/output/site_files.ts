import { renderSite } from "../../render/site/site.ts";
import type { Templates } from "../build/read_templates.ts";
import { encode, jsonText } from "../bytes.ts";
import { isBroken, isBuilt, type Outcome } from "./outcome.ts";
import { RESULTS_SCHEMA, SPEC_SCHEMA } from "./paths.ts";
import { JSON_SCHEMAS } from "./json_schemas.ts";

/** Every file of the site but its manifest, by its path with forward slashes. */
export function siteFiles(outcomes: readonly Outcome[], templates: Templates): Map<string, Uint8Array> {
  const built = outcomes.filter(isBuilt);
  const broken = outcomes.filter(isBroken).map(({ name, message }) => ({ name, message }));
  const top = new Map(renderSite(built.map(({ name, digest }) => ({ name, ...digest })), { templates, broken }))
    .set(SPEC_SCHEMA, jsonText(JSON_SCHEMAS.spec()))
    .set(RESULTS_SCHEMA, jsonText(JSON_SCHEMAS.results()));
  const files = new Map<string, Uint8Array>();
  for (const { name, files: own } of built) for (const [path, bytes] of own) files.set(`${name}/${path}`, bytes);
  for (const [path, text] of top) files.set(path, encode(text));
  return files;
}
