import { renderReport } from "../../render/report.ts";
import { siteEntry } from "../../render/site_entry.ts";
import { VERDICTS } from "../../render/verdict.ts";
import type { Results } from "../../kinds/schemas.ts";
import { encode, jsonText } from "../bytes.ts";
import { PDF_FILE } from "../output/paths.ts";
import type { Bundle } from "./bundle.ts";
import type { Templates } from "./read_templates.ts";

export interface DrawJob {
  readonly name: string;
  readonly results: Results;
  readonly baseline?: Results;
  readonly templates: Templates;
  readonly paper: "a4" | "letter";
  readonly pdf: boolean;
}

export function drawReport({ name, results, baseline, templates, paper, pdf }: DrawJob): Bundle {
  const links = { indexLink: "../index.html", pdfLink: pdf ? PDF_FILE : undefined };
  const pages = renderReport(results, { name, templates, baseline, paper, ...links });
  const files = new Map([...pages, ["results.json", jsonText(results)]].map(([path, text]) => [path, encode(text)]));
  const entry = siteEntry(name, results, baseline);
  const unmet = entry.requirements.filter(({ verdict }) => verdict !== "met").map((requirement) =>
    `${
      VERDICTS[requirement.verdict].text.toLowerCase()
    }: ${name}: ${requirement.dataset}: ${requirement.name}. ${requirement.sentence}`
  );
  const warnings = results.datasets.flatMap(({ id, reading, recommended, recommendation }) =>
    [...reading?.warnings ?? [], ...recommended ? [] : [recommendation]].map((warning) => `${id}: ${warning}`)
  );
  return { summary: { entry, unmet, warnings }, files };
}
